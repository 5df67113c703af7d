import type { MidiEvent } from "midi-file";
import { DRUM_CHANNEL } from "../../notes/drums";
import { DRUM_PART, MOST_PORTS } from "./song-data";

const DEVICE_NAME = 0x09;
const BANK = 0;
const [XG_DRUM_BANKS, GM2_DRUM_BANK, GM2_MELODY_BANK] = [[126, 127], 120, 121];

/** Each is matched against a system-exclusive message in hexadecimal, without its first byte. */
const GM_ON = /^7e..090[13]/;
const GS_RESET = /^41..4212(40007f|00007f)/;
const XG_ON = /^431.4c00007[ef]/;
/** Roland's "use for rhythm part": the other port, the part, and 0 for a melody. */
const GS_RHYTHM = /^41..4212([45])01(.)15(..)/;
/** Yamaha's "part mode": the part, and 0 for a melody. */
const XG_MODE = /^431.4c08(..)07(..)/;

/** A file names a track's port by a number or by a device's name. */
function portNameOf(event: MidiEvent): string | undefined {
  if (event.type === "portPrefix") return String(event.port).padStart(3, "0");
  return event.type === "unknownMeta" && event.metatypeByte === DEVICE_NAME
    ? `name ${Array.from(event.data)}`
    : undefined;
}

/** Follows which port each track is on, and which channels are drums. Give it the events in order. */
export class Parts {
  readonly #portNames: string[];
  readonly #ports: number[];
  /** Maps a channel of a port to whether it has drums, where that was changed. */
  readonly #drums = new Map<number, boolean>();
  readonly #banks = new Map<number, number>();
  #isXg = false;

  constructor(tracks: MidiEvent[][]) {
    const named = tracks.map((events) => events.flatMap((event) => portNameOf(event) ?? []));
    const all = [...new Set(named.flat())].sort();
    const numbers = all.filter((name) => !name.startsWith("name"));
    this.#portNames = numbers.length > 0 ? numbers : all;
    // A track's first port also counts for the events that were written before it.
    this.#ports = named.map(
      (names) => names.map((name) => this.#indexOf(name)).find((port) => port >= 0) ?? 0,
    );
  }

  /** The part that a track's channel plays now, as `SongData` numbers it. Channels count from 0 here. */
  of(track: number, channel: number): number {
    const part = 16 * this.#ports[track]! + channel;
    return part + ((this.#drums.get(part) ?? channel === DRUM_CHANNEL - 1) ? DRUM_PART : 0);
  }

  see(track: number, event: MidiEvent): void {
    const port = this.#indexOf(portNameOf(event));
    if (port >= 0) this.#ports[track] = port;
    const first = 16 * this.#ports[track]!;
    if (event.type === "sysEx") this.#seeSysex(first, event.data);
    else if (event.type === "controller" && event.controllerType === BANK)
      this.#seeBank(first + event.channel, event.value);
  }

  #indexOf(name: string | undefined): number {
    return name === undefined ? -1 : this.#portNames.indexOf(name) % MOST_PORTS;
  }

  #seeBank(part: number, bank: number): void {
    const wasDrumBank = this.#isDrumBank(this.#banks.get(part));
    this.#banks.set(part, bank);
    if (this.#isDrumBank(bank)) this.#drums.set(part, true);
    else if (bank === GM2_MELODY_BANK) this.#drums.set(part, false);
    // Many files choose bank 0 on channel 10 and mean its drums, so a channel only goes back to what it usually is.
    else if (wasDrumBank) this.#drums.delete(part);
  }

  /** Outside XG, bank 127 holds the sounds of the MT-32. */
  #isDrumBank(bank = 0): boolean {
    return bank === GM2_DRUM_BANK || (this.#isXg && XG_DRUM_BANKS.includes(bank));
  }

  #seeSysex(first: number, data: ArrayLike<number>): void {
    const hex = Array.from({ length: Math.min(10, data.length) }, (_, at) =>
      data[at]!.toString(16).padStart(2, "0"),
    ).join("");
    if ([GM_ON, GS_RESET, XG_ON].some((reset) => reset.test(hex))) {
      this.#isXg = XG_ON.test(hex);
      for (let part = first; part < first + 16; part++)
        for (const map of [this.#drums, this.#banks]) map.delete(part);
    }
    const [, block, gsPart, rhythm] = GS_RHYTHM.exec(hex) ?? [];
    if (gsPart) {
      // Roland numbers the parts 10, 1 to 9, and 11 to 16.
      const number = parseInt(gsPart, 16);
      const channel = number === 0 ? 9 : number < 10 ? number - 1 : number;
      this.#drums.set((block === "5" ? first ^ 16 : first) + channel, rhythm !== "00");
    }
    const [, xgPart, mode] = XG_MODE.exec(hex) ?? [];
    if (xgPart) this.#drums.set(first + parseInt(xgPart, 16), mode !== "00");
  }
}
