import type { Player } from "./player";
import type { Voice } from "./voice";
import { VoicePool } from "./voice-pool";

const POLYPHONY = 64;

export interface OneShot {
  buffer: AudioBuffer;
  /** A hit ends the earlier hits of its group, as a closed hi-hat ends an open one. */
  chokeGroup?: string;
}

/** Plays buffers to their end, whatever the note's duration. `find` throws for a note that it does not know. */
export function createOneShotPlayer(
  context: BaseAudioContext,
  gain: number,
  find: (note: string | number) => OneShot,
): Player {
  const pool = new VoicePool(context, POLYPHONY, gain);
  const chokeGroups = new Map<string, Voice[]>();

  function choke(voice: Voice, group: string): void {
    const others = chokeGroups.get(group)?.filter((other) => other.freeSeconds > context.currentTime) ?? [];
    // Hits at one instant both sound, so that "hh*8, ~ oh" does not depend on the order it is written in.
    for (const other of others) {
      if (other.startSeconds < voice.startSeconds) other.cut(voice.startSeconds);
      else if (other.startSeconds > voice.startSeconds && other.freeSeconds > other.startSeconds) {
        voice.cut(other.startSeconds);
      }
    }
    chokeGroups.set(group, [...others, voice]);
  }

  return {
    get output() {
      return pool.output;
    },
    play(note, seconds, options) {
      const { buffer, chokeGroup } = find(note);
      pool.add(seconds, options, (voice) => {
        voice.start(new AudioBufferSourceNode(context, { buffer })).connect(voice.input);
        voice.stop(voice.startSeconds + buffer.duration);
        if (chokeGroup) choke(voice, chokeGroup);
      });
    },
    release() {},
    silence: () => pool.silence(),
    dispose: () => pool.dispose(),
  };
}
