import runtimeUrl from "../../sandbox/main.ts?worker&url";
import { PARTS } from "../../sandbox/protocol/downloads";
import { bundledAssets } from "../document/examples/bundled-assets";
import type { SafeStorage } from "../document/storage/safe-storage";
import type { Notices } from "../ui/notices.svelte";
import { Compiler } from "./compiler/compiler";
import { withPrecompiled } from "./compiler/precompiled";
import { withQuickCompiler } from "./compiler/quick-compiler";
import { WorkerCompiler } from "./compiler/worker-compiler";
import { Runner } from "./runner.svelte";
import { HangMarks } from "./runs/hang-marks";
import { Downloader } from "./frame/downloads";
import { SandboxFrame } from "./frame/sandbox-frame";
import { setAudioSession } from "./frame/audio-session";

async function fetchRuntime(): Promise<string> {
  const response = await fetch(runtimeUrl);
  if (!response.ok) throw new Error(`the server answered ${response.status}`);
  return response.text();
}

/** A runner on the real compiler and real frames, which fill `container`. It lasts as long as the page. */
export function createRunner(container: () => HTMLElement, storage: SafeStorage, notices: Notices): Runner {
  const downloader = new Downloader((progress) => (runner.downloads = progress));
  const worker = new WorkerCompiler((fraction) =>
    downloader.tell("compiler", fraction === undefined ? undefined : { title: "the compiler", fraction }),
  );
  const marks = new HangMarks(storage, new BroadcastChannel("attacca.roll-call"), navigator.locks);
  let runtime: string | undefined;

  const runner: Runner = new Runner(
    {
      compiler: new Compiler(withPrecompiled(withQuickCompiler(worker))),
      warmUp: () => worker.warmUp(),
      downloader,
      marks,
      bundledAssets: bundledAssets(),
      async openFrame(options, listener) {
        runtime ??= await fetchRuntime();
        return new SandboxFrame(container(), runtime, options, listener);
      },
    },
    notices,
  );

  // The state is first reported when a run has taken over.
  const stopListening = runner.sandbox.on("state", () => {
    stopListening();
    for (const part of PARTS) downloader.fetchAhead(part);
  });

  setAudioSession("playback");
  function allowSound(): void {
    if (runner.status.sound !== "on") runner.sandbox.send("allowSound");
  }
  for (const gesture of ["pointerdown", "click", "keydown"]) addEventListener(gesture, allowSound, true);
  // A phone interrupts the sound of a page that is out of sight. The sandbox must not listen for this itself: Chromium
  // would then keep its process when it hangs, and put the next sandbox into that.
  document.addEventListener("visibilitychange", () => document.hidden || allowSound());

  // A browser may end a hidden tab without a word, and that is no hang.
  function liftMarkIfHealthy(): void {
    if (!runner.reports.isSilent) marks.lift();
  }
  addEventListener("pagehide", liftMarkIfHealthy);
  document.addEventListener("visibilitychange", () =>
    document.hidden ? liftMarkIfHealthy() : marks.restore(),
  );
  return runner;
}
