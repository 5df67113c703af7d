import { currentScore } from "../scheduler/score";
import { currentSoundOwner } from "../sound/sound-owner";
import { ClockOut } from "./clock-out";
import { currentMidi } from "./midi-system";
import { checkPortName } from "./port-name";

/**
 * Sends MIDI clock to an output, with start, stop, continue and the song position, so that drum machines and
 * sequencers follow the sketch. The port is the first whose name contains `portName`, or the first of all.
 *
 * @param portName - Part of an output's name, as the MIDI panel lists it.
 * @example
 * ```ts
 * import { loop, midiClockOut, showStepGrid, tempo } from "attacca";
 *
 * tempo(124);
 * // The console says so if no device is plugged in.
 * midiClockOut();
 * loop("click", "bd rim rim rim");
 * showStepGrid();
 * ```
 */
export function midiClockOut(portName?: string): void {
  checkPortName("midiClockOut", portName);
  const { run } = currentSoundOwner();
  const origin = new Error();
  const { outputs } = currentMidi();
  const track = new ClockOut(outputs, outputs.open(run, portName, origin), origin);
  currentScore().add(Symbol.for(`clock ${portName}`), track);
}

/**
 * Follows the MIDI clock of an input: its tempo, and its start, stop, continue and song position. The port is the
 * first whose name contains `portName`, or the first that sends a clock. Until one comes, `tempo` holds.
 *
 * @param portName - Part of an input's name, as the MIDI panel lists it.
 * @example
 * ```ts
 * import { loop, midiClockIn, showStepGrid, tempo } from "attacca";
 *
 * tempo(90); // Until a device sends its clock.
 * midiClockIn();
 * loop("click", "bd rim rim rim");
 * showStepGrid();
 * ```
 */
export function midiClockIn(portName?: string): void {
  checkPortName("midiClockIn", portName);
  currentScore().leader = { portName };
}
