import { currentScore } from "../scheduler/score";
import { currentSoundOwner } from "../sound/sound-owner";
import { ClockOut } from "./clock-out";
import { currentMidi } from "./midi-system";
import { checkPortName } from "./port-name";

/**
 * Sends MIDI clock to an output, so that drum machines and sequencers follow the sketch. It also sends start, stop,
 * continue and the song position. It uses the first output whose name contains `portName`. Without a name, it uses
 * the first output.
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
 * Follows the MIDI clock of an input: its tempo, start, stop, continue and song position. It uses the first input
 * whose name contains `portName`. Without a name, it uses the first input that sends a clock. Until a clock arrives,
 * the sketch plays at its own `tempo`.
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
  currentScore().midiClock = { portName };
}
