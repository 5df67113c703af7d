import type { NodeGroup } from "./node-group";

/** Makes a node treat mono as two equal channels, so that panning it to the centre changes nothing. */
export const STEREO: AudioNodeOptions = { channelCount: 2, channelCountMode: "explicit" };

/** A stereo panner adds one side to the other; this gain keeps a centred sound's power as it moves. */
export function panTrim(pan: number): number {
  return 1 / Math.sqrt(1 + Math.sin((Math.abs(pan) * Math.PI) / 2));
}

/** A node's two channels, each as a mono node. */
export function sidesOf(nodes: NodeGroup, source: AudioNode): [left: AudioNode, right: AudioNode] {
  const splitter = nodes.add(new ChannelSplitterNode(nodes.context, { numberOfOutputs: 2 }));
  source.connect(nodes.gain(1, STEREO)).connect(splitter);
  return [splitter.connect(nodes.gain(), 0), splitter.connect(nodes.gain(), 1)];
}
