import { SYSEX } from "../../runtime/midi/messages";
import type { Outgoing } from "../../runtime/midi/output-queue";
import type { Notices } from "../ui/notices.svelte";
import { MidiConsent } from "./midi-consent";
import type { SandboxControls } from "./frame/sandbox";

/** The user's MIDI outputs. */
export interface MidiHardware {
  /** The message is timed by the page's `performance.now()`. */
  send(message: Outgoing): void;
  /** Ends what sketches have left sounding. */
  release(): void;
  /** Settles with whether the browser allows it. */
  enableSysex(): Promise<boolean>;
}

/** A sketch that is in the sandbox beside the open one, and has not taken over. */
interface Move {
  isForeign: boolean;
  /** Whether the consent is no longer the open sketch's. */
  hasChangedConsent: boolean;
  /** Whether yet another sketch has been opened, so that the consent is that one's. */
  isLeftBehind: boolean;
}

/**
 * Passes the sandbox's MIDI to the hardware, as far as the user has consented. During a move two sketches share the
 * sandbox, and the page cannot tell whose a message is. Neither then gets what the user has allowed the other.
 */
export class MidiGate {
  readonly consent: MidiConsent;
  hardware: MidiHardware | undefined;
  #move: Move | undefined;
  /** Whether the sketch in charge has had any messages for the outputs. */
  #hasSent = false;

  constructor(sandbox: SandboxControls, notices: Notices) {
    this.consent = new MidiConsent(notices);
    sandbox.on("midi", ({ messages }, { clockOffsetMs }) => {
      this.#hasSent = true;
      if (this.#move?.isForeign) return;
      for (const message of messages)
        if (this.consent.maySend(message.bytes))
          this.hardware?.send({ ...message, atMs: message.atMs - clockOffsetMs });
    });
    sandbox.on("sysex", async (_, frame) => {
      const isAllowed = await this.#askForSysex();
      void frame.ask((remote) => remote.answerSysex(isAllowed));
    });
    sandbox.on("handed over", () => {
      // The last messages of a sketch that sends MIDI are still on their way.
      if (!this.#hasSent) this.#moveHasMusic();
    });
  }

  sketchOpened(isForeign: boolean): void {
    if (this.#move) this.#move.isLeftBehind = true;
    this.consent.open(isForeign);
  }

  /** The sandbox was stopped, reset or lost, and will not end what it has left sounding. */
  silence(): void {
    this.hardware?.release();
    this.consent.askAgain();
  }

  runsEnded(): void {
    this.#hasSent = false;
  }

  /** The sketch `isAlone` if it starts in a new sandbox. */
  moveStarted(isForeign: boolean, isAlone: boolean): void {
    this.#move = { isForeign, hasChangedConsent: false, isLeftBehind: false };
    if (isForeign) this.silence();
    if (isAlone) this.#moveHasMusic();
  }

  moveEnded(hasTakenOver: boolean): void {
    const move = this.#move;
    this.#move = undefined;
    if (hasTakenOver) this.runsEnded();
    if (!move || move.isLeftBehind) return;
    if (hasTakenOver) {
      this.#giveConsentTo(move);
      this.consent.isOpenSketchForeign = move.isForeign;
    } else if (move.hasChangedConsent) this.consent.reset(this.consent.isOpenSketchForeign);
  }

  /** Without this, its first notes would be held back for the open sketch's sake. */
  #moveHasMusic(): void {
    const move = this.#move;
    if (move && !move.isLeftBehind && this.consent.isOpenSketchForeign) this.#giveConsentTo(move);
  }

  /** SysEx that the user allowed during the move stays allowed. */
  #giveConsentTo(move: Move): void {
    if (move.hasChangedConsent && this.consent.mayReceive([SYSEX])) return;
    move.hasChangedConsent = true;
    this.consent.reset(move.isForeign);
  }

  async #askForSysex(): Promise<boolean> {
    const move = this.#move;
    if (move && !move.isLeftBehind && !move.hasChangedConsent) {
      move.hasChangedConsent = true;
      this.consent.reset(move.isForeign || this.consent.isOpenSketchForeign);
    }
    return (await this.consent.askForSysex()) && ((await this.hardware?.enableSysex()) ?? false);
  }
}
