/** About what Firefox reports for wired speakers. */
const ASSUMED_SECONDS = 0.04;

/**
 * Firefox asks its audio process whenever the latency or the output's timestamp is read, and waits. That answer
 * may never come, which freezes the whole tab. So there the context is given an estimate instead.
 */
export function estimateOutputLatency(context: AudioContext, userAgent: string): void {
  if (!/\bGecko\/\d/.test(userAgent)) return;
  const nowMs = performance.now.bind(performance);
  Object.defineProperties(context, {
    outputLatency: { value: ASSUMED_SECONDS },
    getOutputTimestamp: {
      value: (): AudioTimestamp => ({
        contextTime: Math.max(0, context.currentTime - ASSUMED_SECONDS),
        performanceTime: nowMs(),
      }),
    },
  });
}
