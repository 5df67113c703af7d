export const LEAST_BPM = 1;
export const MOST_BPM = 2000;
