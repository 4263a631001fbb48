import type { ComponentChildren, VNode } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { helpers, lit } from "../state/analysis";
import { partsOf } from "../ui/Symbols";
import { clip, type Point, translate } from "./geometry";

interface Props {
  label: string;
  kind: string;
  at?: Point;
  /** Called on hover, focus and tap. */
  onPoint: () => void;
  onOpen?: () => void;
  children: ComponentChildren;
}

/** A part of a picture that can explain itself. */
export function Item({ label, kind, at, onPoint, onOpen, children }: Props): VNode {
  return (
    // biome-ignore lint/a11y/noInteractiveElementToNoninteractiveRole: its name describes a drawing, not the text in it.
    <g
      class={`item ${kind}`}
      role="img"
      aria-roledescription={onOpen && "state; Enter moves there"}
      aria-label={label}
      tabindex={-1}
      transform={at && translate(at)}
      onPointerEnter={onPoint}
      onFocus={onPoint}
      onClick={onOpen ?? onPoint}
      onKeyDown={(event) => {
        if (event.key !== "Enter" && event.key !== " ") return;
        event.preventDefault();
        // The item may be replaced by what it opens, and the focus must not fall out of the picture.
        if (onOpen) event.currentTarget.ownerSVGElement?.focus();
        onOpen?.();
      }}
    >
      {children}
    </g>
  );
}

/** What was last pointed at. It is forgotten when the picture's subject changes. */
export function usePointed<T>(
  subject: unknown,
  variablesOf?: (pointed: T) => readonly string[],
): [T | undefined, (pointed: T) => void] {
  const [last, setLast] = useState<{ subject: unknown; pointed: T }>();
  const point = (pointed: T): void => {
    setLast({ subject, pointed });
    if (variablesOf) lit.value = variablesOf(pointed);
  };
  return [last && last.subject === subject ? last.pointed : undefined, point];
}

/** Lights up variables for as long as they are the ones given. */
export function useLit(variables: readonly string[] | undefined): void {
  useLayoutEffect(() => {
    if (variables) lit.value = variables;
  }, [variables]);
}

function marked(name: string): string | undefined {
  return helpers.value.has(name) ? "helper" : undefined;
}

/** Variables inside a line of SVG text, with helpers marked. */
export function Names({ names, by = " " }: { names: readonly string[]; by?: string }): VNode {
  return (
    <>
      {names.map((name, i) => (
        <tspan key={i} class={marked(name)}>
          {(i > 0 ? by : "") + clip(name)}
        </tspan>
      ))}
    </>
  );
}

/** A state's label as SVG text, with helpers marked. */
export function Label({ label }: { label: string }): VNode {
  return (
    <text>
      {partsOf(label).map((part, i) => (
        <tspan key={i} class={marked(part)}>
          {part}
        </tspan>
      ))}
    </text>
  );
}
