import runtimeUrl from "../../sandbox/main.ts?worker&url";
import { Compiler } from "./compiler/compiler";
import { withPrecompiled } from "./compiler/precompiled";
import { WorkerCompiler } from "./compiler/worker-compiler";
import { Downloader } from "./sandbox/downloads";
import type { Playback, PlaybackListener } from "./playback";
import { SandboxFrame } from "./sandbox/sandbox-frame";
import { SandboxPlayback } from "./sandbox-playback";

async function fetchRuntime(): Promise<string> {
  const response = await fetch(runtimeUrl);
  if (!response.ok) throw new Error(`the server answered ${response.status}`);
  return response.text();
}

/** Puts the sandbox in `container`, which it fills, and lives as long as the page. */
export function createPlayback(container: HTMLElement, listener: PlaybackListener): Playback {
  const downloader = new Downloader(listener.progress);
  const worker = new WorkerCompiler((fraction) =>
    downloader.tell("compiler", fraction === undefined ? undefined : { title: "the compiler", fraction }),
  );
  const compiler = new Compiler(withPrecompiled((source) => worker.compile(source)));
  let runtime: string | undefined;

  return new SandboxPlayback(
    {
      compiler,
      downloader,
      warmUp: () => worker.warmUp(),
      async openFrame(options, frameListener) {
        runtime ??= await fetchRuntime();
        return new SandboxFrame(container, runtime, options, frameListener);
      },
    },
    listener,
  );
}
