import { signal } from "@preact/signals";

export interface Notice {
  tone: "info" | "error";
  text: string;
  action?: { label: string; run: () => void };
}

/** The one message above the page. */
export const notice = signal<Notice | undefined>(undefined);

export function complain(text: string, action?: Notice["action"]): void {
  notice.value = { tone: "error", text: text.charAt(0).toUpperCase() + text.slice(1), action };
}
