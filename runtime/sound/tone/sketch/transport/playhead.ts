export type TransportState = "started" | "stopped" | "paused";

/** A change of the transport's state, its position, or both. Its times are on the audio clock. */
export interface Move {
  state?: TransportState;
  ticks?: number;
  /** Whether it is a start without a time, which joins the music in phase. */
  joins?: boolean;
  /** From here on, the sketch reads the new state and position. */
  askedSeconds: number;
  /** Here it takes effect. That is later if the ticks in between have been played ahead. */
  seconds: number;
}

/** What the transport does from one move until the next. It begins at `bars` of the music, with these `ticks`. */
export interface Stretch extends Pick<Move, "askedSeconds" | "seconds"> {
  state: TransportState;
  bars: number;
  ticks: number;
  ticksPerBar: number;
  /** The transport's own `seconds` at the beginning. */
  elapsedSeconds: number;
  /** `looped` is the jump back at the end of the transport's loop. */
  cause: "unmoved" | "rewound" | "looped" | "moved";
}

/** What a playhead needs to know of the shared music. */
export interface Music {
  barsAt(seconds: number): number;
  secondsAt(bars: number): number;
  ticksPerBar(): number;
  secondsOfTicks(ticks: number): number;
  /** Brings ticks that lie past the end of the transport's loop into it. */
  withinLoop(ticks: number): number;
  hasLoops(): boolean;
}

export const ROUNDING = 1e-6;

const UNMOVED: Stretch = {
  state: "stopped",
  askedSeconds: -Infinity,
  seconds: -Infinity,
  bars: 0,
  ticks: 0,
  ticksPerBar: 1,
  elapsedSeconds: 0,
  cause: "unmoved",
};

/** The stretch's ticks at a position of the music. */
export function ticksIn({ state, bars, ticks, ticksPerBar }: Stretch, atBars: number): number {
  const exact = state === "started" ? ticks + Math.max(0, atBars - bars) * ticksPerBar : ticks;
  // Tone compares these with the whole ticks of its events.
  return Math.abs(exact - Math.round(exact)) < 100 * ROUNDING ? Math.round(exact) : exact;
}

function elapsedIn({ state, seconds, elapsedSeconds }: Stretch, atSeconds: number): number {
  return elapsedSeconds + (state === "started" ? Math.max(0, atSeconds - seconds) : 0);
}

/** Where Tone's transport is at any time. It is reckoned from the music's position, so the two never drift apart. */
export class Playhead {
  /** The recent ones, and last the one that is being played. */
  stretches = [UNMOVED];
  /** Those that have not taken effect, in their order. */
  moves: Move[] = [];

  constructor(private readonly music: Music) {}

  get current(): Stretch {
    return this.stretches.at(-1)!;
  }

  stateAt(seconds: number): TransportState {
    return this.#stretchAt(seconds).state;
  }

  ticksAt(seconds: number): number {
    return ticksIn(this.#stretchAt(seconds), this.music.barsAt(seconds));
  }

  elapsedAt(seconds: number): number {
    return elapsedIn(this.#stretchAt(seconds), seconds);
  }

  /** When the next multiple of `grid` ticks comes. Before the first start, that is the music's. Else 0, as in Tone. */
  nextMultiple(grid: number, seconds: number): number {
    const { music } = this;
    const stretch = this.#stretchAt(seconds);
    if (stretch.cause === "unmoved") {
      const gridBars = grid / music.ticksPerBar();
      const bars = Math.ceil(music.barsAt(seconds) / gridBars - ROUNDING) * gridBars;
      return bars > 0 ? music.secondsAt(bars) : 0;
    }
    if (stretch.state !== "started") return 0;
    const ticks = (Math.floor(this.ticksAt(seconds) / grid) + 1) * grid;
    return music.secondsAt(stretch.bars + (ticks - stretch.ticks) / stretch.ticksPerBar);
  }

  add(move: Move): void {
    // As in Tone, a stop calls off the starts and pauses that were to follow it.
    if (move.state === "stopped")
      this.moves = this.moves.filter(({ askedSeconds }) => askedSeconds <= move.askedSeconds);
    const index = this.moves.findLastIndex(({ askedSeconds }) => askedSeconds <= move.askedSeconds);
    const seconds = Math.max(move.seconds, this.moves[index]?.seconds ?? 0);
    this.moves.splice(index + 1, 0, { ...move, seconds });
  }

  /** The stretch that follows from a move. It is the same object if the move changes nothing. */
  after(stretch: Stretch, move: Move): Stretch {
    const { music } = this;
    const { state = stretch.state, askedSeconds, seconds } = move;
    if (changesNothing(stretch, move)) return stretch;
    const bars = Math.max(0, music.barsAt(seconds));
    const ticksPerBar = music.ticksPerBar();
    let ticks = move.state === "stopped" ? 0 : move.ticks;
    if (move.joins && stretch.cause === "unmoved") ticks ??= music.withinLoop(bars * ticksPerBar);
    if (move.joins && stretch.cause === "rewound" && music.hasLoops()) ticks ??= (bars % 1) * ticksPerBar;
    return {
      state,
      askedSeconds,
      seconds,
      bars,
      ticksPerBar,
      ticks: ticks ?? ticksIn(stretch, bars),
      elapsedSeconds: ticks === undefined ? elapsedIn(stretch, seconds) : music.secondsOfTicks(ticks),
      cause: move.state === "stopped" ? "rewound" : "moved",
    };
  }

  /** Begins the present stretch anew at a position of the music, in the present metre. */
  carryOn(bars: number, ticks = ticksIn(this.current, bars)): Stretch {
    const { current, music } = this;
    const from = Math.max(bars, current.bars);
    const seconds = music.secondsAt(from);
    return {
      ...current,
      askedSeconds: Math.min(seconds, music.secondsAt(bars)),
      seconds,
      bars: from,
      ticks,
      ticksPerBar: music.ticksPerBar(),
      elapsedSeconds: elapsedIn(current, seconds),
    };
  }

  forgetBefore(seconds: number): void {
    while ((this.stretches[1]?.seconds ?? Infinity) < seconds) this.stretches.shift();
  }

  #stretchAt(seconds: number): Stretch {
    const isAsked = ({ askedSeconds }: Pick<Move, "askedSeconds">): boolean =>
      askedSeconds <= seconds + ROUNDING;
    const asked = this.moves.filter(isAsked);
    if (asked.length === 0) return this.stretches.findLast(isAsked) ?? this.stretches[0]!;
    return asked.reduce((stretch, move) => this.after(stretch, move), this.current);
  }
}

function changesNothing({ state, cause }: Stretch, move: Move): boolean {
  if (move.state === "started") return state === "started";
  if (move.state === "paused") return state !== "started";
  // Much Tone code rewinds the transport before its first start.
  return cause === "unmoved" && !move.ticks;
}
