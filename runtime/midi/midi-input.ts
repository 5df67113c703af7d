import type { NoteSource } from "../notes/note";
import type { NoteStream, UntimedNote } from "../notes/note-stream";
import { hertzOfPitch, nameOfPitch } from "../notes/pitch";
import type { Control, PitchBend } from "../notes/controller-events";
import {
  ALL_NOTES_OFF,
  ALL_SOUND_OFF,
  BEND,
  bendMessage,
  bendOf,
  channelOf,
  CONTROL,
  kindOf,
  message,
  NOTE_OFF,
  NOTE_ON,
  RESET_CONTROLLERS,
  RESTING_CONTROLLERS,
  SUSTAIN,
} from "./messages";

interface ControlListener {
  control(control: Control): void;
  pitchBend(bend: PitchBend): void;
}

interface Held {
  port: string;
  note: UntimedNote;
  /** Its key is up, and the pedal holds it. */
  isSustained?: boolean;
}

const isData = (byte: number | undefined): byte is number =>
  Number.isInteger(byte) && byte! >= 0 && byte! < 0x80;

/** Turns the MIDI messages of live sources into notes and controls, and knows what each port holds. */
export class MidiInput {
  #held: Held[] = [];
  #pedals: { port: string; channel: number }[] = [];
  /** The latest values, keyed both by controller and by controller and channel. */
  readonly #values = new Map<string, number>();

  constructor(
    private readonly stream: Pick<NoteStream, "down" | "up">,
    private readonly listener: ControlListener,
    private readonly timeMs: () => number,
  ) {}

  /** Handles one message. For the computer keyboard, `port` is the key's position, so each key counts as a port. */
  receive(bytes: number[], source: NoteSource, port: string): void {
    const [status = 0, number, value] = bytes;
    if (status > 0xff || !isData(number) || !isData(value)) return;
    const kind = kindOf(bytes);
    const channel = channelOf(bytes);
    const isOwn = (held: Held): boolean => held.port === port && held.note.channel === channel;
    if (kind === CONTROL || kind === BEND) {
      const [name, now] = kind === BEND ? ["bend", bendOf(bytes)] : [number, value / 127];
      this.#values.set(`${name}`, now).set(`${name} ${channel}`, now);
      this.announce(bytes, "midi");
      if (kind === BEND) return;
      if (number === SUSTAIN) this.#pedal(port, channel, value >= 64);
      else if (number === RESET_CONTROLLERS) this.#resetControllers(port, channel);
      else if (number === ALL_SOUND_OFF) this.#release(isOwn);
      else if (number >= ALL_NOTES_OFF) this.#lift(isOwn);
      return;
    }
    if (kind !== NOTE_ON && kind !== NOTE_OFF) return;
    const isKey = (held: Held): boolean => isOwn(held) && held.note.noteNumber === number;
    const note = {
      note: nameOfPitch(number),
      noteNumber: number,
      frequency: hertzOfPitch(number),
      attack: kind === NOTE_ON ? value / 127 : 0,
      channel,
      source,
      ...(source === "keyboard" && { code: port }),
    };
    if (note.attack > 0) {
      this.#release((held) => isKey(held) && held.isSustained === true);
      this.#held.push({ port, note });
      this.stream.down(note, note);
    } else if (!this.#held.some(isKey)) this.stream.up(note, note);
    // Devices that strike a held key again often send one note-off for both.
    else this.#lift(isKey);
  }

  /** Passes a controller or pitch-bend message to the sketch's handlers. */
  announce(bytes: number[], source: Control["source"], track?: number): void {
    const event = {
      channel: channelOf(bytes),
      time: this.timeMs(),
      source,
      ...(track !== undefined && { track }),
    };
    if (kindOf(bytes) === BEND) this.listener.pitchBend({ ...event, value: bendOf(bytes) });
    else if (kindOf(bytes) === CONTROL)
      this.listener.control({ ...event, controller: bytes[1]!, value: bytes[2]! / 127 });
  }

  lastValue(controller: number | "bend", channel?: number): number | undefined {
    return this.#values.get(channel === undefined ? `${controller}` : `${controller} ${channel}`);
  }

  /** Releases the notes and pedals of one port, or of all. */
  release(port?: string): void {
    const isOfPort = (each: { port: string }): boolean => port === undefined || each.port === port;
    for (const pedal of this.#pedals.filter(isOfPort))
      this.receive(message(CONTROL, pedal.channel, SUSTAIN, 0), "midi", pedal.port);
    this.#release(isOfPort);
  }

  forgetValues(): void {
    this.#values.clear();
  }

  /** The keys of these notes come up. The pedal may still hold them. */
  #lift(matches: (held: Held) => boolean): void {
    for (const held of this.#held.filter(matches)) held.isSustained = true;
    this.#releaseUnheld();
  }

  /** Handlers hear of each controller that this moves, as if the device had sent it. */
  #resetControllers(port: string, channel: number): void {
    for (const [number, value] of RESTING_CONTROLLERS) {
      if ((this.lastValue(number, channel) ?? value / 127) !== value / 127)
        this.receive(message(CONTROL, channel, number, value), "midi", port);
    }
    if (this.lastValue("bend", channel)) this.receive(bendMessage(channel, 0), "midi", port);
    this.#pedal(port, channel, false);
  }

  /** A pedal holds its channel's notes from any port, since it is often a device of its own. */
  #pedal(port: string, channel: number, isDown: boolean): void {
    this.#pedals = this.#pedals.filter((each) => each.port !== port || each.channel !== channel);
    if (isDown) this.#pedals.push({ port, channel });
    else this.#releaseUnheld();
  }

  #releaseUnheld(): void {
    this.#release(
      ({ isSustained, note }) =>
        !!isSustained && !this.#pedals.some(({ channel }) => channel === note.channel),
    );
  }

  #release(matches: (held: Held) => boolean): void {
    const released = this.#held.filter(matches);
    this.#held = this.#held.filter((held) => !released.includes(held));
    for (const { note } of released) this.stream.up(note, note);
  }
}
