import { holdOf } from "./messages";

/** A message on its way to a port. `atMs` is a time of `performance.now()`, or 0 for now. */
export interface Outgoing {
  port: string;
  bytes: Uint8Array<ArrayBuffer>;
  atMs: number;
}

/** A source of messages. They wait while its gate is waiting, and are dropped once the gate is shut. */
export interface Sender {
  gate(): "waiting" | "open" | "shut";
  /** Whether all its messages go out unchanged, even a note-off that would end another sender's note. */
  readonly verbatim?: boolean;
}

type Queued = Outgoing & { sender: Sender };

interface Sounding {
  port: string;
  release: number[];
  /** The sender of each note that holds this key down. */
  senders: Sender[];
  lastMs: number;
}

/** A browser cannot take back a MIDI message, so each is handed over only this long before its time. */
const HAND_OVER_MS = 80;

/** Holds messages until shortly before their time, and keeps notes of one key from ending each other. */
export class OutputQueue {
  #queue: Queued[] = [];
  readonly #sounding = new Map<string, Sounding>();

  constructor(
    private readonly nowMs: () => number,
    private readonly forward: (message: Outgoing) => void,
  ) {}

  add(sender: Sender, port: string, bytes: ArrayLike<number>, atMs: number): void {
    const message = { sender, port, bytes: Uint8Array.from(bytes), atMs: Math.max(atMs, this.nowMs()) };
    this.#queue.splice(this.#queue.findLastIndex((queued) => queued.atMs <= message.atMs) + 1, 0, message);
  }

  flush(): void {
    const untilMs = this.nowMs() + HAND_OVER_MS;
    if ((this.#queue[0]?.atMs ?? Infinity) > untilMs) return;
    this.#queue = this.#queue.filter(({ sender, ...message }) => {
      const gate = sender.gate();
      if (gate === "waiting" || (gate === "open" && message.atMs > untilMs)) return true;
      if (gate === "open") this.#send(sender, message);
      return false;
    });
  }

  /** Drops the matching messages, except for releases, which are sent now. */
  hasten(matches: (sender: Sender, port: string) => boolean): void {
    for (const { sender, ...message } of this.#take(matches))
      if (holdOf(message.bytes)?.down === false) this.#send(sender, { ...message, atMs: 0 });
  }

  /** Drops what a sender has queued, and ends all its notes. */
  cut(sender: Sender): void {
    this.#take((each) => each === sender);
    for (const { port, release, senders } of [...this.#sounding.values()])
      while (senders.includes(sender)) this.#send(sender, { port, bytes: Uint8Array.from(release), atMs: 0 });
  }

  /** Forgets everything. The page releases the notes that still sound. */
  clear(): void {
    this.#queue = [];
    this.#sounding.clear();
  }

  #take(matches: (sender: Sender, port: string) => boolean): Queued[] {
    const taken = this.#queue.filter(({ sender, port }) => matches(sender, port));
    this.#queue = this.#queue.filter(({ sender, port }) => !matches(sender, port));
    return taken;
  }

  #send(sender: Sender, { port, bytes, atMs }: Outgoing): void {
    const hold = holdOf(bytes);
    if (!hold) return this.forward({ port, bytes, atMs });
    const id = `${port} ${hold.id}`;
    const sounding = this.#sounding.get(id) ?? { port, release: hold.release, senders: [], lastMs: 0 };
    const { senders } = sounding;
    // A release must not overtake the note that is already on its way.
    atMs = sounding.lastMs = Math.max(atMs || this.nowMs(), sounding.lastMs);
    if (hold.isPedal || sender.verbatim) senders.splice(0, Infinity, ...(hold.down ? [sender] : []));
    else if (hold.down) {
      senders.push(sender);
      // A key that is already down is released first, so that it strikes again.
      if (senders.length > 1) this.forward({ port, bytes: Uint8Array.from(hold.release), atMs });
    } else {
      if (!senders.includes(sender)) return;
      senders.splice(senders.indexOf(sender), 1);
      if (senders.length > 0) return;
    }
    if (senders.length > 0) this.#sounding.set(id, sounding);
    else this.#sounding.delete(id);
    this.forward({ port, bytes, atMs });
  }
}
