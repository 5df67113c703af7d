import type * as Tone from "tone";
import { checkRange } from "../errors/range";
import type { Player } from "../sound/instruments/player";
import { PlayerNode } from "../sound/player-node";
import type { SoundOwner } from "../sound/sound-owner";
import { bendMessage, CONTROL, message, SUSTAIN } from "./messages";
import type { MidiInstrument } from "./midi-instrument";

/** A player with controllers and a pitch wheel. It sends on channel 1, which `send` may change. */
export class MidiNode extends PlayerNode implements MidiInstrument {
  readonly #send: (bytes: number[], seconds: number) => void;

  #pedalIsDown = false;

  constructor(player: Player, owner: SoundOwner, send: (bytes: number[], seconds: number) => void) {
    super(player, owner);
    this.#send = send;

    owner.own(() => this.#pedalIsDown && this.control(SUSTAIN, 0));
  }

  control(controller: number, value: number, time?: Tone.Unit.Time): this {
    checkRange("A controller's number", controller, 0, 127, "whole number");
    const steps = Math.round(127 * checkRange("A controller's value", value, 0, 1));
    if (controller === SUSTAIN) this.#pedalIsDown = steps >= 64;
    this.#send(message(CONTROL, 1, controller, steps), this.toSeconds(time));
    return this;
  }

  bend(value: number, time?: Tone.Unit.Time): this {
    this.#send(bendMessage(1, checkRange("A bend", value, -1, 1)), this.toSeconds(time));
    return this;
  }
}
