import { received } from "../../errors/received";
import { pitchOf } from "../../notes/pitch";
import { noteHint } from "../../notes/spelling";
import { clamp } from "../../numbers/clamp";
import type { Player } from "./player";
import type { Preset } from "./presets";
import { buildSynthVoice, waveOf } from "./synth-voice";
import { splitVariant } from "./variant";
import { VoicePool } from "./voice-pool";

/** From 8 Hz to 21 kHz. */
const LOWEST_PITCH = 0;
const HIGHEST_PITCH = 136;
/** Wide enough that `"261.63hz"` releases `"c4"`. */
const SAME_PITCH_SEMITONES = 0.01;
/** Bounds the memory of a sketch that never releases its notes. */
const MOST_HELD = 512;

/** A polyphonic player of a preset. */
export function createSynth(context: BaseAudioContext, preset: Preset, gain: number): Player {
  // Computes the waves now, so that the first live note does not wait for them.
  for (const layer of preset.layers) waveOf(context, layer);
  const pool = new VoicePool(context, preset.voices, gain);
  // A note stays here after its voice was stolen or died away, so that its release does not end a newer note.
  let held: { pitch: number; release: (seconds: number) => void }[] = [];

  return {
    get output() {
      return pool.output;
    },
    play(note, seconds, options) {
      const pitch = playablePitch(note);
      const { velocity, durationSeconds } = options;
      pool.add(seconds, options, (voice) => {
        const gate = buildSynthVoice(voice, preset, pitch, clamp(velocity, 0, 1));
        const release = (at: number): void => {
          voice.releaseSeconds = Math.max(pool.playable(at), voice.startSeconds);
          voice.fade(gate, voice.releaseSeconds, preset.releaseSeconds);
        };
        if (durationSeconds !== undefined && durationSeconds !== Infinity) {
          release(voice.startSeconds + durationSeconds);
        } else {
          held.push({ pitch, release });
          if (held.length > MOST_HELD) held.shift()?.release(seconds);
        }
      });
    },
    release(note, seconds) {
      if (note === undefined) return held.splice(0).forEach(({ release }) => release(seconds));
      const pitch = playablePitch(note);
      const index = held.findIndex((other) => Math.abs(other.pitch - pitch) < SAME_PITCH_SEMITONES);
      if (index >= 0) held.splice(index, 1)[0]?.release(seconds);
    },
    silence() {
      held = [];
      pool.silence();
    },
    dispose() {
      held = [];
      pool.dispose();
    },
  };
}

function playablePitch(note: string | number): number {
  const { name } = splitVariant(note);
  const pitch = pitchOf(typeof note === "string" ? name : note);
  if (pitch === undefined) {
    throw new Error(
      `${received(note)} is not a pitch.${noteHint(name)} A pitch is written like "eb3", 60 or "440hz".`,
    );
  }
  if (pitch < LOWEST_PITCH || pitch > HIGHEST_PITCH) {
    throw new Error(
      `The pitch ${received(note)} cannot be heard. Write a MIDI number from ${LOWEST_PITCH} to ${HIGHEST_PITCH}, ` +
        `or a frequency like "440hz".`,
    );
  }
  return pitch;
}
