import { TempoMap } from "../../runtime/clock/tempo-map";
import { LoopTrack } from "../../runtime/loops/loop-track";
import { earlier, exact } from "../../runtime/patterns/timeline/bars";
import type { Problems } from "../console/problems";
import { LOOP_EVENTS, MIXER_LOOPS, NAME_CHARACTERS } from "../protocol/limits";
import type { DeclaredLoop, LoopEvent } from "../protocol/reports";
import type { SketchRun } from "../swap/sketch-run";

const loopsOf = ({ score }: SketchRun): LoopTrack[] =>
  [...score.tracks.values()].filter((track) => track instanceof LoopTrack);

/** Where each of a run's loops was written. */
export function declaredLoops(run: SketchRun, problems: Problems): DeclaredLoop[] {
  return loopsOf(run)
    .slice(0, MIXER_LOOPS)
    .map(({ name, likeness, origin }) => ({
      name: name.slice(0, NAME_CHARACTERS),
      likeness,
      ...problems.placeOf(origin),
    }));
}

/** The notes that a run's loops start in a span of bars, in order. It calls the sketch's functions, and `feed` often. */
export function loopEvents(run: SketchRun, fromBar: number, toBar: number, feed: () => void): LoopEvent[] {
  const tempoMap = new TempoMap();
  tempoMap.set(0, run.score.tempo);
  const events: LoopEvent[] = [];
  const end = exact(toBar);
  for (let from = exact(fromBar); from.lt(end); from = from.floor().add(1)) {
    const to = earlier(end, from.floor().add(1));
    for (const track of loopsOf(run)) {
      for (const cue of track.peek({ from, to, tempoMap, seed: run.score.seed })) {
        const time = cue.step?.time ?? tempoMap.barsAt(cue.seconds);
        const duration = cue.step?.duration ?? tempoMap.barsAt(cue.endSeconds()) - time;
        events.push({
          track: track.name,
          time,
          duration,
          value: cue.value,
          noteNumber: track.noteOf(cue).noteNumber,
        });
      }
      feed();
    }
    if (events.length > LOOP_EVENTS)
      throw new RangeError(
        `These bars have over ${LOOP_EVENTS.toLocaleString("en")} notes. Ask for fewer at a time.`,
      );
  }
  return events.sort((a, b) => a.time - b.time);
}
