/** Less than a sample. */
const INSTANT_SECONDS = 1e-6;

/**
 * Firefox lacks `cancelAndHoldAtTime`, and a Tone envelope throws when one event falls on another. Tone sets
 * the held value itself, so cancelling what comes later is enough.
 */
export function addCancelAndHold(prototype: Partial<AudioParam>): void {
  prototype.cancelAndHoldAtTime ??= function (this: AudioParam, seconds: number): AudioParam {
    return this.cancelScheduledValues(seconds + INSTANT_SECONDS);
  };
}
