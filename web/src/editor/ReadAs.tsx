import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { NO_SOURCE } from "../engine/client";
import { useAnswer } from "../engine/query";
import { good, reading, useGrammar } from "../state/analysis";
import { change, field } from "../state/scene";
import { nameOptions, Pager, Select } from "../ui/controls";
import { Rules, Terminal } from "../ui/Symbols";
import { classes, counted, sentence } from "../ui/wording";

const RULES_A_PAGE = 40;

export function RuleList(): VNode {
  const [wanted, setOffset] = useState(0);
  const total = good.value?.reading.productionCount ?? 0;
  const page = { offset: wanted < total ? wanted : 0, count: RULES_A_PAGE };
  const { value: rules = [] } = useGrammar("rules", page);
  return (
    <div class={classes("rule-list", reading.value.problem && "stale")}>
      <Rules rules={rules} />
      <Pager what="productions" page={page} total={total} onChange={setOffset} />
    </div>
  );
}

export function ReadAs(): VNode {
  const { value: formats = [] } = useAnswer("formats", {}, NO_SOURCE);
  const facts = good.value?.reading;
  const detected = formats.find(({ name }) => name === facts?.format)?.title;
  const automatic = field("format") || !detected || reading.value.problem ? "Auto" : `Auto: ${detected}`;
  return (
    <section class="read-as" aria-label="Read as">
      <div class="row">
        <Select
          label="Read as"
          value={field("format") ?? ""}
          options={[["", automatic], ...formats.map(({ name, title }) => [name, title] as const)]}
          onChange={(format) => change({ format: format || undefined, choices: undefined })}
        />
        {facts && (
          <Select
            label="Start"
            value={facts.start}
            options={nameOptions([...new Set([...facts.variables, facts.start])])}
            onChange={(start) => change({ start })}
          />
        )}
      </div>
      {facts?.guesses.map(({ key, message, alternatives }) => (
        <p key={key} class="message info">
          {sentence(message)}
          {alternatives.map(({ value, label }) => (
            <button
              key={value}
              type="button"
              class="small"
              onClick={() => change({ choices: { ...field("choices"), [key]: value } })}
            >
              {label}
            </button>
          ))}
        </p>
      ))}
      <RuleList />
      {facts && (
        <p class="hint">
          <span class="symbols">
            <span class="variable">{counted(facts.variableCount, "variable")}</span>
            {facts.helpers.length > 0 && (
              <>
                {" "}
                with <span class="variable helper">{counted(facts.helpers.length, "helper")}</span>
              </>
            )}
            {" · "}
            <Terminal name={counted(facts.terminalCount, "terminal")} />
          </span>
        </p>
      )}
    </section>
  );
}
