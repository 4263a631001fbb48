import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { Mark, Exercise as Task } from "../engine/protocol";
import { current } from "../engine/query";
import { useGrammar } from "../state/analysis";
import { go } from "../state/navigation";
import { field, write } from "../state/scene";
import { TextField } from "../ui/controls";
import { IconButton } from "../ui/Icon";
import { Joined, Rules, Terminal } from "../ui/Symbols";
import { Verdict } from "../ui/Verdict";
import { SearchControl, Trouble, useEffort } from "../ui/View";

const RESULTS: Record<string, [tone: string, headline: string]> = {
  right: ["success", "Right."],
  wrong: ["error", "Not yet."],
  unknown: ["warning", "Undecided."],
};

function Question({ task: { kind, counts = {}, width } }: { task: Task }): VNode {
  if (kind === "regular") return <p>Write a regular grammar with the same Parikh image as the grammar below.</p>;
  if (kind === "width")
    return <p>Write a grammar of regularity width at most {width} with the same Parikh image as the grammar below.</p>;
  const wanted = Object.entries(counts).map(([letter, count]) => (
    <span key={letter} class="symbols">
      {count} × <Terminal name={letter} />
    </span>
  ));
  return (
    <p>
      Find a word of the grammar below with exactly these letters: <Joined items={wanted} by=", " />.
    </p>
  );
}

function Feedback({ mark: { result, message, comparison } }: { mark: Mark }): VNode {
  const [tone, headline] = RESULTS[result] ?? [];
  return (
    <>
      <p class={`message ${tone}`} data-result={result}>
        <b>{headline}</b> {message}{" "}
        {comparison && <Verdict comparison={comparison} sides={["the given grammar", "yours"]} />}
      </p>
      {comparison && result !== "right" && (
        <>
          <p class="hint">Your grammar was read as:</p>
          <Rules rules={comparison.rules} />
        </>
      )}
    </>
  );
}

export function Exercise(): VNode | null {
  const [handedIn, setHandedIn] = useState<{ answer: string; exercise: Task }>();
  const effort = useEffort(5);
  const exercise = field("exercise");
  const answer = field("answer") ?? "";
  const due = handedIn?.answer === answer && handedIn.exercise === exercise;
  const marking = useGrammar("mark", due ? { ...handedIn, seconds: effort.seconds } : undefined);
  const mark = current(marking);
  if (!exercise) return null;
  return (
    <form
      class="guide exercise"
      aria-label="Exercise"
      onSubmit={(event) => {
        event.preventDefault();
        setHandedIn({ answer, exercise });
      }}
    >
      <div class="guide-head">
        <b>Exercise</b>
        <IconButton
          icon="close"
          label="Leave the exercise and unlock the grammar"
          onClick={() => go({ exercise: undefined })}
        />
      </div>
      <Question task={exercise} />
      <TextField
        label="Your answer"
        rows={exercise.kind === "word" ? undefined : 4}
        value={answer}
        onInput={(text) => write({ answer: text })}
      />
      <div class="row">
        <button type="submit" class="primary">
          Check
        </button>
        <SearchControl answer={marking} partial={mark?.result === "unknown"} effort={effort} />
      </div>
      <div aria-live="polite">
        {marking.fresh && <Trouble problem={marking.problem} />}
        {mark && <Feedback mark={mark} />}
      </div>
      <p class="hint">Marked in your browser. The answer is not secret: the tabs can find it.</p>
    </form>
  );
}
