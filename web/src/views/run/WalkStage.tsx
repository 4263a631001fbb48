// The converse: any way to the final state is a derivation.
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { call } from "../../engine/client";
import type { Problem, Walk } from "../../engine/protocol";
import type { Pointed } from "../../picture/FanPicture";
import { useLit, usePointed } from "../../picture/Item";
import { Trail, useMovePage } from "../../picture/Trail";
import { good, useGrammar } from "../../state/analysis";
import { change, field, scene } from "../../state/scene";
import { Form } from "../../ui/Symbols";
import { MoveDetails } from "../../ui/states";
import { Scroller, Stage, Trouble } from "../../ui/View";
import { counted } from "../../ui/wording";

function Derivation({ walk: { forms, formCount } }: { walk: Walk }): VNode {
  return (
    <>
      <h2>Derivation</h2>
      {formCount > forms.length && <p class="hint">After {counted(formCount - forms.length, "earlier step")}:</p>}
      <ol class="derivation">
        {forms.map((form, i) => (
          <li key={i}>
            {(i > 0 || formCount > forms.length) && "⇒ "}
            <Form symbols={form} />
          </li>
        ))}
      </ol>
    </>
  );
}

export function WalkStage(): VNode {
  const trail = field("walk") ?? [];
  const [moves, turnTo] = useMovePage(trail);
  const { value: walk, args, problem, fresh } = useGrammar("walk", { trail, moves });
  const [pointed, point] = usePointed<Pointed>(walk, ({ state }) => state.variables);
  const [stuck, setStuck] = useState<{ walk?: Walk; problem: Problem }>();
  useLit(walk?.fan.state.variables);
  const finish = async (): Promise<void> => {
    const before = scene.peek();
    const from = walk?.fan.state.final ? [] : trail.slice(0, walk?.fan.depth);
    const { result, error } = await call(
      "finishWalk",
      { trail: from, seed: Math.floor(Math.random() * 2 ** 32), seconds: 5 },
      good.peek()?.source,
    );
    if (error) setStuck({ walk, problem: error });
    else if (scene.peek() === before) change({ walk: result });
  };
  const word = walk?.fan.state.final ? walk.forms.at(-1) : undefined;
  const move = pointed?.move ?? walk?.fan.previous;
  return (
    <Stage stale={!fresh} inspector={walk && <Derivation walk={walk} />}>
      <Trouble problem={problem ?? (stuck?.walk === walk ? stuck?.problem : undefined)} />
      {walk && args && (
        <>
          <Scroller label="This walk" kind="narration">
            {word ? (
              <div class="ending">
                <b>The automaton read</b> <Form symbols={walk.read} />
                <b>The grammar’s word</b> <Form symbols={word} />
                <span>The same counts.</span>
              </div>
            ) : move ? (
              <>
                <MoveDetails move={move} />
                <p>
                  Read so far: <Form symbols={walk.read} />
                </p>
              </>
            ) : (
              <p>
                Each move of rules 1 to 4 is one step of a derivation. Reach the final state, ⊥, and the derivation has
                become a word with the counts that you read.
              </p>
            )}
          </Scroller>
          <Trail
            fan={walk.fan}
            trail={args.trail}
            page={args.moves}
            onPage={turnTo}
            onTrail={(next) => change({ walk: next })}
            onPoint={point}
          >
            <button type="button" class="small" onClick={finish}>
              {word ? "Another at random" : "Finish at random"}
            </button>
          </Trail>
        </>
      )}
    </Stage>
  );
}
