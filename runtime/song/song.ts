import { checkOptions } from "../errors/options";
import { withOrigin } from "../errors/origin";
import { checkRange } from "../errors/range";
import { MidiOutNode } from "../midi/midi-out-node";
import { decodeAsset } from "../sound/files/decode";
import type { Channel } from "../sound/channel";
import { checkInstrument } from "../sound/check-instrument";
import { currentSoundOwner, type SoundOwner } from "../sound/sound-owner";
import { currentBanks } from "../soundfont/banks";
import { bankOfFont } from "../soundfont/soundfont";
import type { Song, SongOptions } from "./song-types";
import { currentSongs } from "./songs";
import { createBankVoice, warmBankFor } from "./voices/bank-voice";
import { createInstrumentVoice } from "./voices/instrument-voice";
import { createMidiVoice } from "./voices/midi-voice";
import { createRecordingVoice } from "./voices/recording-voice";
import type { SongVoice } from "./voices/voice";

const DAY_SECONDS = 86_400;

async function declareSong(
  owner: SoundOwner,
  asset: string,
  options: SongOptions,
  origin: Error,
): Promise<Song> {
  checkOptions("song", options, ["instrument", "audio", "offset"]);
  const { instrument, audio, offset = 0 } = options;
  checkRange("A recording's offset", offset, -DAY_SECONDS, DAY_SECONDS);
  const chosenBank = bankOfFont(instrument);
  const player = instrument === undefined || chosenBank ? undefined : checkInstrument(instrument);
  const { assets } = owner.run;
  const songs = currentSongs();
  const banks = currentBanks();
  const { context, mixer } = owner.sound.system;

  const [file, recording] = await Promise.all([
    songs.load(assets.get(asset), asset),
    audio === undefined ? undefined : decodeAsset(context, assets.get(audio), audio),
  ]);
  const bank = chosenBank ?? (player || recording ? undefined : await banks.get(owner));
  if (bank) await warmBankFor(file, bank);
  for (const warning of file.data.warnings) owner.warn(`"${asset}" ${warning}.`, origin);

  return songs.declare(owner, asset, file, (name) => {
    const channel = (): Channel => mixer.channel(name);
    const port = MidiOutNode.outletOf(player);
    const voices: (SongVoice | undefined)[] = [
      recording && createRecordingVoice(context, recording, offset, channel),
      bank && createBankVoice(file, bank, channel),
      port
        ? createMidiVoice(file, port.outlet, port.identity)
        : player && createInstrumentVoice(player, owner, channel, origin),
    ];
    return voices.filter((voice) => voice !== undefined);
  });
}

/**
 * Loads a MIDI file that is one of the sketch's assets. Once it plays, its notes reach `onNoteDown` and `onNoteUp`
 * as they are heard. It keeps its place across runs, and stops when a run no longer asks for it.
 *
 * @param asset - The name of a MIDI file.
 * @example
 * ```ts
 * import { showPianoRoll, song } from "attacca";
 *
 * // lantern.mid comes with Attacca. Drop a file on the page
 * // to play your own.
 * const piece = await song("lantern.mid", { instrument: "keys" });
 * piece.play();
 * showPianoRoll();
 * ```
 */
export async function song(asset: string, options: SongOptions = {}): Promise<Song> {
  const origin = new Error();
  try {
    return await declareSong(currentSoundOwner(), asset, options, origin);
  } catch (error) {
    throw withOrigin(error, origin);
  }
}
