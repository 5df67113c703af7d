import runtimeUrl from "../../sandbox/main.ts?worker&url";
import { Compiler } from "../compiler/compiler";
import { precompiled } from "../compiler/precompiled";
import { createWorkerCompiler } from "../compiler/worker-compiler";
import type { Playback, PlaybackListener } from "./playback";
import { SandboxFrame } from "./sandbox-frame";
import { SandboxPlayback } from "./sandbox-playback";

async function fetchRuntime(): Promise<string> {
  const response = await fetch(runtimeUrl);
  if (!response.ok) throw new Error(`the server answered ${response.status}`);
  return response.text();
}

/** Puts the sandbox in `container`, which it fills, and lives as long as the page. */
export function createPlayback(container: HTMLElement, listener: PlaybackListener): Playback {
  const compileInWorker = createWorkerCompiler();
  const compiler = new Compiler(async (source) => (await precompiled(source)) ?? compileInWorker(source));
  let runtime: string | undefined;

  const playback = new SandboxPlayback(compiler, listener, async (options, frameListener) => {
    runtime ??= await fetchRuntime();
    return new SandboxFrame(container, runtime, options, frameListener);
  });
  // The compiler is large: it loads once the stage has what it needs, and before the first edit.
  void playback.ready.then(() => compileInWorker("")).catch(() => undefined);
  return playback;
}
