import { type Files, MAIN_FILE } from "../../../document/sketch/file-rules";
import type { Runner } from "../../../playback/runner.svelte";
import type { Command } from "../../../ui/commands/command";
import type { Notices } from "../../../ui/notices.svelte";
import type { AtCursor } from "./at-cursor";

export interface LiveHost {
  readonly runner: Runner;
  readonly notices: Notices;
  /** Gives nothing until the editor has loaded. */
  atCursor(): AtCursor | undefined;
  /** Runs the open sketch with other files than its own. */
  runFiles(files: Files): void;
}

const NO_LOOP = "No loop that plays is under the cursor. Put it in a call of loop() that has been run.";

/** The commands that act on the music from the cursor. */
export function liveCommands({ runner, notices, atCursor, runFiles }: LiveHost): Command[] {
  const isAvailable = (): boolean => atCursor() !== undefined;

  function toggle(kind: "muted" | "soloed"): void {
    const { loops, loopsRunId } = runner.reports;
    const name = atCursor()?.loopAmong(loops, runner.filesOf(loopsRunId) ?? {});
    if (name === undefined) return notices.show({ topic: "mixed loop", text: NO_LOOP, endsWithSketch: true });
    notices.dismiss("mixed loop");
    runner.mixer.toggle(kind, name);
  }

  // A list of choices opens with the same keys.
  const canNudge = (): boolean =>
    (atCursor()?.hasNumber ?? false) && !document.activeElement?.matches("select, iframe");

  return [
    {
      id: "run-block",
      title: "Run only the block under the cursor",
      group: "Run",
      synonyms: "selection paragraph part",
      keys: ["Alt+Shift+Enter"],
      perform: () => runFiles(atCursor()!.withBlock(runner.playing?.files ?? { [MAIN_FILE]: "" })),
      // While another sketch is on its way, it is not known which will be playing.
      isAvailable: () => isAvailable() && !runner.isMoving,
    },
    {
      id: "mute-loop",
      title: "Mute the loop under the cursor",
      group: "Perform",
      keys: ["Alt+M"],
      perform: () => toggle("muted"),
      isAvailable,
    },
    {
      id: "solo-loop",
      title: "Solo the loop under the cursor",
      group: "Perform",
      keys: ["Alt+S"],
      perform: () => toggle("soloed"),
      isAvailable,
    },
    {
      id: "nudge-up",
      title: "Nudge the number under the cursor up",
      group: "Edit",
      synonyms: "change value increase",
      keys: ["Alt+ArrowUp"],
      perform: () => atCursor()?.nudge(1),
      isAvailable: canNudge,
    },
    {
      id: "nudge-down",
      title: "Nudge the number under the cursor down",
      group: "Edit",
      synonyms: "change value decrease",
      keys: ["Alt+ArrowDown"],
      perform: () => atCursor()?.nudge(-1),
      isAvailable: canNudge,
    },
  ];
}
