import {
  ALL_NOTES_OFF,
  ALL_SOUND_OFF,
  CONTINUE,
  CONTROL,
  holdOf,
  message,
  START,
  STOP,
  SUSTAIN,
} from "../../../../runtime/midi/messages";

type Output = Pick<MIDIOutput, "send"> & { clear?(): void };

/** How far ahead a message may be timed. The sandbox stays well below it, and a later message could outlast a Stop. */
const FURTHEST_MS = 250;

/** One MIDI output. It knows what sounds there, so that it can end that whatever has become of the sandbox. */
export class OutputPort {
  /** The notes, pedals and clock that are on. Each stays here until its release has been sent and its time has passed. */
  readonly #held = new Map<string, { release: number[]; downMs: number; upMs: number }>();

  constructor(
    public output: Output,
    private readonly nowMs: () => number,
    private readonly sent: (bytes: ArrayLike<number>) => void,
  ) {}

  send(bytes: Uint8Array, stampMs: number): void {
    const nowMs = this.nowMs();
    stampMs = Math.min(Math.max(stampMs, 0), nowMs + FURTHEST_MS);
    if (!this.#trySend(bytes, stampMs)) return;
    const atMs = Math.max(stampMs, nowMs);
    const status = bytes[0]!;
    const isClock = [START, CONTINUE, STOP].includes(status);
    const hold = isClock ? { id: "clock", down: status !== STOP, release: [STOP] } : holdOf(bytes);
    const held = hold && this.#held.get(hold.id);
    if (hold?.down)
      this.#held.set(hold.id, { ...hold, downMs: Math.max(atMs, held?.downMs ?? 0), upMs: Infinity });
    else if (held && atMs >= held.downMs) held.upMs = atMs;
  }

  /** Ends what sounds or is about to. What cannot be sent, as while it is unplugged, is kept for the next call. */
  release(): void {
    const nowMs = this.nowMs();
    this.output.clear?.();
    for (const [id, { release, downMs, upMs }] of this.#held) {
      // A note that the browser already has will come; it is ended straight after.
      const isOver =
        upMs <= nowMs ||
        (this.#trySend(release, nowMs) && (downMs <= nowMs || this.#trySend(release, downMs + 1)));
      if (isOver) this.#held.delete(id);
    }
  }

  /** Also ends the notes that others have left on. */
  panic(): void {
    this.release();
    for (let channel = 1; channel <= 16; channel++)
      for (const controller of [SUSTAIN, ALL_NOTES_OFF, ALL_SOUND_OFF])
        this.#trySend(message(CONTROL, channel, controller, 0), this.nowMs());
  }

  #trySend(bytes: Uint8Array | number[], atMs: number): boolean {
    try {
      this.output.send([...bytes], atMs);
    } catch {
      return false;
    }
    this.sent(bytes);
    return true;
  }
}
