import { channelOf, CONTROL, kindOf, PROGRAM } from "../../midi/messages";
import { DRUM_CHANNEL } from "../../notes/drums";
import type { Channel } from "../../sound/channel";
import type { Bank } from "../../soundfont/bank";
import { BankPart } from "../../soundfont/bank-part";
import type { SongFile } from "../song-file";
import { createMidiVoice, startingMessages } from "./midi-voice";
import type { SongVoice } from "./voice";

/** A whole arrangement is louder than one instrument. */
const SONG_GAIN = 0.7;

const warmed = new WeakMap<SongFile, WeakMap<Bank, Promise<unknown>>>();

/** Decodes the samples of every program that a song uses, ahead of playing. */
export function warmBankFor(file: SongFile, bank: Bank): Promise<unknown> {
  if (!warmed.has(file)) warmed.set(file, new WeakMap());
  const known = warmed.get(file)!.get(bank);
  if (known) return known;
  const channels = new Set(file.data.tracks.flatMap((track) => track.channels));
  const banks = new Map<number, number>();
  const warm = (channel: number, program: number): Promise<void> =>
    bank.warm({
      program,
      bankMSB: banks.get(channel) ?? 0,
      bankLSB: 0,
      isGMGSDrum: channel === DRUM_CHANNEL,
    });
  const warming = new Set([...channels].map((channel) => warm(channel, 0)));
  for (const bytes of file.messagesUpTo(file.messageCount)) {
    if (kindOf(bytes) === CONTROL && bytes[1] === 0) banks.set(channelOf(bytes), bytes[2]!);
    if (kindOf(bytes) === PROGRAM && channels.has(channelOf(bytes)))
      warming.add(warm(channelOf(bytes), bytes[1]!));
  }
  const all = Promise.all(warming);
  warmed.get(file)!.set(bank, all);
  return all;
}

/** Plays a song on a SoundFont, with the programs and controllers that it asks for. */
export function createBankVoice(file: SongFile, bank: Bank, channel: () => Channel): SongVoice {
  const part = new BankPart(bank, () => false, SONG_GAIN);
  const voice = createMidiVoice(file, part, [bank], startingMessages);
  return {
    ...voice,
    begin(...start) {
      channel().plugIn(part.output);
      voice.begin!(...start);
    },
    dispose: () => part.dispose(),
  };
}
