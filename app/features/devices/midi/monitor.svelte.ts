import {
  BEND,
  bendOf,
  channelOf,
  CONTINUE,
  CONTROL,
  kindOf,
  NOTE_OFF,
  NOTE_ON,
  PRESSURE,
  PROGRAM,
  PULSE,
  SONG_POSITION,
  START,
  STOP,
  SYSEX,
} from "../../../../runtime/midi/messages";
import { nameOfPitch } from "../../../../runtime/notes/pitch";

interface MonitorLine {
  id: number;
  direction: "in" | "out";
  port: string;
  text: string;
}

const LINES = 50;
const REFRESH_MS = 80;
const ACTIVE_SENSING = 0xfe;
const KEY_PRESSURE = 0xa0;
const WORDS: Record<number, string> = { [START]: "start", [CONTINUE]: "continue", [STOP]: "stop" };

function describeMessage(bytes: number[]): string {
  const [status = 0, first = 0, second = 0] = bytes;
  const channel = `channel ${channelOf(bytes)}`;
  switch (kindOf(bytes) === NOTE_ON && second === 0 ? NOTE_OFF : kindOf(bytes)) {
    case NOTE_ON:
      return `${nameOfPitch(first)} on, velocity ${second}, ${channel}`;
    case NOTE_OFF:
      return `${nameOfPitch(first)} off, ${channel}`;
    case KEY_PRESSURE:
      return `${nameOfPitch(first)} pressure ${second}, ${channel}`;
    case CONTROL:
      return `CC ${first} = ${second}, ${channel}`;
    case PROGRAM:
      return `program ${first}, ${channel}`;
    case PRESSURE:
      return `pressure ${first}, ${channel}`;
    case BEND:
      return `bend ${bendOf(bytes).toFixed(2)}, ${channel}`;
    case SYSEX:
      return `SysEx, ${bytes.length} bytes`;
    case SONG_POSITION:
      return `song position ${(second << 7) | first}`;
    default:
      return WORDS[status] ?? bytes.map((byte) => byte.toString(16).padStart(2, "0")).join(" ");
  }
}

/** The latest messages, the newest first. Clock pulses and active sensing would drown the rest, and are left out. */
export class Monitor {
  lines = $state.raw<MonitorLine[]>([]);
  #fresh: (Omit<MonitorLine, "text"> & { bytes: number[] })[] = [];
  #count = 0;

  add(direction: MonitorLine["direction"], port: string, bytes: ArrayLike<number>): void {
    if (bytes[0] === PULSE || bytes[0] === ACTIVE_SENSING) return;
    if (this.#fresh.length === 0) setTimeout(() => this.#refresh(), REFRESH_MS);
    if (this.#fresh.push({ id: this.#count++, direction, port, bytes: Array.from(bytes) }) > LINES)
      this.#fresh.shift();
  }

  #refresh(): void {
    const fresh = this.#fresh
      .splice(0)
      .map(({ bytes, ...line }) => ({ ...line, text: describeMessage(bytes) }));
    this.lines = [...fresh.reverse(), ...this.lines].slice(0, LINES);
  }
}
