import { untrack } from "svelte";
import type { StageKey } from "../../../sandbox/protocol/reports";
import { keyOf } from "../../../sandbox/protocol/shortcut";
import type { KeyPiano } from "./key-piano.svelte";

const TEXT_FIELDS =
  ".monaco-editor, textarea, select, [contenteditable], " +
  "input:not([type=range], [type=checkbox], [type=radio], [type=button])";
/** A field with this attribute records keys, so they do nothing else. */
const RECORDER = "[data-records-keys]";
/** Far more than a keyboard can hold down, but a sketch can report any number. */
const MOST_PRESSED = 128;

type Perform = (key: StageKey, isGenuine: boolean) => boolean;

/** Sends each key, from the page or from the stage, to a command or to the piano. */
export class Keyboard {
  /** Whether a text field of the page has the focus. */
  isTyping = $state(false);
  /** The keys that are down, also while the user types. */
  pressed = $state.raw<StageKey[]>([]);
  readonly piano: KeyPiano;
  readonly #forward: (key: StageKey) => void;
  readonly #wantsPiano: () => boolean;
  readonly #perform: Perform;

  constructor(
    piano: KeyPiano,
    wantsPiano: () => boolean,
    perform: Perform,
    forward: (key: StageKey) => void,
  ) {
    this.#forward = forward;
    this.piano = piano;
    this.#wantsPiano = wantsPiano;
    this.#perform = perform;
  }

  /** For the life of the page. It listens in the capture phase, ahead of the editor's own bindings. */
  listen(): void {
    for (const type of ["keydown", "keyup"] as const) {
      const hear = (event: KeyboardEvent): void => {
        if (event.target instanceof Element && event.target.matches(RECORDER)) return;
        if (!this.take(keyOf(event, isTextField(event.composedPath())), true)) return;
        event.preventDefault();
        event.stopPropagation();
      };
      addEventListener(type, hear, true);
    }
    addEventListener("blur", () => this.releaseAll());
    // An effect that moves the focus must not come to depend on what is read here, or it would take the focus back.
    addEventListener("focusin", (event) =>
      untrack(() => {
        this.isTyping = isTextField(event.composedPath());
        if (this.isTyping) this.releaseAll();
      }),
    );
    // Removing a focused element fires this in the middle of rendering, where state must not change.
    addEventListener("focusout", () =>
      queueMicrotask(() => (this.isTyping = isTextField([document.activeElement]))),
    );
  }

  /** Call it when the focus has gone elsewhere, so that no key-up will come. */
  releaseAll(): void {
    this.piano.releaseAll();
    for (const key of this.pressed) this.take({ ...key, type: "keyup", repeat: false });
  }

  /** Returns whether a command or the piano used the key. One that a sandbox reports is not known to be genuine. */
  take(key: StageKey, isGenuine = false): boolean {
    const down = this.pressed.find(({ code }) => code === key.code);
    const others = this.pressed.filter((each) => each !== down);
    this.pressed = key.type === "keydown" ? [...others, down ?? key].slice(-MOST_PRESSED) : others;
    if (key.type === "keydown" ? !key.inTextField : down && !down.inTextField) this.#forward(key);
    // macOS sends no key-up for other keys while Cmd is down.
    if (key.type === "keyup" && key.key === "Meta") this.releaseAll();
    if (key.type === "keyup") {
      this.piano.release(key.code);
      return false;
    }
    const played = this.#wantsPiano() && this.piano.press(key);
    return this.#perform(key, isGenuine) || played;
  }
}

function isTextField(path: (EventTarget | null)[]): boolean {
  return path.some((target) => target instanceof Element && target.closest(TEXT_FIELDS) !== null);
}
