// States against size, on a logarithmic scale.
import { scaleLinear } from "d3-scale";
import type { VNode } from "preact";
import type { Member } from "../../engine/protocol";
import { Item } from "../../picture/Item";
import { Picture } from "../../picture/Picture";
import { KINDS } from "../../ui/kinds";
import { classes, figure, magnitude, superscript } from "../../ui/wording";

const WIDTH = 400;
const HEIGHT = 420;
const LABEL_GAP = 16;

interface Series {
  label: string;
  colour: number;
  bound: boolean;
  /** Sizes, with the logarithm of the number of states. */
  points: [number, number][];
}

function seriesOf(members: Member[]): Series[] {
  const bound = (name: string, colour: number, log10: (member: Member) => number, exact = ""): Series => ({
    label: `${name} ${magnitude(exact)}`,
    colour,
    bound: true,
    points: members.map((member) => [member.size, log10(member)]),
  });
  const measured = KINDS.map(({ id, name }, colour): Series => {
    const built = members.filter(({ states }) => id in states);
    const points = built.map(({ size, states }): [number, number] => [size, Math.log10(states[id] ?? 1)]);
    return {
      label: `${name} ${figure(built.at(-1)?.states[id] ?? 0)}${built.length < members.length ? ", then over budget" : ""}`,
      colour,
      bound: false,
      points,
    };
  });
  const { bounds } = members.at(-1) ?? {};
  return [
    bound("Paper’s bound", 0, ({ reminderLog10 }) => reminderLog10, bounds?.reminder),
    bound("C(n+k, n)", 2, ({ indexLog10 }) => indexLog10, bounds?.index),
    ...measured.filter(({ points }) => points.length > 0),
  ];
}

/** The part of a line below the ceiling, up to where it leaves the chart. */
function below(points: Series["points"], ceiling: number): Series["points"] {
  const out = points.findIndex(([, log]) => log > ceiling);
  const [inside, outside] = [points[out - 1], points[out]];
  if (!outside) return points;
  if (!inside) return [];
  return [
    ...points.slice(0, out),
    [inside[0] + ((outside[0] - inside[0]) * (ceiling - inside[1])) / (outside[1] - inside[1]), ceiling],
  ];
}

interface Props {
  members: Member[];
  fitBounds: boolean;
  pointed?: Member;
  onPoint: (member: Member) => void;
}

export function Chart({ members, fitBounds, pointed, onPoint }: Props): VNode {
  const series = seriesOf(members);
  const highest = (some: Series[]): number =>
    Math.max(1, ...some.flatMap(({ points }) => points.map(([, log]) => log)));
  const ceiling = Math.ceil(
    fitBounds ? highest(series) : Math.min(highest(series), highest(series.filter(({ bound }) => !bound)) + 6),
  );
  const x = scaleLinear([0, members.at(-1)?.size ?? 1], [0, WIDTH]);
  const y = scaleLinear([0, ceiling], [HEIGHT, 0]);
  let labelY = -LABEL_GAP;
  const labelled = series
    .map((line) => ({ ...line, end: line.points.at(-1)?.[1] ?? 0 }))
    .toSorted((a, b) => b.end - a.end)
    .map((line) => {
      labelY = Math.max(labelY + LABEL_GAP, y(Math.min(line.end, ceiling)));
      return { ...line, labelY };
    });
  return (
    <Picture
      name="Growth chart"
      bounds={{ x: -56, y: -34, width: WIDTH + 290, height: Math.max(HEIGHT + 46, labelY + 10) + 34 }}
    >
      {y
        .ticks(8)
        .filter(Number.isInteger)
        .map((power) => (
          <g key={power} class="note">
            <path class="gridline" d={`M0 ${y(power)}H${WIDTH}`} />
            <text class="end" x={-8} y={y(power)}>
              {power < 4 ? figure(10 ** power) : `10${superscript(power)}`}
            </text>
          </g>
        ))}
      {x
        .ticks(8)
        .filter(Number.isInteger)
        .map((size) => (
          <text key={size} class="note" x={x(size)} y={HEIGHT + 14}>
            {size}
          </text>
        ))}
      <path class="axis" d={`M0 0V${HEIGHT}H${WIDTH}`} />
      <text class="note start" x={-40} y={-24}>
        states
      </text>
      <text class="note" x={WIDTH / 2} y={HEIGHT + 36}>
        variables, n
      </text>
      {labelled.map(({ label, colour, bound, points, end, labelY: at }) => (
        <g key={label} class={classes("series", `colour-${colour}`, bound && "bound")}>
          <polyline
            points={below(points, ceiling)
              .map(([size, log]) => `${x(size)},${y(log)}`)
              .join(" ")}
          />
          {!bound && points.map(([size, log]) => <circle key={size} cx={x(size)} cy={y(log)} r={5.5 - colour} />)}
          <polyline points={`${WIDTH + 12},${at} ${WIDTH + 32},${at}`} />
          <text class="start" x={WIDTH + 38} y={at}>
            {label}
            {end > ceiling && " ↑"}
          </text>
        </g>
      ))}
      {members.map((member) => (
        <Item
          key={member.size}
          label={`${member.size} variables`}
          kind={classes("column", member === pointed && "lit")}
          onPoint={() => onPoint(member)}
        >
          <rect class="target" x={x(member.size) - 14} width={28} height={HEIGHT} />
        </Item>
      ))}
    </Picture>
  );
}
