import * as Tone from "tone";
import { intercept } from "../intercept";

/** The buses of every owner that is not yet ringing out, and has used one. */
const joined = new Set<Buses>();

/**
 * One owner's buses, on which channels `send` and `receive`. Tone's are global, so an old run's receivers would play
 * the new run's sound. Only a kept resource shares its buses with others.
 */
export class Buses {
  readonly #sends = new Map<string, Tone.Gain>();
  readonly #returns = new Map<string, Tone.Gain>();
  /** Each undoes a connection from another owner's bus to one of these. */
  readonly #inbound: (() => void)[] = [];

  constructor(
    private readonly context: Tone.BaseContext,
    private readonly isKept: boolean,
  ) {}

  watch(channel: Tone.Channel): void {
    intercept(channel, "_getBus", (_, [name]) => this.#end(this.#sends, name as string));
    intercept(channel, "receive", (_, [name]) => {
      this.#end(this.#returns, name as string).connect(channel);
      return channel;
    });
  }

  /** Stops receiving from other owners. */
  leave(): void {
    joined.delete(this);
    for (const drop of this.#inbound.splice(0)) drop();
  }

  /** The sending or the receiving end of a bus. A new one is connected to the other ends that there are. */
  #end(ends: Map<string, Tone.Gain>, name: string): Tone.Gain {
    if (!ends.has(name)) {
      ends.set(name, new Tone.Gain({ context: this.context }));
      joined.add(this);
      for (const other of joined) {
        if (ends === this.#sends) other.#receiveFrom(this, name);
        else this.#receiveFrom(other, name);
      }
    }
    return ends.get(name)!;
  }

  #receiveFrom(sender: Buses, name: string): void {
    const [from, to] = [sender.#sends.get(name), this.#returns.get(name)];
    if (!from || !to || !(sender === this || sender.isKept || this.isKept)) return;
    from.connect(to);
    // A kept receiver needs no list, which would hold every run that has sent to it.
    if (sender !== this && !this.isKept) this.#inbound.push(() => from.disconnect(to));
  }
}
