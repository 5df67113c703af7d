import type { Clock } from "../clock/clock";
import { barSecondsOf } from "../clock/tempo-map";
import type { Scheduler } from "../scheduler/scheduler";
import { clamp } from "../numbers/clamp";
import type { AudioTimes } from "./audio-times";
import { pulsesPerBar } from "./clock-out";
import { PULSE, PULSES } from "./messages";
import { findPort, type PortList } from "./ports";
import { PulseCounter } from "./pulse-counter";

export interface ClockHost {
  readonly clock: Clock;
  readonly scheduler: Scheduler;
  /** Pauses the music, and lets what sounds ring out. */
  pauseMusic(): void;
  feed(): void;
}

/** A difference of phase is corrected by bending the tempo, over about this long and by at most `MOST_BEND`. */
const CATCH_UP_SECONDS = 1.5;
const MOST_BEND = 0.05;
/** If the music is further off than this, it jumps instead. */
const JUMP_SECONDS = 0.3;
/** The tempo is set twice a beat, and only if it is off by this share, because each change disturbs the echoes. */
const STEADY_SHARE = 0.0005;

/** Lets another device's clock lead the music, while the sketch asks for that. */
export class ClockIn {
  /** Every port's clock is tracked all the time, so that a sketch can join in at once. */
  readonly #counters = new Map<string, PulseCounter>();
  #pulses = 0;

  constructor(
    private readonly host: ClockHost,
    private readonly ports: () => PortList,
    private readonly times: AudioTimes,
  ) {}

  receive(bytes: number[], port: string, timeMs: number): void {
    if (!this.#counters.has(port)) this.#counters.set(port, new PulseCounter());
    const counter = this.#counters.get(port)!;
    const wasRunning = counter.state === "running";
    counter.receive(bytes, timeMs);
    const { scheduler, clock } = this.host;
    const { score } = scheduler;
    // After Stop in the IDE, only Run starts the music.
    if (
      !score?.midiClock ||
      score.sound.gate !== "open" ||
      this.#counterFor(score.midiClock.portName) !== counter
    )
      return;

    scheduler.externalClock.isStopped = counter.state === "stopped";
    if (counter.state === "stopped" && clock.playing) this.host.pauseMusic();
    if (bytes[0] !== PULSE) return;
    const bpm = counter.bpm && (counter.bpm * scheduler.tempo.beatUnit) / 4;
    if (counter.state !== "running") return this.#steer(bpm);

    const bars = counter.pulse / pulsesPerBar(scheduler.tempo);
    const behindSeconds = wasRunning && clock.playing ? this.#secondsBehind(bars, counter.pulseMs) : Infinity;
    if (Math.abs(behindSeconds) < JUMP_SECONDS)
      return this.#steer(bpm && bpm * (1 + clamp(behindSeconds / CATCH_UP_SECONDS, -MOST_BEND, MOST_BEND)));
    this.host.pauseMusic();
    scheduler.externalClock.bpm = bpm;
    scheduler.playFrom(bars);
    this.host.feed();
  }

  /** The music must not wait for a clock that has been unplugged. */
  portsChanged(): void {
    const { ports } = this.ports();
    for (const port of this.#counters.keys()) {
      if (ports.some(({ id }) => id === port)) continue;
      if (this.#counters.get(port)!.state === "stopped") this.host.scheduler.externalClock.isStopped = false;
      this.#counters.delete(port);
    }
  }

  /** The counter of the named port. Without a name, that of the first port that sent a clock. */
  #counterFor(portName: string | undefined): PulseCounter | undefined {
    if (portName === undefined) return [...this.#counters.values()][0];
    return this.#counters.get(findPort(this.ports(), "input", portName)?.id ?? "");
  }

  #secondsBehind(bars: number, atMs: number): number {
    const { clock, scheduler } = this.host;
    const zero = clock.audioSecondsAt(0);
    const seconds = zero === undefined ? clock.heardSeconds() : this.times.secondsAt(atMs) - zero;
    return (bars - scheduler.tempoMap.barsAt(seconds)) * barSecondsOf(scheduler.tempo);
  }

  #steer(bpm: number | undefined): void {
    const { externalClock } = this.host.scheduler;
    if (!bpm || (externalClock.bpm && ++this.#pulses % (PULSES / 2) !== 0)) return;
    if (!externalClock.bpm || Math.abs(bpm / externalClock.bpm - 1) > STEADY_SHARE) externalClock.bpm = bpm;
  }
}
