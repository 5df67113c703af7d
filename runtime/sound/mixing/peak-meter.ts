import type { NodeGroup } from "./node-group";
import { sidesOf } from "./stereo";

const WINDOW_SECONDS = 0.04;

/**
 * Starts metering a node. Returns a function that gives the highest sample of about the last 40 ms, in either
 * channel.
 */
export function createPeakMeter(nodes: NodeGroup, source: AudioNode): () => number {
  const { context } = nodes;
  const fftSize = 2 ** Math.round(Math.log2(WINDOW_SECONDS * context.sampleRate));
  const samples = new Float32Array(fftSize);
  // An analyser mixes down to mono, which would halve a panned peak, so each side has its own.
  const analysers = sidesOf(nodes, source).map((side) => {
    const analyser = nodes.add(new AnalyserNode(context, { fftSize }));
    side.connect(analyser);
    return analyser;
  });

  return () => {
    let peak = 0;
    for (const analyser of analysers) {
      analyser.getFloatTimeDomainData(samples);
      for (const sample of samples) if (Math.abs(sample) > peak) peak = Math.abs(sample);
    }
    return peak;
  };
}
