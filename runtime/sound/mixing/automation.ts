/** Long enough not to click, short enough not to be heard as a glide. */
export const STEP_SECONDS = 0.004;

interface AutomationPoint {
  seconds: number;
  value: number;
}

/**
 * One value over time, as straight lines between points, and the audio parameters that follow it.
 * It keeps its own points because a parameter cannot say what it will be, and may not exist yet.
 */
export class Automation {
  readonly #context: BaseAudioContext;
  readonly #followers = new Map<AudioParam, (value: number) => number>();
  #points: [AutomationPoint, ...AutomationPoint[]];

  constructor(context: BaseAudioContext, value: number) {
    this.#context = context;
    this.#points = [{ seconds: 0, value }];
  }

  /** The highest value from now on. */
  get highest(): number {
    const now = this.#context.currentTime;
    return this.#points.reduce(
      (highest, { seconds, value }) => (seconds > now ? Math.max(highest, value) : highest),
      this.valueAt(now),
    );
  }

  valueAt(seconds: number): number {
    const index = this.#points.findLastIndex((point) => point.seconds <= seconds);
    const before = this.#points[index] ?? this.#points[0];
    const after = this.#points[index + 1];
    if (!after || after === before) return before.value;
    const progress = (seconds - before.seconds) / (after.seconds - before.seconds);
    return before.value + (after.value - before.value) * progress;
  }

  /** Makes a parameter follow this value from now on, including the points that are already set. */
  drive(param: AudioParam, convert: (value: number) => number = (value) => value): void {
    const now = this.#context.currentTime;
    this.#followers.set(param, convert);
    param.value = convert(this.valueAt(now));
    const coming = this.#points.filter((point) => point.seconds > now);
    if (coming.length > 0) param.setValueAtTime(convert(this.valueAt(now)), now);
    for (const { value, seconds } of coming) param.linearRampToValueAtTime(convert(value), seconds);
  }

  /**
   * Reaches `value` at `seconds`, in a short step. With `ramp`, it glides from the previous point instead. Later
   * points are dropped.
   */
  set(value: number, seconds: number, ramp: boolean = false): void {
    const now = this.#context.currentTime;
    if (now === 0 && seconds <= 0) return this.#startAt(value);

    const to = Math.max(seconds, now + STEP_SECONDS);
    const previous = ramp ? this.#points.findLast((point) => point.seconds < to)?.seconds : undefined;
    const from = Math.max(now, Math.min(previous ?? to, to - STEP_SECONDS));
    const start = this.valueAt(from);
    const interrupts = this.#points.some((point) => point.seconds > from && point.value !== start);

    for (const [param, convert] of this.#followers) {
      if (interrupts) param.cancelScheduledValues(from).linearRampToValueAtTime(convert(start), from);
      else if (value !== start) param.cancelScheduledValues(to).setValueAtTime(convert(start), from);
      // An idle node handles its events late and all at once. Chromium may then skip a ramp, so the final value is
      // also set.
      if (value !== start)
        param.linearRampToValueAtTime(convert(value), to).setValueAtTime(convert(value), to);
    }
    this.#points = [
      { seconds: now, value: this.valueAt(now) },
      ...this.#points.filter((point) => point.seconds > now && point.seconds < from),
      { seconds: from, value: start },
      { seconds: to, value },
    ];
  }

  /** Before anything has sounded there is nothing to glide from. */
  #startAt(value: number): void {
    this.#points = [{ seconds: 0, value }];
    for (const [param, convert] of this.#followers) {
      param.cancelScheduledValues(0).setValueAtTime(convert(value), 0);
    }
  }
}
