// Importing Tone's index makes an audio context, so this file imports the class directly.
import { Context } from "tone/build/esm/core/context/Context.js";
import { LOOK_AHEAD_SECONDS } from "../../clock/clock";

interface FrozenTime {
  seconds: number;
  lookAhead: number;
}

/** Tone's view of the shared audio context. Each owner has its own, with its own transport, destination and timers. */
export class OwnedContext extends Context {
  /** The sources that have not ended. Tone disconnects some without stopping them, and those would never be freed. */
  readonly #sources = new Set<AudioScheduledSourceNode>();
  #frozen?: FrozenTime;

  /** `leadSeconds` is how far ahead of the present a note without a time is played. */
  constructor(
    context: AudioContext,
    private readonly leadSeconds: () => number,
  ) {
    super({ context: context as never, clockSource: "offline", updateInterval: 0.02 });
    context.onstatechange = null;
    // Sources dispose themselves by Tone's timers, so those keep to the usual look-ahead when the scheduler goes further.
    const runTimers = (Reflect.get(this, "_timeoutLoop") as () => void).bind(this);
    this.off("tick");
    this.on("tick", () =>
      this.reaching(Math.min(this.now(), this.currentTime + LOOK_AHEAD_SECONDS), runTimers),
    );
  }

  override get currentTime(): number {
    return this.#frozen?.seconds ?? super.currentTime;
  }

  override get lookAhead(): number {
    return this.#frozen?.lookAhead ?? this.leadSeconds();
  }

  /** Does nothing, because the scheduler decides the look-ahead. */
  override set lookAhead(_) {}

  override now(): number {
    return this.currentTime + this.lookAhead;
  }

  /**
   * Tone's timers assume that the look-ahead never changes, and its sources use them to dispose themselves. A timer
   * set while the look-ahead is shorter would fire early and cut the note, so the difference is added.
   */
  override setTimeout(callback: () => void, seconds: number): number {
    return super.setTimeout(callback, seconds + Math.max(0, LOOK_AHEAD_SECONDS - this.lookAhead));
  }

  /** Runs `body` with `now()` fixed at `horizonSeconds`. */
  reaching(horizonSeconds: number, body: () => void): void {
    const seconds = super.currentTime;
    this.#whileFrozen({ seconds, lookAhead: horizonSeconds - seconds }, body);
  }

  /** Runs `body` with the time standing still. The audio clock itself can move on between any two statements. */
  atOneInstant<Result>(body: () => Result): Result {
    return this.#whileFrozen({ seconds: this.currentTime, lookAhead: this.lookAhead }, body);
  }

  /** `await Tone.start()` must not hold up the picture until somebody clicks. */
  override resume(): Promise<void> {
    return Promise.resolve();
  }

  /** Does nothing, because all runs share the audio context. */
  override close(): Promise<void> {
    return Promise.resolve();
  }

  override createOscillator(): OscillatorNode {
    return this.#watch(super.createOscillator());
  }

  override createBufferSource(): AudioBufferSourceNode {
    return this.#watch(super.createBufferSource());
  }

  override createConstantSource(): ConstantSourceNode {
    return this.#watch(super.createConstantSource());
  }

  override workletsAreReady(): Promise<void> {
    return super.workletsAreReady();
  }

  stopSources(): void {
    for (const source of this.#sources) stopSource(source);
    this.#sources.clear();
  }

  #whileFrozen<Result>(frozen: FrozenTime, body: () => Result): Result {
    const outer = this.#frozen;
    this.#frozen = frozen;
    try {
      return body();
    } finally {
      this.#frozen = outer;
    }
  }

  #watch<Source extends AudioScheduledSourceNode>(source: Source): Source {
    this.#sources.add(source);
    source.onended = () => this.#sources.delete(source);
    return source;
  }
}

export function stopSource(source: AudioScheduledSourceNode): void {
  source.onended = null;
  source.disconnect();
  try {
    source.stop();
  } catch {
    // It was never started, and nothing can tell that beforehand.
  }
}
