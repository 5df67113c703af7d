export const LEAST_BPM = 1;
export const MOST_BPM = 2000;

export const isBpm = (bpm: unknown): bpm is number =>
  typeof bpm === "number" && bpm >= LEAST_BPM && bpm <= MOST_BPM;
