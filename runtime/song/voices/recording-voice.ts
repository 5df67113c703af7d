import type { Channel } from "../../sound/channel";
import type { SongVoice } from "./voice";

const FADE_SECONDS = 0.005;

/** Plays a recording in step with a song, whose start is `offsetSeconds` into it. */
export function createRecordingVoice(
  context: AudioContext,
  buffer: AudioBuffer,
  offsetSeconds: number,
  channel: () => Channel,
): SongVoice {
  const playing = new Map<AudioBufferSourceNode, GainNode>();

  function end(seconds: number): void {
    for (const [source, { gain }] of playing) {
      gain.cancelScheduledValues(seconds).setTargetAtTime(0, seconds, FADE_SECONDS / 3);
      source.stop(seconds + 4 * FADE_SECONDS);
    }
  }

  return {
    identity: [buffer, offsetSeconds],
    restartsOnSpeedChange: true,
    begin(seconds, position, speed) {
      end(seconds);
      // A recording that starts late must skip what it has missed, or it would stay behind.
      const start = Math.max(seconds, context.currentTime + 2 * FADE_SECONDS);
      const from = position + offsetSeconds + (start - seconds) * speed;
      if (from >= buffer.duration) return;
      const source = new AudioBufferSourceNode(context, { buffer, playbackRate: speed });
      const level = new GainNode(context);
      if (position > 0) level.gain.setValueAtTime(0, start).linearRampToValueAtTime(1, start + FADE_SECONDS);
      source.onended = () => {
        playing.delete(source);
        level.disconnect();
      };
      channel().plugIn(source.connect(level));
      source.start(start + Math.max(0, -from) / speed, Math.max(0, from));
      playing.set(source, level);
    },
    cut: () => end(context.currentTime),
    dispose: () => end(context.currentTime),
  };
}
