import type { Engine } from "../engine/engine";
import type { Report } from "../protocol/reports";

const REPORT_MS = 500;

/** Measures how the sandbox keeps up. It exists only while the page shows the figures. */
export class HealthMeter {
  #sinceMs: number;
  #framesBefore: number;
  #drawingMs = 0;
  #voices = 0;

  constructor(
    private readonly engine: Pick<Engine, "clock" | "stage" | "views">,
    private readonly nowMs: () => number,
    private readonly send: (report: Report) => void,
  ) {
    this.#sinceMs = nowMs();
    this.#framesBefore = engine.stage.frameCount;
  }

  /** Does work that is part of drawing a frame. */
  time<Result>(work: () => Result): Result {
    const startMs = this.nowMs();
    const result = work();
    this.#drawingMs += this.nowMs() - startMs;
    return result;
  }

  tick(): void {
    const { clock, stage, views } = this.engine;
    this.#voices = Math.max(this.#voices, views.history.since(Infinity).length);
    const nowMs = this.nowMs();
    if (nowMs - this.#sinceMs < REPORT_MS) return;
    const frames = stage.frameCount - this.#framesBefore;
    const health = {
      frameMs: this.#drawingMs / Math.max(1, frames),
      framesPerSecond: (1000 * frames) / (nowMs - this.#sinceMs),
      lateNotes: clock.lateNotes,
      voices: this.#voices,
    };
    this.send({ kind: "health", health });
    this.#sinceMs = nowMs;
    this.#framesBefore = stage.frameCount;
    this.#drawingMs = this.#voices = 0;
  }
}
