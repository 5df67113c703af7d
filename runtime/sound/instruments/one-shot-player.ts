import type { Player } from "./player";
import type { Voice } from "./voice";
import { VoicePool } from "./voice-pool";

const POLYPHONY = 64;

export interface OneShot {
  buffer: AudioBuffer;
  /** A hit ends the earlier hits of its group, as a closed hi-hat ends an open one. */
  chokeGroup?: string;
}

/** By default a hit starts at full level, and plays to its end whatever the note's duration. */
export interface HitShape {
  attackSeconds?: number;
  endsWithNote?: boolean;
}

/** Plays buffers. `find` throws for a note that it does not know. */
export function createOneShotPlayer(
  context: BaseAudioContext,
  gain: number,
  find: (note: string | number) => OneShot,
  { attackSeconds = 0, endsWithNote = false }: HitShape = {},
): Player {
  const pool = new VoicePool(context, POLYPHONY, gain);
  const chokeGroups = new Map<string, Voice[]>();

  let held: { note: string | number; voice: Voice }[] = [];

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
        let node: AudioNode = voice.start(new AudioBufferSourceNode(context, { buffer }));
        if (attackSeconds > 0) {
          const fade = voice.nodes.gain(0);
          fade.gain
            .setValueAtTime(0, voice.startSeconds)
            .linearRampToValueAtTime(1, voice.startSeconds + attackSeconds);
          node = node.connect(fade);
        }
        node.connect(voice.input);
        voice.stop(voice.startSeconds + buffer.duration);
        if (endsWithNote && options.durationSeconds !== undefined)
          voice.cut(voice.startSeconds + options.durationSeconds);
        else if (endsWithNote)
          held = [...held.filter((each) => each.voice.freeSeconds > context.currentTime), { note, voice }];
        if (chokeGroup) choke(voice, chokeGroup);
      });
    },
    release(note, seconds) {
      const released = note === undefined ? held : held.filter((each) => each.note === note).slice(0, 1);
      held = held.filter((each) => !released.includes(each));
      for (const { voice } of released) voice.cut(pool.playable(seconds));
    },
    silence: () => pool.silence(),
    dispose: () => pool.dispose(),
  };
}
