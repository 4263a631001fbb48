// One state between the state before it and the states after it.
import type { VNode } from "preact";
import type { Branch, Fan, Move, State } from "../engine/protocol";
import { field } from "../state/scene";
import { Form, StateLabel } from "../ui/Symbols";
import { MoveOrigin } from "../ui/states";
import { Table } from "../ui/View";
import { ruleInWords, spelled } from "../ui/wording";
import { around, arrowhead, type Box, clip, type Point, textWidth, union, widest } from "./geometry";
import { Item } from "./Item";
import { Picture } from "./Picture";
import { StateBox, stateClasses, stateSize } from "./StateBox";

export const MOVES_A_PAGE = 7;
const GAP = 18;

export interface Pointed {
  state: State;
  move?: Move;
}

interface Props {
  fan: Fan;
  small?: boolean;
  onPoint: (pointed: Pointed) => void;
  onFollow: (index: number) => void;
  onBack: () => void;
}

function captionOf({ rule, production }: Move): string {
  return clip(production ? ruleInWords(production) : rule ? "rule 5" : "", 44);
}

function roomFor(moves: Move[]): number {
  return (
    Math.max(
      40,
      widest(moves.map((move) => clip(spelled(move.word)))),
      0.8 * Math.max(0, ...moves.map((move) => textWidth(captionOf(move)))),
    ) + 36
  );
}

/** Bends first and then runs level, under its labels. */
function Arrow({ move, from, to, level }: { move: Move; from: Point; to: Point; level: number }): VNode {
  const bend = to.x - level;
  const middle = (from.x + bend) / 2;
  return (
    <g class="move">
      <path class="line" d={`M${from.x} ${from.y}C${middle} ${from.y} ${middle} ${to.y} ${bend} ${to.y}H${to.x - 8}`} />
      <path class="head" d={arrowhead({ x: bend, y: to.y }, to)} />
      <text class="word" x={bend + level / 2 - 4} y={to.y - 11}>
        {clip(spelled(move.word))}
      </text>
      <text class="origin" x={bend + level / 2 - 4} y={to.y + 11}>
        {captionOf(move)}
      </text>
    </g>
  );
}

function Drawing({ fan: { previous, state, next }, small, onPoint, onFollow, onBack }: Props): VNode {
  const centre = around({ x: 0, y: 0 }, stateSize(state));
  const level = roomFor(next);
  const left = centre.width / 2 + level + (next.length > 1 ? 70 : 0);
  const slots = next.map((branch) => Math.max(stateSize(branch.state).height, 40) + GAP);
  let top = -slots.reduce((sum, slot) => sum + slot, 0) / 2;
  const targets = next.map((branch, i) => {
    const size = stateSize(branch.state);
    top += slots[i] ?? 0;
    return { branch, box: around({ x: left + size.width / 2, y: top - (slots[i] ?? 0) / 2 }, size) };
  });
  const before =
    previous &&
    around(
      { x: centre.x - roomFor([previous]) - stateSize(previous.state).width / 2, y: 0 },
      stateSize(previous.state),
    );
  const neighbour = (branch: Branch, box: Box, label: string, onOpen: () => void): VNode => (
    <Item
      key={label}
      label={label}
      kind={stateClasses(branch.state, branch === previous && "past")}
      at={{ x: box.x + box.width / 2, y: box.y + box.height / 2 }}
      onPoint={() => onPoint({ state: branch.state, move: branch })}
      onOpen={onOpen}
    >
      <StateBox state={branch.state} entry={branch === previous} />
    </Item>
  );
  const bounds = union([
    { ...(before ?? centre), x: (before ?? centre).x - 30 },
    centre,
    ...targets.map(({ box }) => box),
  ]);
  return (
    <Picture name="States nearby" bounds={bounds} small={small}>
      {previous && before && (
        <Arrow
          move={previous}
          from={{ x: before.x + before.width, y: 0 }}
          to={{ x: centre.x, y: 0 }}
          level={roomFor([previous])}
        />
      )}
      {targets.map(({ branch, box }) => (
        <Arrow
          key={branch.index}
          move={branch}
          from={{ x: centre.width / 2, y: 0 }}
          to={{ x: box.x, y: box.y + box.height / 2 }}
          level={level}
        />
      ))}
      {previous && before && neighbour(previous, before, `Back to ${previous.state.label}`, onBack)}
      <Item label={`This state: ${state.label}`} kind={stateClasses(state, "lit")} onPoint={() => onPoint({ state })}>
        <StateBox state={state} entry={!previous} />
      </Item>
      {targets.map(({ branch, box }) =>
        neighbour(branch, box, `Move ${branch.index + 1}: read ${spelled(branch.word)}, to ${branch.state.label}`, () =>
          onFollow(branch.index),
        ),
      )}
    </Picture>
  );
}

export function FanPicture(props: Props): VNode {
  if (!field("table")) return <Drawing {...props} />;
  return (
    <Table
      label={`Moves from ${props.fan.state.label}`}
      columns={["Reads", "Rule", "To"]}
      rows={props.fan.next}
      cells={(branch) => [
        <Form key="word" symbols={branch.word} />,
        <MoveOrigin key="rule" move={branch} />,
        <button key="to" type="button" class="small" onClick={() => props.onFollow(branch.index)}>
          <StateLabel label={branch.state.label} />
        </button>,
      ]}
    />
  );
}
