import { CONTROL, kindOf, message, noteOff, noteOn, PROGRAM, RESET_CONTROLLERS } from "../../midi/messages";
import type { Channel } from "../../sound/channel";
import type { Bank } from "../../soundfont/bank";
import { BankPart } from "../../soundfont/bank-part";
import { DRUM_SLOT } from "../../soundfont/worklet/protocol";
import { channelOfPart, DRUM_PART, isDrumPart } from "../file/song-data";
import type { SongFile, SongMessage } from "../song-file";
import type { SongVoice } from "./voice";

/** A whole arrangement is louder than one instrument. */
const SONG_GAIN = 0.7;

/** "Reset all controllers" leaves these alone: bank, volume, pan, reverb and chorus. */
const STARTING_CONTROLLERS = [
  [0, 0],
  [32, 0],
  [7, 100],
  [10, 64],
  [91, 40],
  [93, 0],
];
/** Sets the bend range to two semitones through registered parameter 0, and then deselects that. */
const TWO_SEMITONES = [
  [101, 0],
  [100, 0],
  [6, 2],
  [38, 0],
  [101, 127],
  [100, 127],
];

/** The messages that reset a channel to General MIDI's starting state. */
function startingMessages(channel: number): number[][] {
  const controls = [[RESET_CONTROLLERS, 0], ...STARTING_CONTROLLERS, ...TWO_SEMITONES];
  return [...controls.map((data) => message(CONTROL, channel, ...data)), message(PROGRAM, channel, 0)];
}

const isBankSelect = (bytes: number[]): boolean =>
  kindOf(bytes) === CONTROL && (bytes[1] === 0 || bytes[1] === 32);

/** The parts that a message is for. A channel that has both melodies and drums is two parts, with a program each. */
function partsFor(file: SongFile, { part, bytes }: SongMessage): number[] {
  const parts = [part % DRUM_PART, (part % DRUM_PART) + DRUM_PART].filter((each) => file.parts.has(each));
  if (isBankSelect(bytes)) return parts.filter((each) => !isDrumPart(each) && !isDrumPart(part));
  return kindOf(bytes) === PROGRAM && parts.length > 1 ? [part] : parts;
}

const warmed = new WeakMap<SongFile, WeakMap<Bank, Promise<unknown>>>();

/** Decodes the samples of every program that a song uses, ahead of playing. */
export function warmBankFor(file: SongFile, bank: Bank): Promise<unknown> {
  if (!warmed.has(file)) warmed.set(file, new WeakMap());
  const known = warmed.get(file)!.get(bank);
  if (known) return known;
  const banks = new Map<number, number>();
  const warm = (part: number, program: number): Promise<void> =>
    bank.warm({ program, bankMSB: banks.get(part) ?? 0, bankLSB: 0, isGMGSDrum: isDrumPart(part) });
  const warming = new Set([...file.parts].map((part) => warm(part, 0)));
  for (const each of file.messagesUpTo(file.messageCount)) {
    const { bytes } = each;
    for (const part of partsFor(file, each)) {
      if (kindOf(bytes) === CONTROL && bytes[1] === 0) banks.set(part, bytes[2]!);
      if (kindOf(bytes) === PROGRAM) warming.add(warm(part, bytes[1]!));
    }
  }
  const all = Promise.all(warming);
  warmed.get(file)!.set(bank, all);
  return all;
}

/** Plays a song on a SoundFont, with the programs and controllers that it asks for. */
export function createBankVoice(file: SongFile, bank: Bank, channel: () => Channel): SongVoice {
  const outlet = new BankPart(bank, () => false, SONG_GAIN);
  const send = (part: number, bytes: number[], seconds: number): void =>
    outlet.send(bytes, seconds, (part % DRUM_PART) + (isDrumPart(part) ? DRUM_SLOT : 0));
  const pass = (seconds: number, each: SongMessage): void =>
    partsFor(file, each).forEach((part) => send(part, each.bytes, seconds));
  return {
    identity: [bank],
    begin(seconds, _position, _speed, state) {
      channel().plugIn(outlet.output);
      for (const part of file.parts)
        for (const bytes of startingMessages(channelOfPart(part))) send(part, bytes, seconds);
      for (const each of state()) pass(seconds, each);
    },
    message: pass,
    note(seconds, { channel, noteNumber, attack }, part, lengthSeconds) {
      send(part, noteOn(channel, noteNumber, attack), seconds);
      send(part, noteOff(channel, noteNumber), seconds + lengthSeconds);
    },
    cut: () => outlet.cut(),
    dispose: () => outlet.dispose(),
  };
}
