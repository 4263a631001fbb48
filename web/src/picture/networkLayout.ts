import { forceCollide, forceLink, forceManyBody, forceSimulation, forceX, forceY } from "d3-force";
import type { Edge, Network } from "../engine/protocol";
import { around, type Box, clip, type Point, type Size, textWidth, union } from "./geometry";

export interface Vertex extends Point, Size {
  name: string;
}

export function farEnd({ path }: Edge): string {
  return path.at(-1) ?? "";
}

/** On a circle no edge runs through a vertex, which matters most in a dense graph. */
function placeOnCircle(vertices: Vertex[]): void {
  const radius = Math.max(80, (vertices.length * 62) / (2 * Math.PI));
  const stretch = Math.max(1.2, ...vertices.map(({ width }) => (width + 16) / 60));
  vertices.forEach((vertex, i) => {
    const angle = (2 * Math.PI * (i - 0.5 * (1 - (vertices.length % 2)))) / vertices.length - Math.PI / 2;
    vertex.x = radius * stretch * Math.cos(angle);
    vertex.y = radius * Math.sin(angle);
  });
}

function placeByForces(vertices: Vertex[], edges: Edge[]): void {
  const links = edges.map((edge) => ({ source: edge.port, target: farEnd(edge) }));
  forceSimulation(vertices)
    .force(
      "link",
      forceLink<Vertex, (typeof links)[number]>(links)
        .id(({ name }) => name)
        .distance(130),
    )
    .force("charge", forceManyBody().strength(-700))
    .force(
      "collide",
      forceCollide<Vertex>(({ width }) => width / 2 + 12),
    )
    .force("x", forceX().strength(0.03))
    .force("y", forceY().strength(0.07))
    .alphaDecay(0.04)
    .stop()
    .tick(120);
}

function placeInRows(vertices: Vertex[], below: Box): void {
  const step = Math.max(0, ...vertices.map(({ width }) => width)) + 20;
  const columns = Math.max(Math.ceil(Math.sqrt(vertices.length * 1.5)), Math.floor(below.width / step));
  vertices.forEach((vertex, i) => {
    const row = Math.floor(i / columns);
    const inRow = Math.min(columns, vertices.length - row * columns);
    vertex.x = below.x + below.width / 2 + ((i % columns) - (inRow - 1) / 2) * step;
    vertex.y = below.y + below.height + 50 + row * 52;
  });
}

/** Joined variables go on top, and those without an edge in rows below. */
export function layOutNetwork({ vertices: names, edges }: Network): { vertices: Map<string, Vertex>; bounds: Box } {
  const boundsOf = (some: Vertex[]): Box => union(some.map((vertex) => around(vertex, vertex)));
  const vertices = names.map((name) => ({
    name,
    x: 0,
    y: 0,
    width: Math.max(36, textWidth(clip(name)) + 20),
    height: 36,
  }));
  const ends = new Set(edges.flatMap((edge) => [edge.port, farEnd(edge)]));
  const joined = vertices.filter(({ name }) => ends.has(name));
  placeOnCircle(joined);
  if (joined.length > 12 && edges.length < 0.2 * joined.length ** 2) placeByForces(joined, edges);
  placeInRows(
    vertices.filter(({ name }) => !ends.has(name)),
    boundsOf(joined),
  );
  return { vertices: new Map(vertices.map((vertex) => [vertex.name, vertex])), bounds: boundsOf(vertices) };
}
