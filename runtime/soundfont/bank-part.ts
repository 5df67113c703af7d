import { channelOf } from "../midi/messages";
import type { MidiOutlet } from "../midi/outlet";
import { type Bank, BANK_GAIN, type OutputHolder } from "./bank";
import type { ChannelSettings } from "./worklet/protocol";

/**
 * The channels and the output that one instrument or song has in a bank's synth. They are allocated at its first
 * message.
 */
export class BankPart implements MidiOutlet, OutputHolder {
  readonly output: GainNode;
  #part: number | undefined;
  #disposed = false;

  constructor(
    private readonly bank: Bank,
    readonly isRingingOut: () => boolean,
    gain = 1,
  ) {
    this.output = new GainNode(bank.synth.context, { gain: gain * BANK_GAIN });
  }

  send(bytes: number[], seconds: number, slot = channelOf(bytes) - 1, settings?: ChannelSettings): void {
    if (this.#disposed || (this.#part === undefined && this.isRingingOut())) return;
    this.#part ??= this.bank.allocateOutput(this);
    this.bank.post({ type: "attacca:send", part: this.#part, slot, seconds, bytes, settings });
  }

  cut(): void {
    if (this.#part !== undefined) this.bank.post({ type: "attacca:cut", part: this.#part, free: false });
  }

  outputLost(): void {
    this.#part = undefined;
  }

  dispose(): void {
    this.#disposed = true;
    if (this.#part !== undefined) this.bank.freeOutput(this.#part);
    this.output.disconnect();
  }
}
