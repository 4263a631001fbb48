import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { call } from "../engine/client";
import type { Problem } from "../engine/protocol";
import { good, reading } from "../state/analysis";
import { complain, notice } from "../state/notices";
import { change, DEFAULT_OPTIONS, field, scene } from "../state/scene";
import { counted, sentence } from "../ui/wording";
import { goToProblem, rewrite } from "./Editor";

const FIRST_WARNINGS = 3;

async function removeUseless(count: number): Promise<void> {
  const source = good.peek()?.source;
  const { result, error } = await call("export", { what: "clean", format: "arrow" }, source);
  if (error) return complain(error.message);
  if (source?.body !== scene.peek().text) return;
  const run = rewrite(result);
  const text = `The grammar was rewritten in the arrow notation, without ${counted(count, "useless variable")}.`;
  notice.value = { tone: "info", text, action: { label: "Undo", run } };
}

function Message({ problem, tone }: { problem: Problem; tone: string }): VNode {
  return (
    <p class={`message ${tone}`}>
      {problem.line > 0 && (
        <button type="button" class="place" onClick={() => goToProblem(problem)}>
          Line {problem.line}, column {problem.column}
        </button>
      )}{" "}
      {sentence(problem.message)} {problem.hint && <span class="mend">{sentence(problem.hint)}</span>}
    </p>
  );
}

export function Messages(): VNode {
  const [all, setAll] = useState(false);
  const { value, problem } = reading.value;
  const warnings = value?.warnings ?? [];
  const hidden = all ? 0 : warnings.length - FIRST_WARNINGS;
  return (
    <div class="messages" aria-live="polite">
      {problem && <Message problem={problem} tone="error" />}
      {problem && (field("format") || field("start") || field("choices")) && (
        <button type="button" class="small" onClick={() => change(DEFAULT_OPTIONS)}>
          Forget my choices of format, start and reading
        </button>
      )}
      {warnings.slice(0, all ? undefined : FIRST_WARNINGS).map((warning, i) => (
        <Message key={i} problem={warning} tone="warning" />
      ))}
      {hidden > 0 && (
        <button type="button" class="small" onClick={() => setAll(true)}>
          Show {counted(hidden, "more warning")}
        </button>
      )}
      {value && value.uselessCount > 0 && !value.empty && !field("exercise") && (
        <button type="button" class="small" onClick={() => removeUseless(value.uselessCount)}>
          Remove {counted(value.uselessCount, "useless variable")}
        </button>
      )}
    </div>
  );
}
