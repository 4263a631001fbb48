import { stratify, tree } from "d3-hierarchy";
import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import type { Bag, BagTree } from "../../engine/protocol";
import { around, type Box, clip, LINE, textWidth, union, widest } from "../../picture/geometry";
import { Item, Names } from "../../picture/Item";
import { Picture } from "../../picture/Picture";
import { lit } from "../../state/analysis";
import { classes, counted } from "../../ui/wording";

const LINE_WIDTH = 230;
const MOST_LINES = 4;

/** The lines of names in a bag. A large bag lists only what its parent lacks, and counts the rest. */
function contentOf(bag: Bag): { lines: string[][]; more: string } {
  const lines: string[][] = [[]];
  for (const name of bag.variables.slice(0, Math.max(bag.listed, 1))) {
    const line = lines.at(-1) ?? [];
    if (line.length === 0 || textWidth([...line, name].join(", ")) <= LINE_WIDTH) line.push(name);
    else if (lines.length < MOST_LINES) lines.push([name]);
    else break;
  }
  const left = bag.size - lines.flat().length;
  return { lines, more: left > 0 ? `and ${counted(left, "other")}` : "" };
}

interface Placed extends Box {
  bag: Bag;
  lines: string[][];
  more: string;
}

function layOut(bags: Bag[]): Placed[] {
  const boxes = bags.map((bag): Placed => {
    const { lines, more } = contentOf(bag);
    const width = Math.max(widest([more, ...lines.map((line) => line.map((name) => clip(name)).join(", "))]) + 28, 70);
    return { bag, lines, more, x: 0, y: 0, width, height: (lines.length + (more ? 1 : 0)) * LINE + 30 };
  });
  const step = (side: "width" | "height", gap: number): number => Math.max(...boxes.map((box) => box[side])) + gap;
  // Bags are wider than tall, so a path runs down, and a tree grows to the right.
  if (bags.every(({ parent }, i) => parent === (bags[i - 1]?.number ?? 0))) {
    return boxes.map((box, i) => ({ ...box, y: i * step("height", 16) }));
  }
  const root = stratify<Placed>()
    .id(({ bag }) => `${bag.number}`)
    .parentId(({ bag }) => (bag.parent ? `${bag.parent}` : undefined))(boxes);
  return tree<Placed>()
    .nodeSize([1, step("width", 50)])
    .separation((a, b) => (a.data.height + b.data.height) / 2 + 14)(root)
    .descendants()
    .map(({ data, x, y }) => ({ ...data, x: y, y: x }));
}

function branchBetween(parent: Placed, child: Placed): string {
  if (parent.x === child.x) return `M${parent.x} ${parent.y}V${child.y}`;
  const [from, to] = [parent.x + parent.width / 2, child.x - child.width / 2];
  return `M${from} ${parent.y}C${(from + to) / 2} ${parent.y} ${(from + to) / 2} ${child.y} ${to} ${child.y}`;
}

export function BagPicture({
  name,
  bagTree,
  onPoint,
}: {
  name: string;
  bagTree: BagTree;
  onPoint: (bag: Bag) => void;
}): VNode {
  const nodes = useMemo(() => layOut(bagTree.bags), [bagTree]);
  const holdsLit = ({ variables }: Bag): boolean =>
    lit.value.length > 0 && lit.value.every((shining) => variables.includes(shining));
  return (
    <Picture name={name} bounds={union(nodes.map((node) => around(node, node)))} anchor={{ x: 0, y: 0 }}>
      {nodes.map((child) => {
        const parent = nodes.find(({ bag }) => bag.number === child.bag.parent);
        return parent && <path key={child.bag.number} class="branch" d={branchBetween(parent, child)} />;
      })}
      {nodes.map(({ bag, lines, more, x, y, width, height }) => (
        <Item
          key={bag.number}
          label={`Bag ${bag.number}: ${counted(bag.size, "variable")}`}
          kind={classes("bag", bag.size === bagTree.largest && "largest", holdsLit(bag) && "lit")}
          at={{ x, y: y - height / 2 }}
          onPoint={() => onPoint(bag)}
        >
          <rect x={-width / 2} width={width} height={height} rx={12} />
          <text class="note" y={13}>
            bag {bag.number}
          </text>
          {lines.map((line, i) => (
            <text key={i} class="names" y={22 + (i + 0.5) * LINE}>
              <Names names={line} by=", " />
            </text>
          ))}
          <text class="note" y={22 + (lines.length + 0.5) * LINE}>
            {more}
          </text>
        </Item>
      ))}
    </Picture>
  );
}
