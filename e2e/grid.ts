import { expect } from "@playwright/test";
import { onsets } from "../runtime/sound/testing/analysis";

/** The times of the hits in a recording, but for its first 60 ms, where a tail cannot be told from a hit. */
export function hitsIn({ samples, sampleRate }) {
  return onsets(samples, sampleRate).filter((seconds) => seconds > 0.06);
}

/** Every step of the grid has exactly one hit, within a millisecond of where the first one puts it. */
export function expectOnGrid(recording, stepSeconds) {
  const hits = hitsIn(recording);
  const steps = recording.samples.length / recording.sampleRate / stepSeconds;
  expect(hits.length).toBeGreaterThanOrEqual(Math.floor(steps - 0.07 / stepSeconds));
  const errorsMs = hits.map(
    (seconds, index) => Math.round((seconds - hits[0] - index * stepSeconds) * 1e4) / 10,
  );
  expect(
    errorsMs.filter((ms) => Math.abs(ms) > 1),
    `errors in ms: ${errorsMs}`,
  ).toEqual([]);
}

/** Makes a synth whose notes are short enough to be told apart in a recording. */
export const PLUCK =
  "new Tone.PolySynth(Tone.Synth, { volume: -10, envelope: { attack: 0.001, decay: 0.01, sustain: 0, release: 0.005 } })";
