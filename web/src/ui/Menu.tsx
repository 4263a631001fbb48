import type { ComponentChildren, VNode } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { call } from "../engine/client";
import type { ExportArgs } from "../engine/protocol";
import { good } from "../state/analysis";
import { complain } from "../state/notices";
import { download } from "./download";

export type MenuItem = readonly [label: string, run: () => void];

export function Menu({
  label,
  children,
  items,
}: {
  label: string;
  children?: ComponentChildren;
  items: MenuItem[];
}): VNode {
  const menu = useRef<HTMLDetailsElement>(null);
  const close = (): void => {
    menu.current?.removeAttribute("open");
    menu.current?.querySelector("summary")?.focus();
  };
  useEffect(() => {
    const dismiss = (event: Event): void => {
      if (!menu.current?.open) return;
      if (event instanceof KeyboardEvent && event.key === "Escape") close();
      else if (!menu.current.contains(event.target as Node)) menu.current.open = false;
    };
    const events = ["pointerdown", "focusin", "keydown"];
    for (const name of events) addEventListener(name, dismiss, true);
    return () => {
      for (const name of events) removeEventListener(name, dismiss, true);
    };
  }, []);
  return (
    <details class="menu" ref={menu}>
      <summary aria-label={label} title={children ? label : undefined}>
        {children ?? `${label} ▾`}
      </summary>
      <div>
        {items.map(([text, run]) => (
          <button
            key={text}
            type="button"
            onClick={() => {
              close();
              run();
            }}
          >
            {text}
          </button>
        ))}
      </div>
    </details>
  );
}

/** A menu item that saves what the core writes about the grammar on screen. */
export function exportItem(label: string, fileName: string, args: ExportArgs): MenuItem {
  const save = async (): Promise<void> => {
    const { result, error } = await call("export", args, good.peek()?.source);
    if (error) complain(`${error.message}.`);
    else download(fileName, new Blob([result], { type: "text/plain" }));
  };
  return [label, save];
}
