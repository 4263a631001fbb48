import { signal } from "@preact/signals";
import type { FunctionComponent } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { asTask } from "../engine/activity";
import { complain } from "../state/notices";

/** A component whose code is fetched when it is first shown. */
export function lazy(load: () => Promise<FunctionComponent>): FunctionComponent {
  const loaded = signal<FunctionComponent | undefined>(undefined);
  const fetchCode = async (): Promise<void> => {
    try {
      loaded.value = await load();
    } catch {
      complain("A part of the page could not be loaded.", { label: "Reload", run: () => location.reload() });
    }
  };
  return () => {
    useLayoutEffect(() => {
      if (!loaded.peek()) void asTask(fetchCode());
    }, []);
    const Loaded = loaded.value;
    return Loaded ? <Loaded /> : null;
  };
}
