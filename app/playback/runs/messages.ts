// What goes into the run machine, and what comes out. All of it is plain data.
import type { AssetFile } from "../../../sandbox/protocol/commands";
import type { Program } from "../../../sandbox/protocol/program";
import type { Problem, RunOutcome } from "../../../sandbox/protocol/reports";
import type { Sketch } from "../../document/sketch/sketch";
import type { SketchCompilation } from "../compiler/compiler";
import type { Failure } from "../frame/sandbox-frame";

/**
 * Why a sketch is run.
 * - `open`: it was opened. The stage is reset first, and it is held back if it has hung before.
 * - `run`: the user asked for it.
 * - `typing`: the user paused in typing. If it is refused, the console and the editor do not say so.
 * - `slider`: a slider moved. It is the run in charge with one number changed, and has no verdict.
 * - `move`: it follows the open sketch on the bar, with the clock going on. If it is refused, nothing changes.
 */
export type Cause = "open" | "run" | "typing" | "slider" | "move";

export interface Order {
  /** Each order's is higher than the last one's. */
  id: number;
  cause: Cause;
  sketch: Sketch;
  at: "now" | "bar";
  /** Those of a move's sketch. */
  assets?: AssetFile[];
  /** The ids of pieces of state that are to start afresh. */
  reset?: string[];
}

/** What became of the user's latest request. */
export type Verdict =
  { kind: "none" | "working" | "took-over" } | { kind: "refused"; problem?: Problem; suspects?: string[] };

export type Input =
  // From the user and the document.
  | { kind: "order"; order: Order }
  | { kind: "call off move" | "stop" | "reset" }
  | { kind: "network"; isAllowed: boolean }
  | { kind: "renamed"; sketchId: string }
  /** Each is followed by one "assets arrived". Runs wait for that. */
  | { kind: "assets coming" }
  | { kind: "assets arrived"; files: AssetFile[] | undefined }
  // Answers to effects.
  | { kind: "hang checked"; id: number; hasHung: boolean }
  | { kind: "compiled"; id: number; compilation: SketchCompilation }
  | { kind: "bar line"; id: number }
  | { kind: "answered"; id: number; outcome: RunOutcome }
  | { kind: "reset done" | "state saved" | "sandbox opened" }
  | { kind: "sandbox unavailable"; reason: string }
  // From the sandbox and its watchdog.
  | { kind: "checkpoint"; id: number; saved: unknown }
  | { kind: "sandbox failed"; failure: Failure }
  /** It is too busy to answer a command that cannot wait, such as Stop. */
  | { kind: "sandbox unresponsive" };

export type Effect =
  // Work that is answered by an input.
  | { kind: "check hang" | "compile" | "await bar line"; order: Order }
  /** A move that needs another network setting starts in a new sandbox. */
  | { kind: "send"; order: Order; program: Program; isInNewSandbox: boolean }
  | { kind: "reset" | "save state" }
  | { kind: "open sandbox"; network: boolean }
  // Commands to the sandbox.
  | { kind: "close sandbox" | "withdraw" | "stop" }
  | { kind: "resume"; program: Program; saved: unknown; stopped: boolean }
  | { kind: "set assets"; files: AssetFile[] }
  // Hang marks.
  | { kind: "mark running"; sketchId: string | undefined }
  | { kind: "mark hung" }
  // News for the page.
  | { kind: "log"; problems: Problem[] }
  | { kind: "took over"; order: Order }
  | { kind: "show refusal"; outcome: RunOutcome }
  /** A move that had entered the sandbox is over. */
  | { kind: "move ended"; hasTakenOver: boolean }
  /** The last word on an order. Each gets exactly one. */
  | { kind: "settle"; id: number; outcome: RunOutcome; wasCalledOff: boolean };
