// The build gives Tone this in place of `standardized-audio-context`, which wraps Web Audio for old browsers
// and would be a tenth of what a first visit waits for. These are all the names that Tone imports from it.
import { giveListenerParams } from "./firefox/listener-params";

export const { AudioBuffer, AudioWorkletNode } = self;

export class AudioContext extends self.AudioContext {
  constructor(options?: AudioContextOptions) {
    super(options);
    giveListenerParams(this);
  }
}

export class OfflineAudioContext extends self.OfflineAudioContext {
  constructor(channels: number, length: number, sampleRate: number) {
    super(channels, length, sampleRate);
    giveListenerParams(this);
  }
}

export const isAnyAudioContext = (value: unknown): boolean => value instanceof self.AudioContext;
export const isAnyOfflineAudioContext = (value: unknown): boolean =>
  value instanceof self.OfflineAudioContext;
export const isAnyAudioNode = (value: unknown): boolean => value instanceof AudioNode;
export const isAnyAudioParam = (value: unknown): boolean => value instanceof AudioParam;
/** Always true, since a sandbox does not start without Web Audio. */
export const isSupported = (): Promise<boolean> => Promise.resolve(true);
