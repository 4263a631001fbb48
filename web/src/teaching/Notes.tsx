import "./teaching.css";
import type { VNode } from "preact";
import type { Scene } from "../engine/protocol";
import { open } from "../state/navigation";
import { field, scene, write } from "../state/scene";
import { TextField } from "../ui/controls";
import { Markdown } from "../ui/Markdown";

/** Follows a button in a lesson or in notes. The text that holds the button stays open. */
export function followButton(next: Scene): void {
  const { lesson, notes, present } = scene.peek();
  open({ ...next, lesson, notes, present });
}

export function Notes({ writing }: { writing: boolean }): VNode | null {
  const notes = field("notes") ?? "";
  if (!writing && !notes) return null;
  return (
    <section class="guide notes" aria-label="Notes">
      {writing && (
        <TextField
          label="Notes, in Markdown. They travel in the link."
          rows={5}
          value={notes}
          onInput={(text) => write({ notes: text || undefined })}
        />
      )}
      {notes && <Markdown text={notes} onButton={followButton} />}
    </section>
  );
}
