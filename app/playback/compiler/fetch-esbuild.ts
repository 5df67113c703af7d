import wasmUrl from "esbuild-wasm/esbuild.wasm?url";

/** Compiles esbuild's WebAssembly while it arrives, and tells what fraction has. */
export async function fetchEsbuild(arrived: (fraction: number) => void): Promise<WebAssembly.Module> {
  const response = await fetch(wasmUrl);
  if (!response.ok) throw new Error(`the server answered ${response.status}`);
  // The bytes are counted on a clone, because the browser caches machine code only for the response that it fetched.
  let bytes = 0;
  const counter = new WritableStream({
    write: (chunk: Uint8Array) => arrived(Math.min(1, (bytes += chunk.length) / COMPILER_BYTES)),
  });
  response
    .clone()
    .body?.pipeTo(counter)
    .catch(() => undefined);
  // Not every file host knows the type, and streaming refuses any other.
  return response.headers.get("content-type") === "application/wasm"
    ? WebAssembly.compileStreaming(response)
    : WebAssembly.compile(await response.arrayBuffer());
}
