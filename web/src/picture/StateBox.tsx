// A state as a picture. A reminder sequence is a stack, with its last pair on top.
import type { VNode } from "preact";
import type { Level, State } from "../engine/protocol";
import { classes } from "../ui/wording";
import { arrowhead, clip, LINE, type Size, textWidth, widest } from "./geometry";
import { Label, Names } from "./Item";

const MOST_LEVELS = 6;
const MOST_FOLLOWUPS = 5;
const PAD = 8;

function rowsOf({ stack }: State): Level[] {
  const top = stack.slice(-MOST_LEVELS).toReversed();
  const rows = top.map(({ current, followup }) => ({
    current: current || "⊥",
    followup: followup.length > MOST_FOLLOWUPS ? [...followup.slice(0, MOST_FOLLOWUPS - 1), "…"] : followup,
  }));
  return stack.length > top.length
    ? [...rows, { current: "⋮", followup: [`${stack.length - top.length} more`] }]
    : rows;
}

function columnsOf(rows: Level[]): [current: number, followup: number] {
  const followups = widest(rows.map(({ followup }) => followup.map((name) => clip(name)).join(" ")));
  return [widest(rows.map(({ current }) => clip(current))) + 2 * PAD, followups && followups + 2 * PAD];
}

export function stateSize(state: State): Size {
  if (state.stack.length === 0)
    return { width: Math.max(36, textWidth(clip(state.label, 64)) + 2 * PAD + 4), height: 36 };
  const rows = rowsOf(state);
  const [current, followup] = columnsOf(rows);
  return { width: Math.max(32, current + followup), height: rows.length * LINE + 12 };
}

export function stateClasses({ final, dead }: State, ...more: (string | false)[]): string {
  return classes("state", final && "final", dead && "dead", ...more);
}

/** Drawn around the origin. */
export function StateBox({ state, entry = true }: { state: State; entry?: boolean }): VNode {
  const { width, height } = stateSize(state);
  const [x, y] = [-width / 2, -height / 2];
  const rows = rowsOf(state);
  const [current, followup] = columnsOf(rows);
  const radius = rows.length > 0 ? 7 : 18;
  return (
    <>
      {state.initial && entry && (
        <g class="move">
          <path class="line" d={`M${x - 28} 0h20`} />
          <path class="head" d={arrowhead({ x: x - 10, y: 0 }, { x: x - (state.final ? 4 : 0), y: 0 })} />
        </g>
      )}
      {state.final && <rect x={x - 4} y={y - 4} width={width + 8} height={height + 8} rx={radius + 4} />}
      <rect x={x} y={y} width={width} height={height} rx={radius} />
      {rows.length === 0 && <Label label={clip(state.label, 64)} />}
      {followup > 0 && <path class="rule" d={`M${x + current} ${y + 5}v${height - 10}`} />}
      {rows.map((row, i) => (
        <g key={i} transform={`translate(0 ${y + 6 + (i + 0.5) * LINE})`}>
          {i > 0 && <path class="rule" d={`M${x + 5} ${-LINE / 2}h${width - 10}`} />}
          <text class="current" x={followup > 0 ? x + current / 2 : 0}>
            <Names names={[row.current]} />
          </text>
          <text class="followup" x={x + current + PAD}>
            <Names names={row.followup} />
          </text>
        </g>
      ))}
    </>
  );
}
