import type { Channel } from "../../sound/channel";
import type { Instrument } from "../../sound/instrument";
import type { InstrumentName } from "../../sound/instruments/built-ins";
import { PlayerNode } from "../../sound/player-node";
import type { SoundOwner } from "../../sound/sound-owner";
import type { SongVoice } from "./voice";
import { isDrumPart } from "../file/song-data";

/**
 * Plays a song's notes on one instrument, lengthened by the pedal. With a built-in instrument, drum notes go to the
 * kit.
 */
export function createInstrumentVoice(
  instrument: InstrumentName | Instrument,
  owner: SoundOwner,
  channel: () => Channel,
  origin: Error,
): SongVoice {
  const user = { sound: owner.sound, controls: [], warn: (text: string) => owner.warn(text, origin) };
  const play = (work: () => void): void => work();
  return {
    identity: ["instrument"],
    cutsChannel: true,
    note(seconds, note, part, _lengthSeconds, durationSeconds) {
      const player = typeof instrument === "string" && isDrumPart(part) ? "drums" : instrument;
      const options = { velocity: note.attack, durationSeconds };
      owner.call(play, () => channel().play(user, player, note.noteNumber, seconds, options));
    },
    cut() {
      channel().silence();
      if (typeof instrument === "string") return;
      const player = PlayerNode.playerOf(instrument);
      if (player) player.silence();
      else owner.call(play, () => (instrument as { releaseAll?(): void }).releaseAll?.());
    },
  };
}
