import type { getTransport } from "tone";
import type { Tempo } from "../../clock/tempo-map";
import { isBpm } from "../../clock/tempo-range";
import type { Caller } from "../../run/caller";
import type { AudioPosition } from "../../scheduler/audio-position";
import { intercept } from "./intercept";

/** Tone counts quarter notes, whatever the beat. */
const quartersPerMinute = ({ bpm, beatUnit }: Tempo): number => (bpm * 4) / beatUnit;
const quartersPerBar = ({ beatsPerBar, beatUnit }: Tempo): number => (beatsPerBar * 4) / beatUnit;

/**
 * An owner's Tone transport. Once the sketch has started it, it follows the shared clock for as long as its owner's
 * music plays. So `Tone.Loop` keeps its phase across runs, and each tick is played by exactly one run.
 */
export class OwnedTransport {
  #wanted = false;
  #running = false;
  #tempo!: Tempo;
  readonly #start: (seconds: number) => unknown;
  readonly #pause: (seconds: number) => unknown;
  /** Callbacks wait for Tone's tick to end, because that tick cannot be entered again if one of them hangs. */
  readonly #due: { callback: (seconds: number) => void; seconds: number }[] = [];
  readonly #executing = new Set<unknown>();

  constructor(
    private readonly transport: ReturnType<typeof getTransport>,
    private readonly caller: Caller,
    tempo: Tempo,
    positionBars: () => number,
  ) {
    this.#start = transport.start.bind(transport);
    this.#pause = transport.pause.bind(transport);
    this.setTempo(tempo);

    intercept(transport, "start", () => {
      this.#wanted = true;
      return transport;
    });
    for (const name of ["stop", "pause"]) {
      intercept(transport, name, (original, args) => {
        const wasRunning = this.#running;
        this.#wanted = this.#running = false;
        return wasRunning ? original(...args) : transport;
      });
    }
    for (const [name, timeIndex] of [
      ["schedule", 1],
      ["scheduleOnce", 1],
      ["scheduleRepeat", 2],
    ] as const) {
      intercept(transport, name, (original, args) => {
        const callback = args[0] as (seconds: number) => void;
        const time = args[timeIndex];
        if (!this.#running && typeof time === "string" && time.startsWith("+")) {
          args[timeIndex] =
            `${Math.ceil(positionBars() * this.#ticksPerBar) + transport.toTicks(time.slice(1))}i`;
        }
        // A repeat schedules its own next turns this way, and those must happen inside the tick.
        if (callback.name !== "bound invoke")
          args[0] = (seconds: number) => this.#due.push({ callback, seconds });
        return original(...args);
      });
    }
  }

  get #ticksPerBar(): number {
    return quartersPerBar(this.#tempo) * this.transport.PPQ;
  }

  /** Sets the tempo from `seconds` on, which gives note values such as `"8n"` their length. */
  setTempo(tempo: Tempo, seconds = 0): void {
    this.#tempo = tempo;
    this.transport.timeSignature = quartersPerBar(tempo);
    const { bpm } = this.transport;
    if (seconds === 0) bpm.cancelScheduledValues(0);
    if (Math.abs(bpm.getValueAtTime(seconds) - quartersPerMinute(tempo)) > 1e-6) {
      bpm.setValueAtTime(quartersPerMinute(tempo), seconds);
    }
  }

  /** The transport's tempo, if the sketch has changed it since `setTempo`. */
  changedTempo(seconds: number): Tempo | undefined {
    const { beatUnit } = this.#tempo;
    const bpm = Number(((this.transport.bpm.getValueAtTime(seconds) * beatUnit) / 4).toFixed(6));
    const beatsPerBar = ((this.transport.timeSignature as number) * beatUnit) / 4;
    const same = Math.abs(bpm - this.#tempo.bpm) < 1e-5 && beatsPerBar === this.#tempo.beatsPerBar;
    if (same || !isBpm(bpm) || !(beatsPerBar > 0)) return undefined;
    this.#tempo = { bpm, beatsPerBar, beatUnit };
    return this.#tempo;
  }

  /**
   * Runs the transport from `audioPosition` on, if the sketch has started it. Without a position, it pauses at
   * `seconds`.
   */
  follow(audioPosition: AudioPosition | undefined, seconds: number): void {
    if (!audioPosition) {
      if (this.#running) this.#pause(seconds);
      this.#running = false;
      return;
    }
    this.setTempo(audioPosition.tempo, audioPosition.audioSeconds);
    if (this.#running || !this.#wanted) return;
    this.#running = true;

    const { transport } = this;
    const exact = audioPosition.bars * this.#ticksPerBar;
    let ticks = Math.ceil(exact - 1e-6);
    const startSeconds =
      audioPosition.audioSeconds +
      ((ticks - exact) * 60) / quartersPerMinute(audioPosition.tempo) / transport.PPQ;
    if (transport.loop) {
      const first = transport.toTicks(transport.loopStart);
      const end = transport.toTicks(transport.loopEnd);
      if (ticks >= end && end > first) ticks = first + ((ticks - first) % (end - first));
    }
    // With a tempo event exactly there, Tone finds the first tick's time without rounding, and does not skip it.
    transport.bpm.setValueAtTime(quartersPerMinute(audioPosition.tempo), startSeconds);
    transport.setTicksAtTime(ticks, startSeconds);
    this.#start(startSeconds);
  }

  /** Calls the callbacks that came due in the last tick. */
  deliver(): void {
    for (;;) {
      const index = this.#due.findIndex(({ callback }) => !this.#executing.has(callback));
      if (index < 0) return;
      const { callback, seconds } = this.#due.splice(index, 1)[0]!;
      this.#executing.add(callback);
      this.caller.call(callback, seconds);
      this.#executing.delete(callback);
    }
  }
}
