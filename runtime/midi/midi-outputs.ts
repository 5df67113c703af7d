import type Fraction from "fraction.js";
import type { SoundOwner } from "../sound/sound-owner";
import type { AudioTimes } from "./audio-times";
import type { MidiOutlet } from "./outlet";
import { type Outgoing, OutputQueue, type Sender } from "./output-queue";
import { findPort, type PortList, whyNoPort } from "./ports";
import { RawNotes } from "./raw-notes";

/** An outlet to the output that has a given name. Which port that is may change as devices come and go. */
export interface PortOutlet extends MidiOutlet {
  readonly owner: SoundOwner;
  readonly portId: string | undefined;
}

/** What sketches send to hardware, on its way to the page. */
export class MidiOutputs {
  /** Maps each port to the bar up to which its clock has been sent without a break. */
  readonly clocks = new Map<string, Fraction>();
  readonly #queue: OutputQueue;
  readonly #outlets = new Set<PortOutlet>();
  readonly #ended = new WeakSet<Sender>();
  readonly #rawNotes = new RawNotes();
  readonly #batch: Outgoing[] = [];
  #isFlushDue = false;

  constructor(
    private readonly ports: () => PortList,
    private readonly times: AudioTimes,
    nowMs: () => number,
    private readonly forward: (messages: Outgoing[]) => void,
  ) {
    this.#queue = new OutputQueue(nowMs, (message) => this.#batch.push(message));
  }

  /** Whether an owner whose music is playing sends to this port. */
  isInUse(portId: string | undefined, matches: (outlet: PortOutlet) => boolean = () => true): boolean {
    return [...this.#outlets].some(
      (each) => each.portId === portId && each.owner.sound.hasMusic && matches(each),
    );
  }

  open(owner: SoundOwner, portName: string | undefined, origin: Error): PortOutlet {
    const sender: Sender = { gate: () => owner.sound.gate };
    const find = (): string | undefined => findPort(this.ports(), "output", portName)?.id;
    /** A note must end on the port that it began on, so a chosen port is kept for as long as it is connected. */
    let chosen: string | undefined;
    const portId = (): string | undefined =>
      (chosen = this.ports().ports.some(({ type, id }) => type === "output" && id === chosen)
        ? chosen
        : find());
    const outlet: PortOutlet = {
      owner,
      get portId() {
        return portId();
      },
      send: (bytes, seconds) => {
        const port = portId();
        if (port === undefined) return owner.warn(whyNoPort(this.ports(), "output", portName), origin);
        const isLive = seconds <= owner.sound.system.context.currentTime;
        this.#queue.add(sender, port, bytes, isLive ? 0 : this.times.msAt(seconds));
        this.#flushSoon();
      },
      cut: () => {
        this.#queue.cut(sender);
        this.#flushSoon();
      },
    };
    this.#outlets.add(outlet);
    owner.own(() => {
      this.#outlets.delete(outlet);
      // Notes end at their written time if the new run uses this port too. Otherwise they end now.
      this.#ended.add(sender);
      const { portId: port } = outlet;
      if (!this.isInUse(port)) this.#queue.hasten((each, to) => to === port && this.#ended.has(each));
      this.#flushSoon();
    });
    return outlet;
  }

  /** Opens a port for a sketch that calls Web MIDI's `send` itself. `clear` drops what is still queued. */
  openRaw(owner: SoundOwner, port: string): { send(bytes: number[], atMs: number): void; clear(): void } {
    const sender: Sender = { gate: () => owner.sound.gate, verbatim: true };
    const clear = (): void => {
      this.#queue.hasten((each) => each === sender);
      this.#flushSoon();
    };
    const add = (bytes: number[], atMs: number): void => {
      this.#queue.add(sender, port, bytes, atMs);
      this.#flushSoon();
    };
    owner.own(clear);
    return {
      send: (bytes, atMs) => {
        this.#rawNotes.see(owner, port, bytes, (release) => add(release, 0));
        add(bytes, atMs);
      },
      clear,
    };
  }

  flush(): void {
    this.#isFlushDue = false;
    this.#queue.flush();
    if (this.#batch.length > 0) this.forward(this.#batch.splice(0));
  }

  clear(): void {
    this.#queue.clear();
    this.clocks.clear();
  }

  #flushSoon(): void {
    if (!this.#isFlushDue) void Promise.resolve().then(() => this.flush());
    this.#isFlushDue = true;
  }
}
