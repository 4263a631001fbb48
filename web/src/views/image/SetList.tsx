import type { VNode } from "preact";
import type { Count, Semilinear } from "../../engine/protocol";
import { Joined, Terminal } from "../../ui/Symbols";
import { classes, counted, figure, superscript } from "../../ui/wording";
import { colourOf } from "./vectors";

/** With more letters than this, a tuple is mostly zeros. */
const TUPLE_LETTERS = 5;

function Vector({ counts, terminals }: { counts: Count[]; terminals: string[] }): VNode {
  if (terminals.length <= TUPLE_LETTERS) {
    return (
      <span class="vector">
        ({terminals.map((name) => counts.find(({ letter }) => letter === name)?.count ?? "0").join(", ")})
      </span>
    );
  }
  const items = counts.map(({ letter, count }) => (
    <span key={letter}>
      <Terminal name={letter} />
      {count !== "1" && superscript(count)}
    </span>
  ));
  return (
    <span class="vector symbols">
      ⟨<Joined items={items} by=" " />⟩
    </span>
  );
}

interface Props {
  image: Semilinear;
  terminals: string[];
  chosen?: number;
  onChoose: (set: number | undefined) => void;
}

export function SetList({ image: { sets, setCount }, terminals, chosen, onChoose }: Props): VNode {
  if (setCount === 0) return <p>The image is empty, ∅: no word is generated.</p>;
  return (
    <>
      <h2>{setCount > 1 ? `A union of ${counted(setCount, "linear set")}` : "One linear set"}</h2>
      <p class="hint">
        Base + ℕ·periods.{" "}
        {terminals.length > TUPLE_LETTERS ? (
          "A vector is written as the letters that it counts."
        ) : (
          <>
            Vectors count{" "}
            <span class="symbols">
              (<Joined by=", " items={terminals.map((name) => <Terminal key={name} name={name} />)} />)
            </span>
            .
          </>
        )}
      </p>
      <ol class="linear-sets">
        {sets.map(({ base, periods }, i) => (
          <li key={i}>
            <button
              type="button"
              class="quiet"
              aria-pressed={chosen === i}
              title="Show this set alone"
              onClick={() => onChoose(chosen === i ? undefined : i)}
            >
              <span class={classes("swatch", colourOf(i))}>{i + 1}</span>
              <span class="formula">
                <Vector counts={base} terminals={terminals} />
                {periods.slice(0, 40).map((period, j) => (
                  <span key={j} class="period">
                    {" + ℕ·"}
                    <Vector counts={period} terminals={terminals} />
                  </span>
                ))}
                {periods.length > 40 && ` and ${figure(periods.length - 40)} more periods`}
              </span>
            </button>
          </li>
        ))}
      </ol>
      {sets.length < setCount && <p>Only the first {figure(sets.length)} are listed. The exports have all.</p>}
    </>
  );
}
