// Runs the Go core. The build puts Go's own wasm_exec.js before this script.
import type { FromWorker, ToWorker } from "./messages";

declare class Go {
  importObject: WebAssembly.Imports;
  run(instance: WebAssembly.Instance): Promise<void>;
}

interface Core {
  request: (id: number, method: string, params: string, body: Uint8Array) => void;
  cancel: (id: number) => void;
}

const send = (message: FromWorker): void => postMessage(message);

// Unlike a timer, a message to ourselves is neither delayed nor throttled.
const turns = new MessageChannel();

const core = new Promise<Core>((resolve) => {
  const parikhHost = {
    ready(request: Core["request"], cancel: Core["cancel"], grantTurn: () => void): void {
      turns.port2.onmessage = () => grantTurn();
      resolve({ request, cancel });
    },
    reply: (id: number, json: string, final: boolean): void => send({ kind: "reply", id, json, final }),
    later: (): void => turns.port1.postMessage(null),
  };
  Object.assign(globalThis, { parikhHost });
});

async function handle(message: ToWorker): Promise<void> {
  switch (message.kind) {
    case "start": {
      const go = new Go();
      await go.run(await WebAssembly.instantiate(message.module, go.importObject));
      return send({ kind: "dead" });
    }
    case "request": {
      const body = typeof message.body === "string" ? new TextEncoder().encode(message.body) : message.body;
      return (await core).request(message.id, message.method, message.params, body);
    }
    case "cancel":
      return (await core).cancel(message.id);
    case "ping":
      return send({ kind: "pong" });
  }
}

addEventListener("message", (event: MessageEvent<ToWorker>) => {
  handle(event.data).catch(() => send({ kind: "dead" }));
});
