import type { MidiSystem } from "../../runtime/midi/midi-system";
import type { Port } from "../../runtime/midi/ports";
import type { SketchOwner } from "../ownership/owner";
import { splitMessages } from "./split-messages";

type Handler = ((event: Event) => unknown) | null | undefined;

/** What a port needs of the access that it belongs to. */
export interface PortContext {
  readonly owner: SketchOwner;
  readonly sysexEnabled: boolean;
  changed(port: RelayedPort): void;
}

/** Calls a target's `on…` handler and its listeners, as their owner's code. */
export function fire(
  owner: SketchOwner,
  target: EventTarget,
  handler: Handler,
  type: string,
  fields: object,
): void {
  const properties = Object.entries({ ...fields, target }).map(([name, value]) => [name, { value }]);
  const event = Object.defineProperties(
    new Event(type),
    Object.fromEntries(properties) as PropertyDescriptorMap,
  );
  if (handler) owner.apply(handler, target, [event]);
  target.dispatchEvent(event);
}

/** A `MIDIPort` that mirrors one of the page's. */
export class RelayedPort extends EventTarget implements Port {
  declare readonly id: string;
  declare readonly type: Port["type"];
  declare readonly name: string;
  declare readonly manufacturer: string;
  declare readonly version: string;
  state: MIDIPortDeviceState = "connected";
  connection: MIDIPortConnectionState = "closed";
  onstatechange: Handler = null;
  readonly #context: PortContext;

  constructor(port: Port, context: PortContext) {
    super();
    Object.assign(this, port);
    this.#context = context;
  }

  open(): Promise<this> {
    return this.#changeTo(this.state, this.state === "connected" ? "open" : "pending");
  }

  close(): Promise<this> {
    return this.#changeTo(this.state, "closed");
  }

  /** A port that was open waits for its device to come back. */
  setPlugged(isPlugged: boolean): void {
    const connection = this.connection === "closed" ? "closed" : isPlugged ? "open" : "pending";
    void this.#changeTo(isPlugged ? "connected" : "disconnected", connection);
  }

  async #changeTo(state: MIDIPortDeviceState, connection: MIDIPortConnectionState): Promise<this> {
    if (state === this.state && connection === this.connection) return Promise.resolve(this);
    Object.assign(this, { state, connection });
    await Promise.resolve();
    fire(this.#context.owner, this, this.onstatechange, "statechange", { port: this });
    this.#context.changed(this);
    return this;
  }
}

export class RelayedInput extends RelayedPort {
  #handler: Handler = null;

  get onmidimessage(): Handler {
    return this.#handler;
  }

  set onmidimessage(handler: Handler) {
    this.#handler = handler;
    if (handler) void this.open();
  }

  override addEventListener(...args: Parameters<EventTarget["addEventListener"]>): void {
    super.addEventListener(...args);
    if (args[0] === "midimessage") void this.open();
  }
}

export class RelayedOutput extends RelayedPort {
  readonly #context: PortContext;
  readonly #line: ReturnType<MidiSystem["outputs"]["openRaw"]>;

  constructor(port: Port, context: PortContext, midi: MidiSystem) {
    super(port, context);
    this.#context = context;
    this.#line = midi.outputs.openRaw(context.owner, port.id);
  }

  send(data: Iterable<number>, timestamp = 0): void {
    const messages = splitMessages([...data].map(Number), this.#context.sysexEnabled);
    if (this.state === "disconnected")
      throw new DOMException(`"${this.name}" is not connected.`, "InvalidStateError");
    void this.open();
    if (!this.#context.owner.ended)
      for (const bytes of messages) this.#line.send(bytes, Number(timestamp) || 0);
  }

  clear(): void {
    this.#line.clear();
  }
}
