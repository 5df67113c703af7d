import { SYSEX } from "../../runtime/midi/messages";
import type { Notices } from "../ui/notices.svelte";

const OUTPUT =
  "This sketch came from elsewhere, and wants to send MIDI to your devices. Nothing is sent until you allow it.";
const SYSEX_QUESTION =
  "This sketch asks for SysEx, which can read and overwrite the sounds and firmware of your MIDI devices. Allow it only for code that you trust.";

/** What the user lets the open sketch do with their hardware. */
export class MidiConsent {
  /** Called when the user has allowed a foreign sketch to send. */
  outputAllowed: (() => void) | undefined;
  /** Whether the open sketch came from elsewhere, and has not been allowed to send. */
  isOpenSketchForeign = false;
  #maySend = false;
  #mayUseSysex = false;
  #hasAsked = false;

  constructor(private readonly notices: Notices) {}

  /** Another sketch has the stage. */
  open(isForeign: boolean): void {
    this.isOpenSketchForeign = isForeign;
    this.reset(isForeign);
  }

  /** Takes back all that the user has allowed. */
  reset(isForeign: boolean): void {
    this.#maySend = !isForeign;
    this.#mayUseSysex = this.#hasAsked = false;
    for (const topic of ["midi out", "sysex"]) this.notices.dismiss(topic);
  }

  /** Lets the next message that may not be sent bring up the question again. */
  askAgain(): void {
    this.#hasAsked = false;
  }

  mayReceive(bytes: number[]): boolean {
    return bytes[0] !== SYSEX || this.#mayUseSysex;
  }

  /** The first message that may not be sent brings up the question. */
  maySend(bytes: Uint8Array): boolean {
    if (!this.#maySend && !this.#hasAsked) {
      this.#hasAsked = true;
      const perform = (): void => {
        this.#maySend = true;
        this.isOpenSketchForeign = false;
        this.outputAllowed?.();
      };
      this.notices.show({ topic: "midi out", text: OUTPUT, action: { label: "Allow", perform } });
    }
    return this.#maySend && (bytes[0] !== SYSEX || this.#mayUseSysex);
  }

  /** Asks the user. Dismissing the question refuses. */
  askForSysex(): Promise<boolean> {
    if (this.#mayUseSysex) return Promise.resolve(true);
    return new Promise((resolve) => {
      const perform = (): void => resolve((this.#maySend = this.#mayUseSysex = true));
      const action = { label: "Allow SysEx", perform };
      this.notices.show({ topic: "sysex", text: SYSEX_QUESTION, action, dismissed: () => resolve(false) });
    });
  }
}
