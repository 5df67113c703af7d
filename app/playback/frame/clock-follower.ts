import type { ClockReading } from "../../../sandbox/protocol/commands";
import type { Status } from "../../../sandbox/protocol/reports";

/** Follows the sandbox's clock from the page, so that the clock outlives the sandbox. */
export class ClockFollower {
  #last?: { status: Status; atMs: number };

  constructor(private readonly nowMs: () => number) {}

  note(status: Status): void {
    this.#last = { status, atMs: this.nowMs() };
  }

  /** Settles when the next bar line is heard. */
  nextBar(): Promise<void> {
    const { bars, barsPerSecond } = this.read();
    return new Promise((resolve) => setTimeout(resolve, (1000 * (Math.ceil(bars) - bars)) / barsPerSecond));
  }

  /** Where the clock would be by now. */
  read(): ClockReading {
    if (!this.#last) return { timeMs: 0, musicSeconds: 0, bars: 0, barsPerSecond: 0, songs: [] };
    const { status, atMs } = this.#last;
    const elapsedMs = this.nowMs() - atMs;
    const playedSeconds = status.transport === "playing" ? elapsedMs / 1000 : 0;
    const barsPerSecond = status.bpm / 60 / status.beatsPerBar;
    return {
      timeMs: status.timeMs + elapsedMs,
      barsPerSecond,
      overridingBpm: status.tempoOverridden ? status.bpm : undefined,
      musicSeconds: status.musicSeconds + playedSeconds,
      bars: status.bars + playedSeconds * barsPerSecond,
      songs: status.songs.map((song) => ({
        ...song,
        position: song.position + (song.playing ? playedSeconds * song.speed : 0),
      })),
    };
  }
}
