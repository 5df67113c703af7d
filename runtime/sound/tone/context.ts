// Importing Tone's index makes an audio context, so this file imports the class directly.
import { Context } from "tone/build/esm/core/context/Context.js";
import { LOOK_AHEAD_SECONDS } from "../../clock/clock";
import { intercept } from "./intercept";

interface FrozenTime {
  seconds: number;
  lookAhead: number;
}

/** Tone's view of the shared audio context. Each owner has its own, with its own transport, destination and timers. */
export class OwnedContext extends Context {
  /**
   * Maps each source that has not ended to the time of its start. Tone disconnects some without stopping them, and
   * those would never be freed.
   */
  readonly #sources = new Map<AudioScheduledSourceNode, number>();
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

  override setInterval(callback: () => void, seconds: number): number {
    return this.reaching(this.currentTime + LOOK_AHEAD_SECONDS, () => super.setInterval(callback, seconds));
  }

  /** Tone takes the context of an export for an offline one, which has no such method. */
  override createMediaStreamSource(stream: MediaStream): MediaStreamAudioSourceNode {
    return (this.rawContext as AudioContext).createMediaStreamSource(stream);
  }

  /** Runs `body` with `now()` fixed at `horizonSeconds`. */
  reaching<Result>(horizonSeconds: number, body: () => Result): Result {
    const seconds = super.currentTime;
    return this.#whileFrozen({ seconds, lookAhead: horizonSeconds - seconds }, body);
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

  /** Does nothing, since a sketch that swaps one context for another gets this same one again. */
  override dispose(): this {
    return this;
  }

  /** Disposes it for good. */
  end(): void {
    super.dispose();
    this.dropSourcesAfter(-Infinity);
  }

  /** Calls off the sources that are to start after this time. */
  dropSourcesAfter(seconds: number): void {
    for (const [source, startSeconds] of this.#sources) {
      if (startSeconds <= seconds) continue;
      stopSource(source);
      this.#sources.delete(source);
    }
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
    this.#sources.set(source, 0);
    // A signal's constant source is no note, whenever it starts.
    if (!(source instanceof ConstantSourceNode)) {
      intercept(source, "start", (original, args) => {
        this.#sources.set(source, Number(args[0] ?? 0));
        return original(...args);
      });
    }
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
