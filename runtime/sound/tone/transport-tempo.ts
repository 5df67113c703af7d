import type { getTransport } from "tone";
import type { Tempo } from "../../clock/tempo-map";
import { isBpm } from "../../clock/tempo-range";
import type { AudioPosition } from "../../scheduler/audio-position";

/** Tone counts quarter notes, whatever the beat. */
const quartersPerMinute = ({ bpm, beatUnit }: Tempo): number => (bpm * 4) / beatUnit;
const quartersPerBar = ({ beatsPerBar, beatUnit }: Tempo): number => (beatsPerBar * 4) / beatUnit;

/** Keeps the tempo of an owner's Tone transport and that of the shared clock the same, whichever of them changes. */
export class TransportTempo {
  #tempo!: Tempo;
  /** Whether the shared clock takes its tempo from this transport. It never does from a kept resource's. */
  #leads = false;

  constructor(
    private readonly transport: ReturnType<typeof getTransport>,
    tempo: Tempo,
  ) {
    this.set(tempo);
  }

  get ticksPerBar(): number {
    return quartersPerBar(this.#tempo) * this.transport.PPQ;
  }

  /** Sets the tempo from `seconds` on, which gives note values such as `"8n"` their length. */
  set(tempo: Tempo, seconds = 0): void {
    this.#tempo = tempo;
    this.transport.timeSignature = quartersPerBar(tempo);
    const { bpm } = this.transport;
    if (seconds === 0) bpm.cancelScheduledValues(0);
    if (Math.abs(bpm.getValueAtTime(seconds) - quartersPerMinute(tempo)) > 1e-6) {
      bpm.setValueAtTime(quartersPerMinute(tempo), seconds);
    }
  }

  /** Takes the shared clock's tempo, unless that came from here: writing it back would end a ramp. */
  follow({ tempo, audioSeconds }: AudioPosition): void {
    const { bpm, beatsPerBar, beatUnit } = this.#tempo;
    const isSame = tempo.bpm === bpm && tempo.beatsPerBar === beatsPerBar && tempo.beatUnit === beatUnit;
    if (!isSame || !this.#leads) this.set(tempo, audioSeconds);
  }

  /** The transport's tempo at `seconds`, if the sketch has changed it. */
  changedAt(seconds: number): Tempo | undefined {
    this.#leads = true;
    const { beatUnit } = this.#tempo;
    const bpm = Number(((this.transport.bpm.getValueAtTime(seconds) * beatUnit) / 4).toFixed(6));
    const beatsPerBar = ((this.transport.timeSignature as number) * beatUnit) / 4;
    const same = Math.abs(bpm - this.#tempo.bpm) < 1e-5 && beatsPerBar === this.#tempo.beatsPerBar;
    if (same || !isBpm(bpm) || !(beatsPerBar > 0)) return undefined;
    this.#tempo = { bpm, beatsPerBar, beatUnit };
    return this.#tempo;
  }
}
