import type { VNode } from "preact";
import { type Answer, current } from "../../engine/query";
import { go } from "../../state/navigation";
import { Form, Letters } from "../../ui/Symbols";
import { type Effort, SearchControl, Trouble } from "../../ui/View";

interface Props<M extends "member" | "point"> {
  answer: Answer<M>;
  effort: Effort;
  /** Whether the word is one of the start symbol's, which the Run tab can take. */
  runnable: boolean;
}

/** The answer to "is there a word with these counts?". */
export function Witnessed<M extends "member" | "point">({ answer, effort, runnable }: Props<M>): VNode {
  const witness = current(answer);
  return (
    <div class="witness" data-answer={witness?.answer}>
      {answer.fresh && <Trouble problem={answer.problem} />}
      {witness?.answer === "yes" && (
        <>
          <b>Yes:</b> {witness.unspelled ? "but the word has over a million letters." : <Form symbols={witness.word} />}{" "}
          {runnable && witness.typed && (
            <button
              type="button"
              class="small"
              onClick={() => go({ tab: "run", word: witness.typed, step: undefined, walking: undefined })}
            >
              Run it
            </button>
          )}
        </>
      )}
      {witness?.answer === "no" && (
        <>
          <b>No</b> word has these counts.
          {witness.foreign.length > 0 && (
            <>
              {" "}
              The grammar has no letter <Letters names={witness.foreign} />.
            </>
          )}
        </>
      )}
      {witness?.answer === "unknown" && "Unknown: the budget ran out. "}
      <SearchControl answer={answer} partial={witness?.answer === "unknown"} effort={effort} />
    </div>
  );
}
