// Each draft has its own key, so that no tab or link can overwrite another's.
import type { Scene } from "../engine/protocol";

const PREFIX = "parikh.draft.v1.";

export interface Draft {
  id: string;
  saved: number;
  scene: Scene;
}

export function loadDraft(id: string): Draft | undefined {
  try {
    const stored = JSON.parse(localStorage.getItem(PREFIX + id) ?? "null");
    return typeof stored?.scene?.text === "string" ? { id, saved: stored.saved, scene: stored.scene } : undefined;
  } catch {
    return undefined;
  }
}

/** Newest first. */
export function listDrafts(): Draft[] {
  try {
    return Object.keys(localStorage)
      .flatMap((key) => (key.startsWith(PREFIX) && loadDraft(key.slice(PREFIX.length))) || [])
      .sort((a, b) => b.saved - a.saved);
  } catch {
    return [];
  }
}

/** Reports whether the browser had room. */
export function saveDraft(id: string, scene: Scene): boolean {
  try {
    localStorage.setItem(PREFIX + id, JSON.stringify({ saved: Date.now(), scene }));
    return true;
  } catch {
    return false;
  }
}

export function deleteDraft(id: string): void {
  localStorage.removeItem(PREFIX + id);
}

export function onDraftSavedElsewhere(listen: (id: string) => void): void {
  addEventListener("storage", ({ key }) => key?.startsWith(PREFIX) && listen(key.slice(PREFIX.length)));
}
