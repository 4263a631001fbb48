// Runs Graphviz, away from the page's thread.
import { instance } from "@viz-js/viz";

const graphviz = instance();

addEventListener("message", async ({ data: dot }: MessageEvent<string>) => {
  try {
    const { status, output } = (await graphviz).render(dot, { format: "json0" });
    postMessage(status === "success" ? output : "");
  } catch {
    postMessage("");
  }
});
