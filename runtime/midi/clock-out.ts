import type { Tempo } from "../clock/tempo-map";
import type { Cue, Span, Track } from "../scheduler/track";
import { CONTINUE, PULSE, PULSES, SONG_POSITION, START, STOP } from "./messages";
import type { MidiOutputs, PortOutlet } from "./midi-outputs";

/** A song position counts sixteenth notes, in 14 bits. */
const SIXTEENTH = PULSES / 4;
/** Devices want a moment between Start and the first pulse. */
const NOTICE_SECONDS = 0.002;

export const pulsesPerBar = ({ beatsPerBar, beatUnit }: Tempo): number =>
  (4 * PULSES * beatsPerBar) / beatUnit;

const clockOutlets = new WeakSet<PortOutlet>();

/** Sends the music's clock to a port. From run to run it goes on without a break. */
export class ClockOut implements Track {
  constructor(
    private readonly outputs: MidiOutputs,
    private readonly outlet: PortOutlet,
    readonly origin: Error,
  ) {
    clockOutlets.add(outlet);
    outlet.owner.own(() => {
      const { portId } = outlet;
      if (outputs.isInUse(portId, (other) => clockOutlets.has(other)) || !outputs.clocks.delete(portId!))
        return;
      outlet.cut();
      outlet.send([STOP], 0);
    });
  }

  rehearse(): void {}

  advance({ from, to, tempoMap }: Span, toAudio: (seconds: number) => number | undefined): Cue[] {
    const { clocks } = this.outputs;
    const port = this.outlet.portId ?? "";
    if (toAudio(0) === undefined) return [];
    const perBar = pulsesPerBar(tempoMap.tempoAt(from.valueOf()));
    let isRunning = clocks.get(port)?.equals(from) ?? false;
    for (let pulse = from.mul(perBar).ceil().valueOf(); to.mul(perBar).gt(pulse); pulse++) {
      const seconds = toAudio(tempoMap.secondsAt(pulse / perBar))!;
      if (!isRunning && pulse % SIXTEENTH === 0) {
        const position = (pulse / SIXTEENTH) & 0x3fff;
        const start = pulse === 0 ? [[START]] : [[SONG_POSITION, position & 0x7f, position >> 7], [CONTINUE]];
        for (const bytes of [...(clocks.has(port) ? [[STOP]] : []), ...start])
          this.outlet.send(bytes, seconds - NOTICE_SECONDS);
        isRunning = true;
      }
      if (isRunning) this.outlet.send([PULSE], seconds);
    }
    if (isRunning) clocks.set(port, to);
    return [];
  }
}
