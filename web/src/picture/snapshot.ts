// Saves a picture as a file that needs no style sheet.
import { download } from "../ui/download";
import type { Box } from "./geometry";

const MARGIN = 16;
/** Browsers refuse a canvas much larger than this. */
const LONGEST_SIDE = 8000;
const PAINT = ["fill", "fill-opacity", "stroke", "stroke-width", "stroke-dasharray", "stroke-linejoin", "opacity"];
const TYPE = [
  "font-family",
  "font-size",
  "font-style",
  "font-weight",
  "text-anchor",
  "dominant-baseline",
  "paint-order",
];

function standalone(content: SVGGElement, { x, y, width, height }: Box): SVGSVGElement {
  const create = <K extends "svg" | "rect">(name: K, attributes: object): SVGElementTagNameMap[K] => {
    const element = document.createElementNS("http://www.w3.org/2000/svg", name);
    for (const [key, value] of Object.entries(attributes)) element.setAttribute(key, value);
    return element;
  };
  const copy = content.cloneNode(true) as SVGGElement;
  const copies = copy.querySelectorAll("*");
  copy.removeAttribute("transform");
  content.querySelectorAll("*").forEach((original, i) => {
    const style = getComputedStyle(original);
    const element = copies[i];
    for (const name of original.matches("text, tspan") ? [...PAINT, ...TYPE] : PAINT) {
      element?.setAttribute(name, style.getPropertyValue(name));
    }
    for (const name of ["class", "tabindex", "role", "aria-label"]) element?.removeAttribute(name);
    if (original.matches(".target")) element?.remove();
  });
  const svg = create("svg", { viewBox: `${x} ${y} ${width} ${height}`, width, height });
  const fill = getComputedStyle(content.ownerSVGElement ?? content).backgroundColor;
  svg.append(create("rect", { x, y, width, height, fill }), copy);
  return svg;
}

export async function savePicture(content: SVGGElement, name: string, format: "svg" | "png"): Promise<void> {
  const drawn = content.getBBox();
  const box = {
    x: drawn.x - MARGIN,
    y: drawn.y - MARGIN,
    width: drawn.width + 2 * MARGIN,
    height: drawn.height + 2 * MARGIN,
  };
  const svg = new Blob([new XMLSerializer().serializeToString(standalone(content, box))], { type: "image/svg+xml" });
  if (format === "svg") return download(`${name}.svg`, svg);
  const image = Object.assign(new Image(), { src: URL.createObjectURL(svg) });
  await image.decode();
  const scale = Math.min(3, LONGEST_SIDE / Math.max(box.width, box.height));
  const canvas = Object.assign(document.createElement("canvas"), {
    width: box.width * scale,
    height: box.height * scale,
  });
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  URL.revokeObjectURL(image.src);
  canvas.toBlob((png) => png && download(`${name}.png`, png));
}
