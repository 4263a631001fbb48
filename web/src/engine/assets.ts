// The offline file carries its assets inline, gzipped and in base64. The site has them beside the page.

async function inlined(name: string, type: string): Promise<Response | undefined> {
  const base64 = document.querySelector(`script[data-asset="${name}"]`)?.textContent;
  if (!base64) return undefined;
  const binary = atob(base64);
  const packed = new Uint8Array(binary.length);
  for (let i = 0; i < binary.length; i++) packed[i] = binary.charCodeAt(i);
  const stream = new Blob([packed]).stream().pipeThrough(new DecompressionStream("gzip"));
  return new Response(stream, { headers: { "Content-Type": type } });
}

/** Workers started from such an address must be classic scripts: no other kind starts from file://. */
export async function assetAddress(name: string, type = "text/javascript"): Promise<string> {
  const asset = await inlined(name, type);
  return asset ? URL.createObjectURL(await asset.blob()) : `${name}?${BUILD}`;
}

export async function compileWasm(name: string): Promise<WebAssembly.Module> {
  const response = (await inlined(name, "application/wasm")) ?? (await fetch(`${name}?${BUILD}`));
  if (!response.ok) throw new Error(`${name} could not be loaded (status ${response.status})`);
  // Streaming insists on this type, which not every static host sends.
  return response.headers.get("Content-Type") === "application/wasm"
    ? WebAssembly.compileStreaming(response)
    : WebAssembly.compile(await response.arrayBuffer());
}
