import "./growth.css";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { NO_SOURCE } from "../../engine/client";
import type { Member } from "../../engine/protocol";
import { useAnswer } from "../../engine/query";
import { usePointed } from "../../picture/Item";
import { open } from "../../state/navigation";
import { change, field } from "../../state/scene";
import { Check, Segments, Slider } from "../../ui/controls";
import { KINDS } from "../../ui/kinds";
import { Blank, SearchControl, Stage, Table, Toolbar, Trouble, useEffort } from "../../ui/View";
import { figure, magnitude, widthInWords } from "../../ui/wording";
import { Chart } from "./Chart";

const FAMILIES = [
  {
    id: "program",
    name: "Programs",
    sizes: { usual: 80, least: 10, most: 400 },
    about:
      "The paper’s headline. With the number of calls fixed, the width is bounded, and the paper’s automaton grows only linearly with the program, while C(n+k, n) explodes.",
  },
  {
    id: "doubling",
    name: "Doubling",
    sizes: { usual: 10, least: 2, most: 20 },
    about:
      "Each variable doubles the one word. The width grows with n, and every automaton that reads one letter a move needs exponentially many states.",
  },
  {
    id: "right-linear",
    name: "Right-linear",
    sizes: { usual: 40, least: 2, most: 400 },
    about:
      "Nothing ever waits, so the width is 1, and the paper’s automaton has a state for each variable and a final one.",
  },
] as const;

const COLUMNS = ["Width d", ...KINDS.map(({ name }) => name), "Paper’s bound", "C(n+k, n)"];

function figuresOf({ width, states, bounds }: Member): string[] {
  const counts = KINDS.map(({ id }) => states[id]).map((count) =>
    count === undefined ? "out of budget" : figure(count),
  );
  return [widthInWords(width), ...counts, magnitude(bounds.reminder), magnitude(bounds.index)];
}

export function GrowthView(): VNode {
  const family = FAMILIES.find(({ id }) => id === field("family")) ?? FAMILIES[0];
  const { usual, least, most } = family.sizes;
  const [size, calls] = [Math.min(field("size") ?? usual, most), field("calls") ?? 1];
  const [fitBounds, setFitBounds] = useState<boolean>();
  const effort = useEffort(1);
  const search = useAnswer(
    "growth",
    { family: family.id, size, calls, seconds: effort.seconds, maxStates: 50_000 * 10 ** effort.level },
    NO_SOURCE,
  );
  const growth = search.value ?? search.interim;
  const members = growth?.members ?? [];
  const [pointed, point] = usePointed<Member>(growth);
  const member = pointed ?? members.at(-1);
  const inspector = (
    <>
      <h2>{family.name}</h2>
      <p>{family.about}</p>
      {member && (
        <table>
          <caption>States at n = {member.size}</caption>
          <tbody>
            {figuresOf(member).map((text, i) => (
              <tr key={i}>
                <th scope="row">{COLUMNS[i]}</th>
                <td>{text}</td>
              </tr>
            ))}
          </tbody>
        </table>
      )}
      {growth && (
        <p>
          <button
            type="button"
            onClick={() => open({ text: growth.text, tab: "automaton", sizes: true, lesson: field("lesson") })}
          >
            Open the largest grammar
          </button>
        </p>
      )}
    </>
  );
  return (
    <>
      <Toolbar>
        <Segments
          label="Family"
          value={family.id}
          options={FAMILIES.map(({ id, name }) => [id, name])}
          onChange={(id) => change({ family: id, size: undefined })}
        />
        <Slider label="Size" min={least} max={most} value={size} onInput={(value) => change({ size: value })} />
        {family.id === "program" && (
          <Slider label="Calls" min={1} max={5} value={calls} onInput={(value) => change({ calls: value })} />
        )}
      </Toolbar>
      <div class="headline">
        <span>Dots are automata built just now. Dashed lines are upper bounds.</span>
        <Check label="Make room for the bounds" on={fitBounds} onChange={setFitBounds} />
        <SearchControl
          answer={search}
          partial={members.some(({ states }) => Object.keys(states).length < KINDS.length)}
          effort={effort}
          more="Build more"
        />
      </div>
      <Trouble problem={search.problem} />
      <Stage stale={!search.fresh} inspector={inspector}>
        {members.length === 0 ? (
          <Blank>Building automata…</Blank>
        ) : field("table") ? (
          <Table
            label="States by size"
            columns={["n", ...COLUMNS]}
            rows={members}
            cells={(row) => [row.size, ...figuresOf(row)]}
          />
        ) : (
          <Chart members={members} fitBounds={!!fitBounds} pointed={pointed} onPoint={point} />
        )}
      </Stage>
    </>
  );
}
