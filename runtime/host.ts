// What the runtime needs of its host, the sandbox.
import { currentKeyboard, type RunKeyboard } from "./keys/run-keyboard";
import { currentMidi, type MidiSystem } from "./midi/midi-system";
import { currentOwner } from "./run/current-run";
import { currentScheduler, type Scheduler } from "./scheduler/scheduler";
import { currentScore } from "./scheduler/score";
import { currentSongs } from "./song/songs";
import { currentSoundOwner, type SoundOwner } from "./sound/sound-owner";
import { type Banks, currentBanks } from "./soundfont/banks";
import { currentStageRun } from "./stage/stage-run";
import { currentViewRun, type ViewRun } from "./views/view-run";

/** An owner, with all that the sketch API needs of it. */
export interface FullOwner extends SoundOwner {
  readonly run: FullRun;
}

/** A run, with all that the sketch API needs of it. */
export interface FullRun extends ViewRun, FullOwner {
  readonly run: FullRun;
  readonly banks: Banks;
  readonly keyboard: RunKeyboard;
  readonly midi: MidiSystem;
  readonly scheduler: Scheduler;
}

/** The host says how to tell whose code is executing. The sketch API acts on that owner. */
export function findCurrentOwnerWith(findOwner: () => FullOwner | undefined): void {
  const findRun = (): FullRun | undefined => findOwner()?.run;
  currentOwner.find = findOwner;
  currentSoundOwner.find = findOwner;
  currentStageRun.find = findRun;
  currentViewRun.find = findRun;
  currentBanks.find = () => findRun()?.banks;
  currentKeyboard.find = () => findRun()?.keyboard;
  currentMidi.find = () => {
    const midi = findRun()?.midi;
    if (midi) midi.isWanted = true;
    return midi;
  };
  currentScheduler.find = () => findRun()?.scheduler;
  currentScore.find = () => findRun()?.score;
  currentSongs.find = () => findRun()?.songs;
}
