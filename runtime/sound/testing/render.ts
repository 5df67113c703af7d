import { vi } from "vitest";

export const RATE = 48_000;

/** Runs an action when rendering reaches a time, as the main thread would while sound plays. */
export type At = (seconds: number, action: () => void) => void;

/** Renders what `build` sets up, offline and in stereo. */
export async function render(
  seconds: number,
  build: (context: OfflineAudioContext, at: At) => void,
  sampleRate = RATE,
): Promise<{ left: Float32Array; right: Float32Array }> {
  const context = new OfflineAudioContext(2, Math.round(seconds * sampleRate), sampleRate);
  const actions: Promise<void>[] = [];
  build(context, (when, action) => {
    actions.push(
      context
        .suspend(when)
        .then(action)
        .finally(() => context.resume()),
    );
  });
  const [buffer] = await Promise.all([context.startRendering(), ...actions]);
  return { left: buffer.getChannelData(0), right: buffer.getChannelData(1) };
}

/** A mono buffer of a function of time. */
export function bufferOf(context: BaseAudioContext, seconds: number, wave: (seconds: number) => number) {
  const buffer = context.createBuffer(1, Math.round(seconds * context.sampleRate), context.sampleRate);
  const samples = buffer.getChannelData(0);
  samples.set(samples.map((_, frame) => wave(frame / context.sampleRate)));
  return buffer;
}

/** Plays a function of time into a node, from time 0. */
export function feed(node: AudioNode, seconds: number, wave: (seconds: number) => number): void {
  const source = new AudioBufferSourceNode(node.context, { buffer: bufferOf(node.context, seconds, wave) });
  source.connect(node);
  source.start();
}

export function sine(hertz: number, amplitude = 1) {
  return (seconds: number) => amplitude * Math.sin(2 * Math.PI * hertz * seconds);
}

/** Until mocks are restored, lists the nodes that were connected and have not been disconnected. */
export function watchConnections(): () => AudioNode[] {
  const connect = vi.spyOn(AudioNode.prototype, "connect");
  const disconnect = vi.spyOn(AudioNode.prototype, "disconnect");
  return () =>
    [...new Set(connect.mock.contexts as AudioNode[])].filter(
      (node) => !disconnect.mock.contexts.includes(node),
    );
}
