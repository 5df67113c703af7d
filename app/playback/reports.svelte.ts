import type { DeclaredLoop, LogEntry, StatePiece, Status } from "../../sandbox/protocol/reports";
import { ConsoleLog } from "./console-log.svelte";
import { Faults } from "./faults.svelte";
import { ClockFollower } from "./frame/clock-follower";
import type { SandboxControls } from "./frame/sandbox";

const AT_REST: Status = {
  transport: "idle",
  sound: "locked",
  bpm: 120,
  beatsPerBar: 4,
  tempoOverridden: false,
  bars: 0,
  musicSeconds: 0,
  timeMs: 0,
  keyboardOverrides: {},
  songs: [],
  litNotes: [],
  loops: [],
  level: 0,
  beatsToSwap: null,
  computerKeyboard: false,
  usesMidi: false,
};
/** A sandbox that has sent no status for this long may be hanging. */
const SILENCE_MS = 2_000;

/** What the sandbox has reported, kept for the page to show. It outlives any one sandbox. */
export class Reports {
  status = $state.raw(AT_REST);
  /** Unlike the status, this is a new object only when it has changed. */
  keyboardOverrides = $state.raw(AT_REST.keyboardOverrides);
  pieces = $state.raw<StatePiece[]>([]);
  /** The run that has those pieces. */
  piecesRunId = $state(0);
  /** Those of the last run that took over. */
  loops = $state.raw<DeclaredLoop[]>([]);
  loopsRunId = $state(0);
  readonly log = new ConsoleLog();
  readonly faults = new Faults();
  readonly clock = new ClockFollower(() => performance.now());
  #heardAtMs: number | undefined;

  constructor(sandbox: SandboxControls) {
    sandbox.on("status", ({ status }) => this.#takeStatus(status));
    sandbox.on("logs", ({ entries }) => this.addLogs(entries));
    sandbox.on("loops", ({ loops, runId }) => ([this.loops, this.loopsRunId] = [loops, runId]));
    sandbox.on("state", ({ pieces, runId }) => {
      this.pieces = pieces;
      this.piecesRunId = runId;
    });
  }

  get isSilent(): boolean {
    return this.#heardAtMs !== undefined && performance.now() - this.#heardAtMs > SILENCE_MS;
  }

  addLogs(entries: LogEntry[]): void {
    this.log.add(entries);
    this.faults.addLogs(entries);
  }

  /** Forgets what the runs so far have logged and kept. */
  clear(): void {
    this.log.clear();
    this.faults.clear();
    this.pieces = [];
  }

  #takeStatus(status: Status): void {
    this.status = status;
    this.#heardAtMs = performance.now();
    if (status.transport !== "idle") this.clock.note(status);
    if (JSON.stringify(status.keyboardOverrides) !== JSON.stringify(this.keyboardOverrides))
      this.keyboardOverrides = status.keyboardOverrides;
  }
}
