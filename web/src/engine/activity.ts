import { signal } from "@preact/signals";

/** One answer often sets off the next request after a render, and that gap is not rest. */
const SETTLE_MS = 25;

/** Whether anything on the page is still to be computed, loaded or laid out. */
export const busy = signal(true);

let tasks = 0;
let settling: number | undefined;

/** Marks the page as busy until the returned function is first called. */
export function beginTask(): () => void {
  let ended = false;
  tasks++;
  clearTimeout(settling);
  busy.value = true;
  return () => {
    if (ended) return;
    ended = true;
    if (--tasks > 0) return;
    settling = setTimeout(() => {
      busy.value = false;
    }, SETTLE_MS);
  };
}

export function asTask<T>(work: Promise<T>): Promise<T> {
  return work.finally(beginTask());
}
