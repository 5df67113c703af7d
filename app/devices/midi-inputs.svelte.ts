import type { Input, WebMidi } from "webmidi";
import type { NoteSink } from "./note-sink";

/** `failed` is any refusal but the user's, such as a computer without a MIDI system. */
export type MidiAccess = "unsupported" | "pending" | "denied" | "failed" | "granted";

/** Relays every connected MIDI input. */
export class MidiInputs {
  access = $state<MidiAccess>("pending");
  /** The browser's own words for what failed. */
  failure = $state("");
  names = $state.raw<string[]>([]);
  #relayed: Input[] = [];
  #attempt = 0;
  readonly #sink: NoteSink;

  constructor(sink: NoteSink) {
    this.#sink = sink;
  }

  /** Asks for access, afresh each time. It never rejects. */
  async connect(): Promise<void> {
    const attempt = ++this.#attempt;
    this.failure = "";
    this.access = typeof navigator.requestMIDIAccess === "function" ? "pending" : "unsupported";
    if (this.access === "unsupported") return;
    try {
      // Asked here, so that the library is only fetched where there is MIDI.
      const access = await navigator.requestMIDIAccess({ sysex: false });
      const { WebMidi } = await import("webmidi");
      if (attempt !== this.#attempt) return;
      await this.#enable(WebMidi, access);
      this.access = "granted";
    } catch (error) {
      if (attempt !== this.#attempt) return;
      const { name, message } = error as Error;
      this.access = name === "NotAllowedError" || name === "SecurityError" ? "denied" : "failed";
      this.failure = message;
    }
  }

  async #enable(library: typeof WebMidi, access: MIDIAccess): Promise<void> {
    if (library.enabled) {
      this.#relay([]);
      await library.disable();
    }
    library.addListener("portschanged", () => this.#relay(library.inputs));
    const options = { sysex: false, requestMIDIAccessFunction: () => access };
    // One port that will not open, as when another program holds it, must not silence the others.
    await library.enable(options).catch((error: Error) => (this.failure = error.message));
    this.#relay(library.inputs);
  }

  #relay(inputs: Input[]): void {
    const connected = inputs.filter((input) => input.state === "connected");
    for (const input of this.#relayed.filter((known) => !connected.includes(known))) {
      input.removeListener("midimessage");
      this.#sink.releasePort(portOf(input));
    }
    for (const input of connected.filter((found) => !this.#relayed.includes(found))) {
      input.addListener("midimessage", ({ message }) => this.#sink.midi(message.data, "midi", portOf(input)));
    }
    this.#relayed = connected;
    this.names = connected.map((input) => input.name || "Unnamed input");
  }
}

function portOf(input: Input): string {
  return `input:${input.id}`;
}
