import type { NoteSource } from "../notes/note";
import { createLookup } from "../run/lookup";
import type { SoundSystem } from "../sound/sound-system";
import { AudioTimes } from "./audio-times";
import { type ClockHost, ClockIn } from "./clock-in";
import { CONTINUE, PULSE, SONG_POSITION, START, STOP } from "./messages";
import type { MidiInput } from "./midi-input";
import { MidiOutputs } from "./midi-outputs";
import type { Outgoing } from "./output-queue";
import type { PortList } from "./ports";

export interface PortListener {
  portsChanged(): void;
  message(port: string, bytes: number[], timeMs: number): void;
}

const CLOCK_MESSAGES = [PULSE, START, CONTINUE, STOP, SONG_POSITION];

/** The sandbox's side of the page's MIDI ports, both input and output. */
export class MidiSystem {
  ports: PortList = { access: "pending", ports: [] };
  /** Whether a sketch has called for the ports. The page asks the browser for them only then. */
  isWanted = false;
  readonly listeners = new Set<PortListener>();
  readonly outputs: MidiOutputs;
  readonly #times: AudioTimes;
  readonly #clockIn: ClockIn;

  constructor(
    readonly input: MidiInput,
    host: ClockHost & { readonly sound: SoundSystem },
    private readonly nowMs: () => number,
    forward: (messages: Outgoing[]) => void,
  ) {
    const { context, master } = host.sound;
    this.#times = new AudioTimes(context, nowMs, master.latencySeconds);
    this.#clockIn = new ClockIn(host, () => this.ports, this.#times);
    this.outputs = new MidiOutputs(() => this.ports, this.#times, nowMs, forward);
  }

  setPorts(list: PortList): void {
    const gone = this.ports.ports.filter(
      (port) => !list.ports.some(({ id, type }) => id === port.id && type === port.type),
    );
    this.ports = list;
    for (const { id, type } of gone) {
      if (type === "input") this.input.release(id);
      else this.outputs.clocks.delete(id);
    }
    this.#clockIn.portsChanged();
    for (const listener of [...this.listeners]) listener.portsChanged();
  }

  receive(bytes: number[], source: NoteSource, port: string, timeMs = this.nowMs()): void {
    if (CLOCK_MESSAGES.includes(bytes[0]!)) this.#clockIn.receive(bytes, port, timeMs);
    else this.input.receive(bytes, source, port);
    if (source === "midi") for (const listener of [...this.listeners]) listener.message(port, bytes, timeMs);
  }

  tick(): void {
    this.#times.measure();
    this.outputs.flush();
  }
}

export const currentMidi = createLookup<MidiSystem>();
