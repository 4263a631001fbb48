// The page's end of the Go worker. It replaces a worker that has died or hangs, and asks again.
import { beginTask } from "./activity";
import { assetAddress, compileWasm } from "./assets";
import type { FromWorker, RequestMessage, ToWorker } from "./messages";
import type { Methods, Options, Problem } from "./protocol";

export type Method = keyof Methods;
export type Args<M extends Method> = Methods[M]["args"];
export type Result<M extends Method> = Methods[M]["result"];
export type Reply<T> = { result: T; error?: undefined } | { result?: undefined; error: Problem };

/** What a request is about: a grammar's text with the way to read it, or other text or bytes. */
export interface Source {
  body: string | Uint8Array;
  options?: Options;
}

export const NO_SOURCE: Source = { body: "" };

interface Pending {
  message: RequestMessage;
  listen: (reply: Reply<never>, final: boolean) => void;
  endTask: () => void;
  /** False once it was stopped, or has already seen one worker die. */
  retry: boolean;
}

const PING_MS = 500;
const SILENT_PINGS = 8;
/** Reading a text cannot pause to answer a ping, so a long one earns more patience. */
const CHARACTERS_PER_PING = 100_000;

const pending = new Map<number, Pending>();
const assets = Promise.all([assetAddress("worker.js"), compileWasm("parikh.wasm")]);
let worker: Worker | undefined;
let starting = false;
let lastId = 0;
let silentPings = 0;

export function plainProblem(message: string): Problem {
  return { line: 0, column: 0, length: 0, message, hint: "" };
}

function send(message: ToWorker): void {
  worker?.postMessage(message);
}

function finish(id: number, reply: Reply<never>): void {
  const request = pending.get(id);
  pending.delete(id);
  request?.listen(reply, true);
  request?.endTask();
}

function receive({ data }: MessageEvent<FromWorker>): void {
  silentPings = 0;
  if (data.kind === "dead") restart();
  else if (data.kind === "reply" && data.final) finish(data.id, JSON.parse(data.json));
  else if (data.kind === "reply") pending.get(data.id)?.listen(JSON.parse(data.json), false);
}

async function start(): Promise<void> {
  if (worker || starting) return;
  starting = true;
  try {
    const [address, module] = await assets;
    worker = Object.assign(new Worker(address), { onmessage: receive, onerror: restart });
    silentPings = 0;
    send({ kind: "start", module });
    for (const request of pending.values()) send(request.message);
  } catch (cause) {
    const failure = `The engine did not start: ${cause instanceof Error ? cause.message : cause}. Try reloading the page.`;
    for (const id of [...pending.keys()]) finish(id, { error: plainProblem(failure) });
  }
  starting = false;
}

function restart(): void {
  if (worker) Object.assign(worker, { onmessage: null, onerror: null }).terminate();
  worker = undefined;
  for (const [id, request] of [...pending]) {
    if (request.retry) request.retry = false;
    else finish(id, { error: plainProblem("The engine stopped on this task, perhaps for lack of memory.") });
  }
  if (pending.size > 0) void start();
}

// Pings are counted, not timed, so that a sleeping tab does not look like a dead worker.
setInterval(() => {
  if (!worker || pending.size === 0) return;
  const longest = Math.max(...[...pending.values()].map((request) => request.message.body.length));
  if (++silentPings > SILENT_PINGS + longest / CHARACTERS_PER_PING) restart();
  else send({ kind: "ping" });
}, PING_MS);

/** Sends a request. The returned function ends it early; its final reply then holds what is known. */
export function request<M extends Method>(
  method: M,
  args: Args<M>,
  source: Source,
  listen: (reply: Reply<Result<M>>, final: boolean) => void,
): () => void {
  const id = ++lastId;
  const params = JSON.stringify({ options: source.options, args });
  const message: RequestMessage = { kind: "request", id, method, params, body: source.body };
  const entry: Pending = { message, listen, endTask: beginTask(), retry: true };
  pending.set(id, entry);
  if (worker) send(message);
  else void start();
  return () => {
    entry.retry = false;
    if (pending.has(id)) send({ kind: "cancel", id });
  };
}

export function call<M extends Method>(method: M, args: Args<M>, source = NO_SOURCE): Promise<Reply<Result<M>>> {
  return new Promise((resolve) => {
    request(method, args, source, (reply, final) => final && resolve(reply));
  });
}
