import { is, safeParse } from "valibot";
import { MOST_MINUTES, type OfflineJob } from "../../../sandbox/protocol/offline";
import { passage, type Passage } from "../../../sandbox/protocol/passage";
import type { Program } from "../../../sandbox/protocol/program";
import { runOutcome } from "../../../sandbox/protocol/reports";
import type { Downloader } from "./downloads";
import type { Command, FrameListener, SandboxFrame } from "./sandbox-frame";

export interface OfflineHost {
  readonly downloader: Downloader;
  /** What the sandbox is told before the sketch runs. */
  readonly settings: Command[];
  openFrame(listener: FrameListener): Promise<SandboxFrame>;
  /** The sandbox has shown a sign of life. */
  alive(): void;
  /** Tells the sandbox on stage, which may share a thread with this one. */
  expectStalls(on: boolean): void;
}

const BROKE_OFF = "The sketch hung or broke off while it was being played for the file.";

/** Plays a program in a sandbox of its own, which goes when the caller stops reading or `signal` aborts. */
export async function* playOffline(
  host: OfflineHost,
  program: Program,
  job: OfflineJob,
  signal: AbortSignal,
): AsyncGenerator<Passage> {
  const frame: SandboxFrame = await host.openFrame({
    failed: () => frame.dispose(),
    report(report) {
      host.alive();
      // Nothing else that it says may reach the user, or their hardware.
      if (report.kind === "sysex") void frame.ask((sandbox) => sandbox.answerSysex(false));
      if (report.kind === "download") {
        void host.downloader
          .get(report.name)
          .then((result) => frame.ask((sandbox) => sandbox.downloaded(report.name, result)));
      }
    },
  });
  const dispose = (): void => frame.dispose();
  const ask = async (command: Command): Promise<unknown> => {
    signal.throwIfAborted();
    return frame.ask(command).finally(() => signal.throwIfAborted());
  };
  signal.addEventListener("abort", dispose);
  // Starting a sandbox, a set-up and a reverb each hold the thread for long. Passages do not.
  let isStarting = true;
  host.expectStalls(true);
  function started(): void {
    if (isStarting) host.expectStalls(false);
    isStarting = false;
  }
  try {
    for (const setting of host.settings) await ask(setting);
    const outcome = await ask((sandbox) => sandbox.begin(program, job));
    if (!is(runOutcome, outcome)) throw new Error(BROKE_OFF);
    if (!outcome.ok)
      throw new Error(`The sketch failed when it was started afresh: ${outcome.problems[0]?.message}`);
    for (;;) {
      const { success, output } = safeParse(passage, await ask((sandbox) => sandbox.advance()));
      if (!success) throw new Error(BROKE_OFF);
      if (output.seconds > MOST_MINUTES * 60) {
        throw new Error(
          `The limit is ${MOST_MINUTES} minutes, which is ${Math.floor(output.bars)} bars of this sketch, not ${job.bars}.`,
        );
      }
      if (output.seconds > 0) started();
      yield output;
      if (output.isLast) return;
    }
  } finally {
    started();
    signal.removeEventListener("abort", dispose);
    dispose();
  }
}
