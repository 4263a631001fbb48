import type { VNode } from "preact";
import type { Edge } from "../../engine/protocol";
import { Production, Variables } from "../../ui/Symbols";

const MOST_STEPS = 30;

export function Reason({ edge: { port, path, rule } }: { edge: Edge }): VNode {
  const steps = path.length > MOST_STEPS ? [...path.slice(0, MOST_STEPS - 2), "…", ...path.slice(-1)] : path;
  const production = (
    <>
      <Production rule={rule} />
      {rule.line > 0 && ` (line ${rule.line})`}
    </>
  );
  return path.length === 1 ? (
    <p>They are siblings in {production}: one waits while the other is worked on.</p>
  ) : (
    <p>
      <Variables names={[port]} /> is a port in {production}, and <Variables names={path.slice(-1)} /> lies below that
      body, by the path <Variables names={steps} by=" → " />.
    </p>
  );
}
