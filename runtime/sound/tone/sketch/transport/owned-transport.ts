import { CATCH_UP_SECONDS } from "../../../../clock/clock";
import type { Caller } from "../../../../run/caller";
import type { AudioPosition } from "../../../../scheduler/audio-position";
import type { TransportTempo } from "../../transport-tempo";
import { Arrangement, hasOneShotBefore, type SyncedSource } from "./arrangement";
import { TransportCallbacks } from "./callbacks";
import { replaceClock } from "./clock-stand-in";
import { partsOf, type Transport } from "./internals";
import { type Move, type Music, Playhead, ROUNDING, type Stretch, ticksIn } from "./playhead";
import { RelativeTimes } from "./relative-times";
import { addedMoves, type EarlyMove } from "./set-up-moves";
import { type BegunCurve, JITTER_SECONDS, TempoCurve } from "./tempo-curve";

export interface TransportHost {
  /** How far the music is scheduled, or where it will begin. */
  upcoming(): Pick<AudioPosition, "bars" | "audioSeconds">;
  hasLoops(): boolean;
  isSettingUp(): boolean;
  sources(): SyncedSource[];
}

/** What a run's transport leaves to the next run's. */
interface Legacy {
  stretches: Stretch[];
  moves: Move[];
  earlyMoves: EarlyMove[];
  arrangement: Arrangement;
  tempoCurve: BegunCurve | undefined;
  wasInterrupted: boolean;
  wasMovedLater: boolean;
  /** Whether it stands still because its piece is over, and not because somebody paused it. */
  isOver: boolean;
}

/** Tone's manual starts the transport this little ahead for safety. Beside loops, that counts as no time. */
const SAFETY_SECONDS = 0.2;
/** A start waits this long, so that its first callbacks are not late. */
const SOONEST_SECONDS = 0.02;
const AFTER_TICK_SECONDS = 1e-5;

const STILL_PAUSED =
  "Tone's transport stays paused, since a start() that has not changed is not applied again. Press Restart to begin anew.";

/**
 * An owner's Tone transport. It plays for as long as its owner's music does, up to the scheduler's cursor, so each tick
 * is played by exactly one run.
 */
export class OwnedTransport {
  readonly relativeTimes: RelativeTimes;
  readonly #callbacks: TransportCallbacks;
  readonly #arrangement = new Arrangement();
  readonly #tempoCurve: TempoCurve;
  readonly #earlyMoves: EarlyMove[] = [];
  #playhead: Playhead;
  /** How far it has played. Undefined while its music does not play. */
  #position: AudioPosition | undefined;
  #nextTick = 0;
  #hasBegun = false;
  #isArranged = false;
  /** Whether a handler, a timer or a callback has moved it. */
  #wasMovedLater = false;
  #mayReplay = true;
  #legacy: Legacy | undefined;

  constructor(
    private readonly transport: Transport,
    private readonly tempo: TransportTempo,
    private readonly caller: Caller,
    private readonly host: TransportHost,
  ) {
    this.#playhead = new Playhead(this.#music);

    this.#tempoCurve = new TempoCurve(transport);
    this.#callbacks = new TransportCallbacks(transport, caller);
    this.relativeTimes = new RelativeTimes(transport, this.#callbacks, {
      baseTicks: () => (this.#isArranged ? this.#playhead.ticksAt(transport.now()) : undefined),
    });
    replaceClock(transport, {
      playhead: () => this.#playhead,
      move: (change, time) => this.#ask(change, time),
      ticksForRepeats: () =>
        this.#position && this.#playhead.current.state === "started" && !this.#callbacks.catchesUp
          ? this.#nextTick
          : this.#playhead.ticksAt(transport.now()),
    });
  }

  /** Carries on from the last run's transport. `mayReplay` is false for a run that the user did not ask for. */
  succeed(last: OwnedTransport | undefined, mayReplay: boolean): void {
    this.#legacy = last && last.#bequeath();
    this.#mayReplay = mayReplay || (last !== undefined && !last.#hasBegun && last.#mayReplay);
  }

  /** Plays up to `position`. Without one, its music has paused or passed to another run at `seconds`. */
  follow(position: AudioPosition | undefined, seconds: number): void {
    const last = this.#position;
    const hasSkipped = position && last && position.audioSeconds - last.audioSeconds > CATCH_UP_SECONDS + 1;
    if (last && (!position || hasSkipped) && this.#playhead.current.state === "started")
      this.#emit("pause", seconds);
    this.#position = position;
    if (!position) return this.#callbacks.catchUp();

    if (!this.#hasBegun) this.#begin(position);
    else if (!last || hasSkipped) this.#resume(position, true);
    else if (this.#playhead.current.ticksPerBar !== this.tempo.ticksPerBar)
      this.#playhead.stretches.push(this.#playhead.carryOn(last.bars));
    this.#callbacks.catchUp();
    while (this.#step()) this.#callbacks.catchUp();
    this.#playhead.forgetBefore(this.transport.immediate() - CATCH_UP_SECONDS);
  }

  readonly #music: Music = {
    barsAt: (seconds) => {
      if (this.#position && seconds <= this.#position.audioSeconds) return this.#position.barsAt(seconds);
      const { bars, audioSeconds } = this.#position ?? this.host.upcoming();
      const { bpm } = this.transport;
      return bars + (bpm.getTicksAtTime(seconds) - bpm.getTicksAtTime(audioSeconds)) / this.tempo.ticksPerBar;
    },
    secondsAt: (atBars) => {
      if (this.#position && atBars <= this.#position.bars) return this.#position.secondsAt(atBars);
      const { bars, audioSeconds } = this.#position ?? this.host.upcoming();
      const { bpm } = this.transport;
      return bpm.getTimeOfTick(bpm.getTicksAtTime(audioSeconds) + (atBars - bars) * this.tempo.ticksPerBar);
    },
    ticksPerBar: () => this.tempo.ticksPerBar,
    secondsOfTicks: (ticks) => (ticks * 60) / this.transport.bpm.value / this.transport.PPQ,
    withinLoop: (ticks) => {
      const { _loopStart: first, _loopEnd: end } = partsOf(this.transport);
      return this.transport.loop && ticks >= end && end > first
        ? first + ((ticks - first) % (end - first))
        : ticks;
    },
    hasLoops: () => this.host.hasLoops(),
  };

  #bequeath(): Legacy | undefined {
    if (!this.#hasBegun) return this.#legacy;
    const { stretches, moves, current } = this.#playhead;
    const standsStill = current.state !== "started" && moves.length === 0;
    return {
      stretches: [...stretches],
      moves: [...moves],
      earlyMoves: this.#earlyMoves,
      arrangement: this.#arrangement,
      tempoCurve: this.#tempoCurve.begun,
      wasInterrupted: !this.#position,
      wasMovedLater: this.#wasMovedLater,
      isOver: standsStill && (current.state === "stopped" || !this.#wasMovedLater),
    };
  }

  /** Takes a call of `start`, `stop` or `pause`, or a new position. */
  #ask(change: Pick<Move, "state" | "ticks">, time: unknown): void {
    const { transport } = this;
    const now = transport.now();
    const askedSeconds = transport.toSeconds(time as number);
    if (this.#callbacks.isInTick && !change.state) return this.#loopBack(change.ticks!, askedSeconds);

    const delaySeconds = askedSeconds - now < JITTER_SECONDS ? 0 : askedSeconds - now;
    if (this.#hasBegun) this.#wasMovedLater = true;
    else {
      const grid =
        typeof time === "string" && time.startsWith("@") ? transport.toTicks(time.slice(1)) : undefined;
      const isOfSetUp = this.host.isSettingUp();
      this.#earlyMoves.push({ ...change, delaySeconds: grid ? 0 : delaySeconds, grid, isOfSetUp });
    }
    // A callback is given a time before `now`, and means it.
    const fromSeconds = this.#hasBegun ? Math.max(askedSeconds, transport.immediate()) : now + delaySeconds;
    this.#addMove(change, fromSeconds, delaySeconds);
  }

  #addMove(change: Pick<Move, "state" | "ticks">, askedSeconds: number, delaySeconds: number): void {
    const isStart = change.state === "started";
    const isUntimed = delaySeconds === 0 || (delaySeconds <= SAFETY_SECONDS && this.host.hasLoops());
    const seconds = Math.max(
      askedSeconds,
      this.#callbacks.lastPlayedSeconds + AFTER_TICK_SECONDS,
      isStart && this.#wasMovedLater ? this.transport.immediate() + SOONEST_SECONDS : 0,
    );
    this.#playhead.add({ ...change, joins: isStart && isUntimed, askedSeconds, seconds });
  }

  #loopBack(ticks: number, seconds: number): void {
    const playhead = this.#playhead;
    const stretch = playhead.after(playhead.current, { ticks, seconds, askedSeconds: seconds });
    playhead.stretches.push({ ...stretch, cause: "looped" });
    this.#callbacks.looped(ticks);
    this.#nextTick = Math.floor(ticks) + 1;
  }

  /** The owner's music begins. The moves so far were only for the set-up to read, and are now made in earnest. */
  #begin(position: AudioPosition): void {
    const { audioSeconds } = position;
    this.#hasBegun = true;
    this.#playhead = new Playhead(this.#music);
    this.#tempoCurve.begin(audioSeconds, this.#legacy?.tempoCurve);

    const legacy = this.#legacy;
    const startsItself = this.#earlyMoves.some(({ state }) => state === "started");
    const playsAgain = legacy?.isOver && startsItself && this.#mayReplay;
    const added = legacy && !playsAgain ? addedMoves(this.#earlyMoves, legacy.earlyMoves) : undefined;
    if (legacy && added) this.#inherit(legacy, position);
    else this.#legacy = undefined;
    if (this.#playhead.current.state === "paused" && startsItself && this.#mayReplay && added?.length === 0)
      this.caller.warn(STILL_PAUSED);

    for (const { delaySeconds, grid, state, ticks } of added ?? this.#earlyMoves) {
      const onGrid = grid ? this.#playhead.nextMultiple(grid, audioSeconds) : 0;
      const isForSafety = state === "started" && delaySeconds <= SAFETY_SECONDS && this.host.hasLoops();
      const seconds = Math.max(onGrid, audioSeconds + (isForSafety ? 0 : delaySeconds));
      this.#addMove({ state, ticks }, seconds, onGrid > audioSeconds ? Infinity : seconds - audioSeconds);
    }
  }

  #inherit({ stretches, moves, wasInterrupted, wasMovedLater }: Legacy, position: AudioPosition): void {
    const playhead = this.#playhead;
    const { ticksPerBar } = this.tempo;
    // It keeps its bar when the metre is edited.
    playhead.stretches = stretches.map((each) => ({
      ...each,
      ticks: (each.ticks * ticksPerBar) / each.ticksPerBar,
      ticksPerBar,
    }));
    playhead.moves = moves;
    this.#wasMovedLater = wasMovedLater;
    if (playhead.current.cause !== "unmoved") this.#resume(position, wasInterrupted);
  }

  /** Goes on with the present stretch at the cursor, which a Stop has moved back to what was heard. */
  #resume({ bars }: AudioPosition, wasInterrupted: boolean): void {
    const playhead = this.#playhead;
    const { stretches } = playhead;
    while (stretches.length > 1 && playhead.current.cause === "looped" && playhead.current.bars > bars)
      stretches.pop();
    const stretch = playhead.carryOn(bars, this.#music.withinLoop(ticksIn(playhead.current, bars)));
    if (wasInterrupted) stretch.elapsedSeconds = this.#music.secondsOfTicks(stretch.ticks);
    this.#enter(stretch, { mayWait: this.#mayReplay && !this.#isArranged, isAfterStop: false });
  }

  /** Makes the next move or plays the next tick, if that comes before the cursor. */
  #step(): boolean {
    const position = this.#position;
    if (!position) return false;
    const { current, moves } = this.#playhead;
    const bars = current.bars + (this.#nextTick - current.ticks) / current.ticksPerBar;
    const isTickDue =
      current.state === "started" && (position.bars - bars) * current.ticksPerBar > 100 * ROUNDING;
    const tickSeconds = isTickDue ? position.secondsAt(bars) : position.audioSeconds;
    if (moves[0] && moves[0].seconds <= tickSeconds + ROUNDING) this.#make(moves.shift()!);
    else if (isTickDue) this.#callbacks.playTick(this.#nextTick++, tickSeconds);
    else return false;
    return true;
  }

  #make(move: Move): void {
    const before = this.#playhead.current;
    const stretch = this.#playhead.after(before, move);
    if (stretch === before) return;
    // Synced sources look at the position from before the move.
    if (stretch.state === "paused" && before.state === "started") this.#emit("pause", move.seconds);
    else if (move.state === "stopped" || before.state === "started") this.#emit("stop", move.seconds);
    const joins = Boolean(move.joins) && move.ticks === undefined;
    this.#enter(stretch, {
      mayWait: joins && before.cause === "unmoved" && (this.#mayReplay || this.#wasMovedLater),
      isAfterStop: joins && before.cause === "rewound",
    });
  }

  /** With `mayWait`, a timeline that is over begins again at the next bar line. */
  #enter(given: Stretch, { mayWait, isAfterStop }: { mayWait: boolean; isAfterStop: boolean }): void {
    const isStarted = given.state === "started";
    const isOver = (isStarted || this.#legacy) && this.#arrange(given, mayWait && isStarted);
    const missesStart = isAfterStop && hasOneShotBefore(this.transport, given.ticks);
    const stretch = isOver || missesStart ? this.#fromNextBar(given) : given;
    this.#playhead.stretches.push(stretch);
    this.#nextTick = Math.ceil(ticksIn(stretch, stretch.bars));
    if (isStarted) this.#emit("start", stretch.seconds, this.#music.secondsOfTicks(stretch.ticks));
  }

  /** Returns true if the whole timeline is over. */
  #arrange(stretch: Stretch, mayReplay: boolean): boolean {
    if (this.#isArranged) return false;
    const isOver = this.#arrangement.join(this.transport, {
      ticks: ticksIn(stretch, stretch.bars),
      ticksPerBar: stretch.ticksPerBar,
      mayReplay,
      last: this.#legacy?.arrangement,
      placements: this.relativeTimes.takePlacements(),
      sources: this.host.sources(),
    });
    this.#isArranged = true;
    this.#legacy = undefined;
    return isOver;
  }

  #fromNextBar(stretch: Stretch): Stretch {
    const bars = Math.ceil(stretch.bars - ROUNDING);
    const seconds = this.#music.secondsAt(bars);
    const ticks = this.#earlyMoves.find((move) => move.ticks !== undefined)?.ticks ?? 0;
    const waitSeconds = seconds - stretch.seconds;
    this.#playhead.moves = this.#playhead.moves.map((move) => ({
      ...move,
      askedSeconds: move.askedSeconds + waitSeconds,
      seconds: move.seconds + waitSeconds,
    }));
    return { ...stretch, bars, seconds, ticks, elapsedSeconds: this.#music.secondsOfTicks(ticks) };
  }

  #emit(event: "start" | "stop" | "pause", ...args: number[]): void {
    this.caller.call(() => this.transport.emit(event, ...args), undefined);
  }
}
