import "./prose.css";
import type { VNode } from "preact";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import type { Scene } from "../engine/protocol";
import { useAnswer } from "../engine/query";
import { Trouble } from "./View";

interface Props {
  text: string;
  /** Called for a button in the text, with the scene that it holds. */
  onButton?: (scene: Scene, button: HTMLElement) => void;
  /** Called for a link to a page of the manual, or to a heading. */
  onPage?: (page: string, heading: string) => void;
  onShown?: (element: HTMLElement) => void;
}

export function Markdown({ text, onButton, onPage, onShown }: Props): VNode {
  const { value: html = "", problem } = useAnswer(
    "markdown",
    {},
    useMemo(() => ({ body: text }), [text]),
  );
  const element = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const prose = element.current;
    if (!prose) return;
    prose.onclick = (event) => {
      const target = (event.target as Element).closest<HTMLElement>("a, button");
      const href = target?.getAttribute("href") ?? "";
      if (target?.dataset.playground) onButton?.(JSON.parse(target.dataset.playground), target);
      if (!/^([a-z-]+\.md|#(?!v\d+\.|g=))/i.test(href)) return;
      const [page = "", heading = ""] = href.split("#");
      event.preventDefault();
      onPage?.(page, heading);
    };
    if (html) onShown?.(prose);
  });
  return (
    <>
      <Trouble problem={problem} />
      {/* The core's renderer lets no raw HTML, image or script link through. */}
      <div ref={element} class="prose" dangerouslySetInnerHTML={{ __html: html }} />
    </>
  );
}

export function titleOf(markdown: string): string {
  return /^# (.*)/.exec(markdown)?.[1] ?? "";
}
