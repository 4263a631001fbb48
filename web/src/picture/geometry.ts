// Pictures set their text in a monospaced font, so that it can be measured before it is drawn.
import { visible } from "../ui/wording";

export interface Point {
  x: number;
  y: number;
}

export interface Size {
  width: number;
  height: number;
}

export interface Box extends Point, Size {}

export const LINE = 20;
const CHARACTER = 14 * 0.6;

export function textWidth(text: string): number {
  const wide = text.match(/[\p{sc=Han}\p{sc=Hangul}\p{sc=Hiragana}\p{sc=Katakana}\p{Extended_Pictographic}]/gu);
  return ([...text].length + 0.8 * (wide?.length ?? 0)) * CHARACTER;
}

export function widest(lines: string[]): number {
  return Math.max(0, ...lines.map(textWidth));
}

/** Shortens what would make a picture unreadable. Tables and explanations have it whole. */
export function clip(text: string, most = 48): string {
  const characters = [...visible(text)];
  return characters.length > most ? `${characters.slice(0, most - 1).join("")}…` : characters.join("");
}

export function around({ x, y }: Point, { width, height }: Size): Box {
  return { x: x - width / 2, y: y - height / 2, width, height };
}

export function union(boxes: Box[]): Box {
  if (boxes.length === 0) return { x: 0, y: 0, width: 1, height: 1 };
  const x = Math.min(...boxes.map((box) => box.x));
  const y = Math.min(...boxes.map((box) => box.y));
  const width = Math.max(...boxes.map((box) => box.x + box.width)) - x;
  return { x, y, width, height: Math.max(...boxes.map((box) => box.y + box.height)) - y };
}

export function translate({ x, y }: Point): string {
  return `translate(${x} ${y})`;
}

/** A triangle with its tip at `tip`, pointing away from `from`. */
export function arrowhead(from: Point, tip: Point): string {
  const length = Math.hypot(tip.x - from.x, tip.y - from.y) || 1;
  const [dx, dy] = [(tip.x - from.x) / length, (tip.y - from.y) / length];
  return `M${tip.x} ${tip.y}l${-10 * dx + 4 * dy} ${-10 * dy - 4 * dx}l${-8 * dy} ${8 * dx}z`;
}
