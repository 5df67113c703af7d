import { DRUM_NOTES, drumNoteOf } from "../../../notes/drums";
import { pitchOf } from "../../../notes/pitch";
import { noSuchDrum } from "../../../notes/spelling";
import { Cache } from "../../mixing/cache";
import { createOneShotPlayer } from "../one-shot-player";
import type { Player } from "../player";
import { splitVariant } from "../variant";
import { type DrumName, DRUMS } from "./drums";
import type { Recipe } from "./recipes";

const FIRST_KEY = 35;
/** The kit's nearest sound to each General MIDI drum, from `FIRST_KEY` up. */
const KEYS =
  "bd:1 bd rim sn cp sn:2 lt:1 hh lt:3 hh:2 lt oh mt ht:1 cr ht cr:2 cr:3 cr:2 hh:3 cr:3 rim:3 cr:1 rim:2 cr:2".split(
    " ",
  );
/** The last part of each sound is faded to exactly zero. This is its share of the length. */
const FADE_SHARE = 0.2;

const buffers = new Cache<AudioBuffer>();

/** The drum machine. Each sound is computed once per context, when it is first played. */
export function createKit(context: BaseAudioContext, gain: number): Player {
  return createOneShotPlayer(context, gain, (note) => {
    const { name, variant } = splitVariant(note);
    const key = splitVariant(soundOnKey(name));
    const { peak, variants, chokeGroup } = DRUMS[key.name as DrumName];
    const recipe = variants[(key.variant + variant) % variants.length] ?? variants[0];
    return {
      chokeGroup,
      buffer: buffers.get(context, recipe, () => render(recipe, peak, context.sampleRate)),
    };
  });
}

/** Keys beyond the table repeat the octave that starts on the kick, so that every key of a keyboard plays. */
function soundOnKey(name: string): string {
  const key = Math.round(drumNoteOf(name) ?? pitchOf(name) ?? NaN);
  const sound = KEYS[key - FIRST_KEY] ?? KEYS[DRUM_NOTES.bd + (((key % 12) + 12) % 12) - FIRST_KEY];
  if (sound) return sound;
  throw new Error(noSuchDrum(name));
}

function render(recipe: Recipe, peak: number, sampleRate: number): AudioBuffer {
  const length = Math.ceil(recipe.lengthSeconds * sampleRate);
  const buffer = new AudioBuffer({ length, sampleRate });
  const samples = buffer.getChannelData(0);
  const generate = recipe.create(sampleRate);
  let highest = 0;
  for (let frame = 0; frame < length; frame++) {
    const sample = generate(frame / sampleRate) * Math.min(1, (length - 1 - frame) / (FADE_SHARE * length));
    samples[frame] = sample;
    highest = Math.max(highest, Math.abs(sample));
  }
  for (let frame = 0; frame < length; frame++) samples[frame] = ((samples[frame] ?? 0) * peak) / highest;
  return buffer;
}
