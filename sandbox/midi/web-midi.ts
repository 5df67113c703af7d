import type { MidiSystem, PortListener } from "../../runtime/midi/midi-system";
import { WHY_NO_MIDI } from "../../runtime/midi/ports";
import type { SketchOwner } from "../ownership/owner";
import { RelayedAccess } from "./relayed-access";

const ERRORS = { unsupported: "NotSupportedError", denied: "NotAllowedError", failed: "InvalidStateError" };

/** Gives a frame a `navigator.requestMIDIAccess` that works. */
export function provideWebMidi(
  navigator: Navigator,
  requests: WebMidiRequests,
  currentOwner: () => SketchOwner | undefined,
): void {
  const value = (options?: MIDIOptions): Promise<RelayedAccess> =>
    requests.request(currentOwner()!, options?.sysex ?? false);
  Object.defineProperty(navigator, "requestMIDIAccess", { value });
}

/** Answers a sketch's requests for Web MIDI with the page's ports. */
export class WebMidiRequests {
  #sysexAnswers: ((allowed: boolean) => void)[] = [];

  constructor(
    private readonly midi: MidiSystem,
    private readonly askForSysex: () => void,
  ) {}

  answerSysex(allowed: boolean): void {
    for (const answer of this.#sysexAnswers.splice(0)) answer(allowed);
  }

  async request(owner: SketchOwner, sysex: boolean): Promise<RelayedAccess> {
    const { midi } = this;
    // Made before the first await, so that its stack has the sketch's line.
    const refusal = new Error();
    const refuse = (name: string, message: string): Error => Object.assign(refusal, { name, message });
    midi.isWanted = true;
    while (midi.ports.access === "pending") await this.#nextChange(owner);
    const { access } = midi.ports;
    if (access !== "granted") throw refuse(ERRORS[access], WHY_NO_MIDI[access]);
    const isAllowed = !sysex || this.#sysexAnswer();
    if (!(await isAllowed))
      throw refuse(ERRORS.denied, "SysEx was not allowed. Run again to be asked again.");
    return new RelayedAccess(midi, owner, Boolean(sysex));
  }

  #sysexAnswer(): Promise<boolean> {
    return new Promise((resolve) => {
      this.#sysexAnswers.push(resolve);
      this.askForSysex();
    });
  }

  #nextChange(owner: SketchOwner): Promise<void> {
    return new Promise((resolve) => {
      const listener: PortListener = {
        message() {},
        portsChanged() {
          leave();
          resolve();
        },
      };
      const leave = (): boolean => this.midi.listeners.delete(listener);
      this.midi.listeners.add(listener);
      owner.own(leave);
    });
  }
}
