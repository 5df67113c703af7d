import { clamp } from "../numbers/clamp";
import type { SongPlayer } from "./song-player";

/** A number is a track's index, and its setting is whether that track is muted. */
type Setting = "loop" | "speed" | number;

/** A seek to `to` seconds, a play or pause, or both. */
export interface SongMove {
  to?: number;
  play?: boolean;
  /** Puts the play or the pause off. */
  afterSeconds?: number;
}

export function makeMove(player: SongPlayer, { to, play, afterSeconds }: SongMove): void {
  if (to !== undefined) player.seek(to);
  if (play === false) player.pause(afterSeconds);
  // A seek to the very end must not start the song again.
  else if (play && (to === undefined || !player.ended)) player.play(afterSeconds);
}

const DEFAULTS: Record<string, unknown> = { loop: false, speed: 1 };

/**
 * One run's settings for a song, and its calls of play, pause and seek. During set-up they wait for the swap. There
 * they are treated like state: those that equal the last set-up's change nothing, and edited ones are applied.
 */
export class SongSettings {
  #pending: { settings: Map<Setting, unknown>; moves: SongMove[] } | undefined = {
    settings: new Map(),
    moves: [],
  };

  constructor(private readonly player: SongPlayer) {}

  /** Where the song is, or will be at the swap. */
  get expected(): { position: number; playing: boolean } {
    const { player } = this;
    const moves = this.#pending && this.#movesAreNew() ? this.#pending.moves : [];
    const to = moves.findLast((move) => move.to !== undefined)?.to;
    return {
      position: to === undefined ? player.position : clamp(to, 0, player.duration),
      playing:
        moves.findLast((move) => move.play || (move.play === false && !move.afterSeconds))?.play ??
        player.playing,
    };
  }

  get(setting: Setting): unknown {
    const live = typeof setting === "number" ? this.player.mutedTracks.has(setting) : this.player[setting];
    return this.#pending ? (this.#pending.settings.get(setting) ?? DEFAULTS[setting] ?? false) : live;
  }

  set(setting: Setting, value: unknown): void {
    if (this.#pending) this.#pending.settings.set(setting, value);
    else if (typeof setting === "number") this.player.mutedTracks[value ? "add" : "delete"](setting);
    else Object.assign(this.player, { [setting]: value });
  }

  move(move: SongMove): void {
    if (this.#pending) this.#pending.moves.push(move);
    else makeMove(this.player, move);
  }

  /** Applies what set-up asked for. Call it when the run's music takes over. */
  apply(): void {
    const { player } = this;
    if (!this.#pending) return;
    const { settings, moves } = this.#pending;
    const movesAreNew = this.#movesAreNew() || player.ended;
    const before = player.lastSetUp.settings;
    player.lastSetUp = { settings, moves };
    this.#pending = undefined;
    for (const setting of new Set([...settings.keys(), ...before.keys()]) as Set<Setting>) {
      const value = settings.get(setting);
      if (value !== before.get(setting)) this.set(setting, value ?? DEFAULTS[setting] ?? false);
    }
    if (movesAreNew) for (const move of moves) makeMove(player, move);
  }

  #movesAreNew(): boolean {
    const { moves } = this.#pending!;
    return JSON.stringify(moves) !== JSON.stringify(this.player.lastSetUp.moves);
  }
}
