import type { Count, Linear } from "../../engine/protocol";

/** Okabe and Ito's colours repeat after this many; a set's number tells them apart. */
const COLOURS = 7;

export function colourOf(set: number): string {
  return `colour-${set % COLOURS}`;
}

export function countIn(vector: Count[], letter: string | undefined): number {
  return Number(vector.find((entry) => entry.letter === letter)?.count ?? 0);
}

/** The letters that occur in periods come first, since they give the picture its shape. */
export function tellingLetters(terminals: string[], sets: Linear[]): string[] {
  const growing = new Set(sets.flatMap(({ periods }) => periods.flat().map(({ letter }) => letter)));
  return terminals.toSorted((a, b) => Number(growing.has(b)) - Number(growing.has(a)));
}

/** Room for every base and two steps beyond it, within what can be drawn. */
export function windowFor(sets: Linear[], letters: string[], most: number): number {
  const reach = (vector: Count[]): number => Math.max(0, ...letters.map((letter) => countIn(vector, letter)));
  const needed = sets.map(({ base, periods }) => reach(base) + 2 * Math.max(0, ...periods.map(reach)) + 1);
  return Math.min(Math.max(8, ...needed), most);
}
