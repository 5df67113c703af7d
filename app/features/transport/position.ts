/** The bar and the beat as musicians count them, from 1. */
export function barAndBeat(bars: number, beatsPerBar: number): { bar: number; beat: number } {
  const position = Math.max(0, bars);
  return { bar: Math.floor(position) + 1, beat: Math.floor((position % 1) * beatsPerBar) + 1 };
}

export function minutesAndSeconds(seconds: number): string {
  return `${Math.floor(seconds / 60)}:${String(Math.floor(seconds % 60)).padStart(2, "0")}`;
}
