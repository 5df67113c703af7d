import type * as Tone from "tone";
import { checkRange } from "../errors/range";
import { DRUM_CHANNEL } from "../notes/drums";
import type { SoundOwner } from "../sound/sound-owner";
import { keyedNotes } from "./keyed-player";
import { message, noteOff, noteOn, PROGRAM, SYSEX } from "./messages";
import { MidiNode } from "./midi-node";
import type { MidiOut } from "./midi-out";
import type { MidiOutlet } from "./outlet";

/** A MIDI output as an instrument. Without a channel, drums go out on 10, a song on its own, and the rest on 1. */
export class MidiOutNode extends MidiNode implements MidiOut {
  readonly #outlet: MidiOutlet;
  readonly #identity: unknown[];

  constructor(
    port: MidiOutlet,
    portName: string | undefined,
    channel: number | undefined,
    owner: SoundOwner,
  ) {
    const send: MidiOutlet["send"] = ([status, ...data], seconds) =>
      port.send(
        channel && status! < SYSEX ? message(status! & 0xf0, channel, ...data) : [status!, ...data],
        seconds,
      );
    const notes = keyedNotes((pitch, seconds, { velocity, isDrum }) => {
      const on = isDrum ? DRUM_CHANNEL : 1;
      const key = Math.round(pitch);
      send(noteOn(on, key, velocity), seconds);
      return (endSeconds) => send(noteOff(on, key), endSeconds);
    });
    const output = new GainNode(owner.sound.system.context);
    super({ ...notes, output, silence: port.cut, dispose: () => notes.release(undefined, 0) }, owner, send);
    this.#outlet = { send, cut: port.cut };
    this.#identity = ["port", portName, channel];
  }

  /** The outlet of an instrument that `midiOut` made. A song sends its own messages there. */
  static outletOf(instrument: unknown): { outlet: MidiOutlet; identity: unknown[] } | undefined {
    return instrument instanceof MidiOutNode
      ? { outlet: instrument.#outlet, identity: instrument.#identity }
      : undefined;
  }

  program(program: number, time?: Tone.Unit.Time): this {
    checkRange("A program", program, 0, 127, "whole number");
    this.#outlet.send(message(PROGRAM, 1, program), this.toSeconds(time));
    return this;
  }
}
