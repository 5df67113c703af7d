import type { SketchDocument } from "../../document/sketch-document.svelte";
import type { Commands } from "../../ui/commands/commands.svelte";
import type { Notices } from "../../ui/notices.svelte";

/** What the course and the reference need of the IDE. */
export interface LearnHost {
  readonly doc: SketchDocument;
  readonly notices: Notices;
  readonly commands: Commands;
  /** Runs the open sketch, unless it is held back for having hung. */
  runAgain(): Promise<void>;
}
