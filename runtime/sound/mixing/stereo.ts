/** Makes a node treat mono as two equal channels, so that panning it to the centre changes nothing. */
export const STEREO: AudioNodeOptions = { channelCount: 2, channelCountMode: "explicit" };

/** A stereo panner adds one side to the other; this gain keeps a centred sound's power as it moves. */
export function panTrim(pan: number): number {
  return 1 / Math.sqrt(1 + Math.sin((Math.abs(pan) * Math.PI) / 2));
}
