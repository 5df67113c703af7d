import { SYSEX } from "../../../../runtime/midi/messages";
import type { Outgoing } from "../../../../runtime/midi/output-queue";
import type { MidiAccess, Port, PortList } from "../../../../runtime/midi/ports";
import type { Preference } from "../../../document/storage/preference.svelte";
import { Monitor } from "./monitor.svelte";
import { OutputPort } from "./output-port";

interface DeviceListener {
  ports(list: PortList): void;
  message(bytes: number[], port: string, timeMs: number): void;
}

/** A port is remembered by its name, because its id changes from one day to the next. */
const keyOf = ({ type, name }: Port): string => `${type} ${name}`;

const describe = ({ id, type, name, manufacturer, version }: MIDIPort): Port => ({
  id,
  type,
  name: name || `Unnamed ${type}`,
  manufacturer: manufacturer ?? "",
  version: version ?? "",
});

/** The browser's MIDI ports. It relays the inputs that are switched on, and sends to such outputs. */
export class MidiDevices {
  access = $state<MidiAccess>("pending");
  /** Until the browser is asked, `access` says nothing. */
  isAsked = $state(false);
  /** The browser's own words for what failed. */
  failure = $state("");
  /** The ports that are connected. */
  ports = $state.raw<Port[]>([]);
  readonly monitor = new Monitor();
  #system: MIDIAccess | undefined;
  /** The outputs, including unplugged ones, whose notes must be released when they come back. */
  // eslint-disable-next-line svelte/prefer-svelte-reactivity -- nothing is drawn from it
  readonly #outputs = new Map<string, OutputPort>();
  #attempt = 0;
  readonly #listener: DeviceListener;
  readonly #switchedOff: Preference<string[]>;

  constructor(listener: DeviceListener, switchedOff: Preference<string[]>) {
    this.#listener = listener;
    this.#switchedOff = switchedOff;
  }

  /** Connects if that needs no question. */
  async connectIfAllowed(): Promise<void> {
    // A browser without Web MIDI does not know this permission.
    const permission = await navigator.permissions?.query({ name: "midi" }).catch(() => undefined);
    if (permission?.state === "granted") this.askOnce();
  }

  askOnce(): void {
    if (!this.isAsked) void this.connect();
  }

  /** Asks for access, afresh each time. It never rejects. */
  async connect(): Promise<void> {
    this.isAsked = true;
    const attempt = ++this.#attempt;
    const isSupported = typeof navigator.requestMIDIAccess === "function";
    this.failure = "";
    if (!this.#system) this.#become(isSupported ? "pending" : "unsupported");
    if (!isSupported) return;
    try {
      const system = await navigator.requestMIDIAccess({ sysex: this.#system?.sysexEnabled ?? false });
      if (attempt === this.#attempt) this.#adopt(system);
    } catch (error) {
      if (attempt !== this.#attempt) return;
      const { name, message } = error as Error;
      this.failure = message;
      if (!this.#system)
        this.#become(name === "NotAllowedError" || name === "SecurityError" ? "denied" : "failed");
    }
  }

  /** Asks the browser for SysEx, and returns whether it was allowed. */
  async enableSysex(): Promise<boolean> {
    try {
      if (!this.#system?.sysexEnabled) this.#adopt(await navigator.requestMIDIAccess({ sysex: true }));
      return true;
    } catch {
      return false;
    }
  }

  isOn(port: Port): boolean {
    return !this.#switchedOff.value.includes(keyOf(port));
  }

  switch(port: Port, on: boolean): void {
    const others = this.#switchedOff.value.filter((key) => key !== keyOf(port));
    this.#switchedOff.value = on ? others : [...others, keyOf(port)];
    if (!on && port.type === "output") this.#outputs.get(port.id)?.release();
    this.#become(this.access);
  }

  send({ port: id, bytes, atMs }: Outgoing): void {
    const port = this.ports.find((each) => each.type === "output" && each.id === id);
    // Several messages in one array are refused: the output would not count their notes, and could not release them.
    const isSingle =
      bytes[0] === SYSEX
        ? bytes.subarray(1, -1).every((byte) => byte < 0x80)
        : bytes.subarray(1).every((byte) => byte < 0x80);
    if (port && this.isOn(port) && isSingle) this.#outputs.get(id)?.send(bytes, atMs);
  }

  /** Ends what sketches have left sounding on any output. */
  release(): void {
    for (const output of this.#outputs.values()) output.release();
  }

  panic(): void {
    for (const port of this.ports)
      if (port.type === "output" && this.isOn(port)) this.#outputs.get(port.id)?.panic();
  }

  #adopt(system: MIDIAccess): void {
    if (this.#system) this.#system.onstatechange = null;
    this.#system?.inputs.forEach((input) => (input.onmidimessage = null));
    this.#system = system;
    system.onstatechange = () => this.#survey(system);
    this.#survey(system);
  }

  #survey(system: MIDIAccess): void {
    const connected = [...system.inputs.values(), ...system.outputs.values()].filter(
      ({ state }) => state === "connected",
    );
    for (const device of connected) {
      const port = describe(device);
      const isNew = !this.ports.some(({ id, type }) => id === port.id && type === port.type);
      if (port.type === "input")
        (device as MIDIInput).onmidimessage ??= (event) => this.#receive(port, event);
      else this.#track(device as MIDIOutput, port, isNew);
      // One port that will not open, as when another program holds it, must not silence the others.
      if (isNew)
        void device.open().catch(({ message }: Error) => (this.failure = `${port.name}: ${message}`));
    }
    this.ports = connected.map(describe);
    this.#become("granted");
  }

  #track(output: MIDIOutput, port: Port, isNew: boolean): void {
    const known = this.#outputs.get(port.id);
    if (known) known.output = output;
    else {
      const sent = (bytes: ArrayLike<number>): void => this.monitor.add("out", port.name, bytes);
      this.#outputs.set(port.id, new OutputPort(output, () => performance.now(), sent));
    }
    if (isNew) known?.release();
  }

  #receive(port: Port, { data, timeStamp }: MIDIMessageEvent): void {
    if (!data || !this.isOn(port)) return;
    this.#listener.message([...data], port.id, timeStamp);
    this.monitor.add("in", port.name, data);
  }

  #become(access: MidiAccess): void {
    this.access = access;
    this.#listener.ports({ access, ports: this.ports.filter((port) => this.isOn(port)) });
  }
}
