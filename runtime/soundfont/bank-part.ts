import { channelOf } from "../midi/messages";
import type { MidiOutlet } from "../midi/outlet";
import { type Bank, BANK_GAIN, type Tenant } from "./bank";
import type { Voicing } from "./worklet/protocol";

/** An instrument's or a song's own channels and output in a bank's synth. It takes them at its first message. */
export class BankPart implements MidiOutlet, Tenant {
  readonly output: GainNode;
  #part: number | undefined;
  #disposed = false;

  constructor(
    private readonly bank: Bank,
    readonly mayGo: () => boolean,
    gain = 1,
  ) {
    this.output = new GainNode(bank.synth.context, { gain: gain * BANK_GAIN });
  }

  send(bytes: number[], seconds: number, slot = channelOf(bytes) - 1, voicing?: Voicing): void {
    if (this.#disposed || (this.#part === undefined && this.mayGo())) return;
    this.#part ??= this.bank.lease(this);
    this.bank.post({ type: "attacca:send", part: this.#part, slot, seconds, bytes, voicing });
  }

  cut(): void {
    if (this.#part !== undefined) this.bank.post({ type: "attacca:cut", part: this.#part, free: false });
  }

  evicted(): void {
    this.#part = undefined;
  }

  dispose(): void {
    this.#disposed = true;
    if (this.#part !== undefined) this.bank.vacate(this.#part);
    this.output.disconnect();
  }
}
