import { currentScheduler } from "../scheduler/scheduler";
import { currentScore, type Score } from "../scheduler/score";
import { namesFor } from "./loop-names";
import type { LoopTrack } from "./loop-track";

const LIKENESS_CHARACTERS = 200;

const waiting = new WeakMap<Score, { track: LoopTrack; describe(): string }[]>();

/** Adds a loop to the score once set-up has ended, when all such loops can be compared with the last run's. */
export function addNameless(track: LoopTrack, likeness: () => string): void {
  const [score, { namelessLoops }] = [currentScore(), currentScheduler()];
  const describe = (): string => (track.likeness = likeness().slice(0, LIKENESS_CHARACTERS));
  if (!score.isDeclaring) {
    describe();
    // A handler that makes the same call again replaces its loop, as it would one with a name.
    const same = score.loopNames.find(
      (name) => (score.tracks.get(name) as LoopTrack).likeness === track.likeness,
    );
    return score.add((track.name = same ?? namesFor([""], [], score.loopNames)[0]!), track);
  }
  if (waiting.has(score)) return void waiting.get(score)!.push({ track, describe });

  const loops = [{ track, describe }];
  waiting.set(score, loops);
  score.onceDeclared = () => {
    const names = namesFor(
      loops.map((each) => each.describe()),
      namelessLoops,
      score.loopNames,
    );
    loops.forEach((each, index) => score.add((each.track.name = names[index]!), each.track));
  };
}
