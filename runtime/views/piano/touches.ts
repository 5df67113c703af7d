import { noteOff, noteOn } from "../../midi/messages";

interface Press {
  channel: number;
  noteNumber: number;
}

/** The velocity at the back of a key. At its front it is 1. */
const SOFTEST = 0.45;

/** Plays SVG pianos with the mouse, pens and any number of fingers. Sliding to another key plays that one. */
export class PianoTouches {
  /** The MIDI channel of each piano that can be played. */
  readonly channels = new WeakMap<Element, number>();
  /** What holds a key down: a pointer by its id, or a computer key by its code. */
  readonly #presses = new Map<number | string, Press>();
  /** The pointers that went down on a key, and have not been lifted. */
  readonly #sliding = new Set<number>();

  /** The computer keys that are down, and whose usual note was left out. */
  readonly #takenOver = new Set<string>();

  constructor(private readonly send: (bytes: number[]) => void) {}

  /**
   * Follows the pointers in a window. It looks at what is under each, because an event's target may have been
   * replaced.
   */
  listen(scope: Window, signal?: AbortSignal): void {
    const slide = (event: PointerEvent): void => {
      if (!this.#sliding.has(event.pointerId)) return;
      // A button that is let go over another frame sends no event here.
      if (event.buttons === 0) lift(event);
      else this.#touch(scope.document, event);
    };
    const lift = ({ pointerId }: Pick<PointerEvent, "pointerId">): void => {
      this.#sliding.delete(pointerId);
      this.release(pointerId);
    };
    const land = (event: PointerEvent): void => {
      if (event.button === 0 && this.#touch(scope.document, event)) this.#sliding.add(event.pointerId);
    };
    const options = { capture: true, signal };
    scope.addEventListener("pointerdown", land, options);
    scope.addEventListener("pointermove", slide, options);
    scope.addEventListener("pointerout", slide, options);
    scope.addEventListener("pointerup", lift, options);
    scope.addEventListener("pointercancel", lift, options);

    const liftAll = (): void => this.#sliding.forEach((pointerId) => lift({ pointerId }));
    scope.addEventListener("blur", liftAll, { signal });
    signal?.addEventListener("abort", liftAll);
  }

  /** Presses a key. If two pointers hold the same key, it is one note. */
  press(holder: number | string, press: Press, velocity: number): void {
    if (isSame(press, this.#presses.get(holder))) return;
    this.release(holder);
    const wasDown = this.#isDown(press);
    this.#presses.set(holder, press);
    if (!wasDown) this.send(noteOn(press.channel, press.noteNumber, velocity));
  }

  release(holder: number | string): void {
    const press = this.#presses.get(holder);
    this.#presses.delete(holder);
    if (press && !this.#isDown(press)) this.send(noteOff(press.channel, press.noteNumber));
  }

  /** Whether a computer key's usual note-on or note-off is to be left out, because the key plays a piano. */
  takesOver(code: string, isDown: boolean): boolean {
    if (isDown && this.#presses.has(code)) this.#takenOver.add(code);
    return isDown ? this.#takenOver.has(code) : this.#takenOver.delete(code);
  }

  /** Presses the key under the pointer. Returns whether there is one. */
  #touch(document: Document, { pointerId, clientX, clientY }: PointerEvent): boolean {
    const key = document.elementFromPoint(clientX, clientY)?.closest("[data-noteid]");
    const piano = key?.closest("svg");
    const channel = piano ? this.channels.get(piano) : undefined;
    if (!key || channel === undefined) {
      this.release(pointerId);
      return false;
    }
    const { top, height } = key.getBoundingClientRect();
    const depth = Math.min(1, Math.max(0, (clientY - top) / height));
    const noteNumber = Number(key.getAttribute("data-noteid"));
    this.press(pointerId, { channel, noteNumber }, SOFTEST + (1 - SOFTEST) * depth);
    return true;
  }

  #isDown(press: Press): boolean {
    return [...this.#presses.values()].some((other) => isSame(press, other));
  }
}

function isSame(press: Press, other: Press | undefined): boolean {
  return press.channel === other?.channel && press.noteNumber === other.noteNumber;
}
