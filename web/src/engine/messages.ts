export interface RequestMessage {
  kind: "request";
  id: number;
  method: string;
  params: string;
  body: string | Uint8Array;
}

export type ToWorker =
  { kind: "start"; module: WebAssembly.Module } | RequestMessage | { kind: "cancel"; id: number } | { kind: "ping" };

export type FromWorker =
  { kind: "reply"; id: number; json: string; final: boolean } | { kind: "pong" } | { kind: "dead" };
