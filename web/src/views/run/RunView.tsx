import "./run.css";
import type { VNode } from "preact";
import { useLayoutEffect } from "preact/hooks";
import type { Rejection, Sample } from "../../engine/protocol";
import { current } from "../../engine/query";
import { clip } from "../../picture/geometry";
import { good, useGrammar } from "../../state/analysis";
import { change, field } from "../../state/scene";
import { Segments, TextField } from "../../ui/controls";
import { Menu, type MenuItem } from "../../ui/Menu";
import { Letters } from "../../ui/Symbols";
import { Blank, SearchControl, Toolbar, Trouble, useEffort } from "../../ui/View";
import { ProofStage } from "./ProofStage";
import { WalkStage } from "./WalkStage";

const DIRECTIONS = [
  ["proof", "Run a word"],
  ["walk", "Walk by hand"],
] as const;

/** A word with a graft shows the most. Failing that, a short one with many different letters. */
function interestOf({ typed, grafts }: Sample): number {
  const letters = typed.split(" ");
  if (grafts) return Number.POSITIVE_INFINITY;
  return letters.length > 10 ? -letters.length : 10 * new Set(letters).size + letters.length;
}

function Rejected({ rejection: { message, before, after } }: { rejection: Rejection }): VNode {
  return (
    <div role="status">
      <p>
        <b>The grammar does not generate this word.</b> {message}
      </p>
      {before.length + after.length > 0 && (
        <p class="failed-word">
          {before.length > 0 && <Letters names={before} />}{" "}
          <mark>{after.length > 0 ? <Letters names={after.slice(0, 1)} /> : "…"}</mark>{" "}
          {after.length > 1 && <Letters names={after.slice(1)} />}
        </p>
      )}
    </div>
  );
}

function Proof({ word, noSample }: { word?: string; noSample: boolean }): VNode {
  const effort = useEffort(5);
  const args = word === undefined ? undefined : { word, seconds: effort.seconds };
  const search = useGrammar("run", args);
  const run = args && search.value;
  if (run?.outcome === "generated") return <ProofStage run={run} args={search.fresh ? args : undefined} />;
  return (
    <Blank>
      <Trouble problem={search.problem} />
      {run?.rejection && <Rejected rejection={run.rejection} />}
      {run?.outcome === "unknown" && <p>Unknown: the budget ran out before the word was parsed and run.</p>}
      {!args && noSample && (
        <p>
          {good.value?.reading.empty
            ? "This grammar generates no word."
            : "No short word was found. Type one, or walk the automaton instead."}
        </p>
      )}
      <SearchControl answer={search} partial={run?.outcome === "unknown"} effort={effort} />
    </Blank>
  );
}

export function RunView(): VNode {
  const walking = field("walking");
  const sampling = useGrammar("samples", walking ? undefined : {});
  const samples = sampling.value ?? [];
  const suggestion = samples.toSorted((a, b) => interestOf(b) - interestOf(a))[0];
  const word = field("word") || (sampling.fresh ? suggestion?.typed : undefined);
  // A step means nothing without its word, so a link must hold both.
  useLayoutEffect(() => {
    if (field("step") && word && !field("word")) change({ word });
  }, [field("step"), word]);
  const choose = (text: string): void => change({ word: text || undefined, step: undefined });
  const items = samples.map(
    ({ typed, grafts }): MenuItem => [clip(typed) + (grafts ? " (with a graft)" : ""), () => choose(typed)],
  );
  return (
    <>
      <Toolbar>
        <Segments
          label="Direction"
          value={walking ? "walk" : "proof"}
          options={DIRECTIONS}
          onChange={(way) => change({ walking: way === "walk" || undefined })}
        />
        {!walking && (
          <TextField label="Word" placeholder={suggestion?.typed} value={field("word") ?? ""} onInput={choose} />
        )}
        {!walking && items.length > 0 && <Menu label="Samples" items={items} />}
      </Toolbar>
      {walking ? <WalkStage /> : <Proof word={word} noSample={current(sampling)?.length === 0} />}
    </>
  );
}
