import type { StageKey } from "../../sandbox/protocol/reports";
import type { KeyPiano } from "./key-piano.svelte";
import { commandFor, type Command } from "./shortcuts";

const TEXT_FIELDS =
  ".monaco-editor, textarea, select, [contenteditable], " +
  "input:not([type=range], [type=checkbox], [type=radio], [type=button])";

/** Sends each key, from the page or from the stage, to a command or to the piano. */
export class Keyboard {
  /** Whether a text field of the page has the focus. */
  isTyping = $state(false);
  readonly piano: KeyPiano;
  readonly #wantsPiano: () => boolean;
  readonly #perform: (command: Command) => void;

  constructor(piano: KeyPiano, wantsPiano: () => boolean, perform: (command: Command) => void) {
    this.piano = piano;
    this.#wantsPiano = wantsPiano;
    this.#perform = perform;
  }

  /** For the life of the page. It listens in the capture phase, ahead of the editor's own bindings. */
  listen(): void {
    for (const type of ["keydown", "keyup"] as const) {
      const hear = (event: KeyboardEvent): void => {
        const { code, key, repeat, ctrlKey, metaKey, shiftKey, altKey } = event;
        const inTextField = isTextField(event.composedPath());
        if (!this.take({ type, code, key, repeat, ctrlKey, metaKey, shiftKey, altKey, inTextField })) return;
        event.preventDefault();
        event.stopPropagation();
      };
      addEventListener(type, hear, true);
    }
    addEventListener("blur", () => this.piano.releaseAll());
    addEventListener("focusin", (event) => {
      this.isTyping = isTextField(event.composedPath());
      if (this.isTyping) this.piano.releaseAll();
    });
    // Removing a focused element fires this in the middle of rendering, where state must not change.
    addEventListener("focusout", () =>
      queueMicrotask(() => (this.isTyping = isTextField([document.activeElement]))),
    );
  }

  /** Whether the key was used up. */
  take(key: StageKey): boolean {
    if (key.type === "keyup") {
      this.piano.release(key.code);
      return false;
    }
    const played = this.#wantsPiano() && this.piano.press(key);
    const command = commandFor(key);
    if (command && !key.repeat) this.#perform(command);
    return played || command !== undefined;
  }
}

function isTextField(path: (EventTarget | null)[]): boolean {
  return path.some((target) => target instanceof Element && target.closest(TEXT_FIELDS) !== null);
}
