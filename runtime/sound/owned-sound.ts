import * as Tone from "./tone/core";
import { DEFAULT_TEMPO, type Tempo } from "../clock/tempo-map";
import type { Caller } from "../run/caller";
import type { AudioPosition } from "../scheduler/audio-position";
import { Automation } from "./mixing/automation";
import { NodeGroup } from "./mixing/node-group";
import { createPeakMeter } from "./mixing/peak-meter";
import type { SoundSystem } from "./sound-system";
import { stopSource } from "./tone/context";
import { OwnedTone } from "./tone/owned-tone";

/** -80 dB. */
const SILENCE = 1e-4;
const QUIET_SECONDS = 0.25;
/** An echo that feeds back for ever is faded this long after the last note. */
const LONGEST_TAIL_SECONDS = 30;
const QUICK_FADE_SECONDS = 0.015;
const FADE_SECONDS = 0.06;
/** A tempo holds until the scheduler's next tick, so a ramp is read in the middle of that time. */
const HALF_TICK_SECONDS = 0.008;

interface Gate {
  node: GainNode;
  level: Automation;
}

/** All the sound of one owner. It passes a gate that stays shut until the owner takes over. */
export class OwnedSound {
  /** Whether its Tone transport may run. */
  hasMusic = false;
  readonly #nodes: NodeGroup;
  readonly #gate: Gate;
  /** Receives all of the owner's sound, to measure when it has died away. */
  readonly #probe: GainNode;
  readonly #disposals: (() => void)[] = [];
  #tone?: OwnedTone;
  #raw?: Gate;
  readonly #rawSources = new Set<AudioScheduledSourceNode>();
  #tempo = DEFAULT_TEMPO;
  #endSeconds = 0;
  #ringing?: { sinceSeconds: number; loudSeconds: number; peak?: () => number };
  #disposeSeconds = Infinity;
  #isDisposed = false;
  #state: "waiting" | "open" | "shut" = "waiting";

  constructor(
    readonly system: SoundSystem,
    readonly caller: Caller,
  ) {
    this.#nodes = new NodeGroup(system.context);
    this.#gate = this.#createGate(0, system.master.input);
    this.#probe = this.#nodes.gain();
    this.#gate.node.connect(this.#probe);
  }

  /** Made at the first use: a sketch without Tone pays nothing for it. */
  get tone(): OwnedTone {
    if (!this.#tone) {
      this.#tone = this.system.withDestination(
        this.#gate.node,
        () => new OwnedTone(this.system.toneHost, this.caller, this.#tempo),
      );
      this.system.makeCurrent(this);
    }
    return this.#tone;
  }

  get toneIfAny(): OwnedTone | undefined {
    return this.#tone;
  }

  /** The node that the mixer connects to. */
  get input(): AudioNode {
    return this.#tone?.input ?? this.#gate.node;
  }

  /**
   * The destination that plain Web Audio code gets. A tail cannot be told from a drone there, so all of it fades at a
   * swap.
   */
  get rawInput(): AudioNode {
    return (this.#raw ??= this.#createGate(1, this.#gate.node)).node;
  }

  /** The gate's state, for output that does not pass through it, such as MIDI to hardware. */
  get gate(): "waiting" | "open" | "shut" {
    return this.#state === "waiting" && this.retired ? "shut" : this.#state;
  }

  get retired(): boolean {
    return this.#ringing !== undefined;
  }

  get ringsOut(): boolean {
    return this.retired && this.#disposeSeconds === Infinity;
  }

  /** When it was last heard, while it rings out. */
  get loudSeconds(): number {
    return this.#ringing?.loudSeconds ?? Infinity;
  }

  onDispose(dispose: () => void): void {
    if (this.#isDisposed) dispose();
    else this.#disposals.push(dispose);
  }

  /** Includes a node that bypasses the gate in the measure of whether the owner is still heard. */
  listenTo(node: Tone.ToneAudioNode): void {
    Tone.connect(node, this.#probe);
  }

  /**
   * Records a source that the owner's code has started. These are stopped at the end only if the owner used plain Web
   * Audio.
   */
  started(source: AudioScheduledSourceNode): void {
    this.system.claimKey();
    if (source.onended) return;
    this.#rawSources.add(source);
    source.addEventListener("ended", () => this.#rawSources.delete(source));
  }

  setTransportTempo(tempo: Tempo): void {
    this.#tempo = tempo;
    this.#tone?.tempo.set(tempo);
  }

  transportTempo(): Tempo | undefined {
    return this.#tone?.tempo.changedAt(this.system.horizonSeconds + HALF_TICK_SECONDS);
  }

  /** Its transport carries on from the last run's. `mayReplay` is false for a run that the user did not ask for. */
  succeed(last: OwnedSound | undefined, mayReplay: boolean): void {
    this.#tone?.addition?.succeed(last?.toneIfAny?.addition, mayReplay);
  }

  /** Records that a note lasts until `seconds`, so that it is not cut off as a tail. */
  soundsUntil(seconds: number): void {
    this.#endSeconds = Math.max(this.#endSeconds, seconds);
  }

  open(seconds = 0): void {
    if (this.#state === "open" && seconds > 0) return;
    this.#state = "open";
    this.#gate.level.set(1, seconds);
  }

  /** Shuts the gate. */
  silence(): void {
    this.#state = "shut";
    this.#fade(this.#gate, this.system.context.currentTime, QUICK_FADE_SECONDS);

    if (this.retired) this.end();
  }

  /**
   * Lets notes and tails ring out, and then disposes everything. Sound that would never end fades from `seconds` on.
   */
  retire(seconds: number): void {
    if (this.retired) return;
    this.hasMusic = false;
    this.#ringing = { sinceSeconds: seconds, loudSeconds: Math.max(seconds, this.system.horizonSeconds) };
    if (this.#state !== "open" || this.system.context.state !== "running") return this.end();

    this.#tone?.dropInbound();
    this.#tone?.release(Math.max(seconds, this.system.horizonSeconds), seconds);
    if (this.#raw) this.#fade(this.#raw, seconds, FADE_SECONDS);
  }

  /** Fades at once, and disposes. */
  end(fadeSeconds = QUICK_FADE_SECONDS): void {
    const { currentTime, state } = this.system.context;
    this.#ringing ??= { sinceSeconds: currentTime, loudSeconds: currentTime, peak: () => 0 };
    this.hasMusic = false;
    if (state !== "running" || this.#gate.level.highest === 0) return this.#dispose();
    if (currentTime + fadeSeconds + QUICK_FADE_SECONDS >= this.#disposeSeconds) return;
    this.#fade(this.#gate, currentTime, fadeSeconds);
    this.#disposeSeconds = currentTime + fadeSeconds + QUICK_FADE_SECONDS;
  }

  keyReleased(): void {
    if (this.retired) this.#tone?.release(this.system.context.currentTime);
  }

  tick(audioPosition: AudioPosition | undefined): void {
    this.#tone?.tick(this.system.horizonSeconds, this.hasMusic ? audioPosition : undefined);
    const ringing = this.#ringing;
    const now = this.system.context.currentTime;
    if (this.gate === "open" && !ringing) this.#tone?.deadEnds.look(now);
    if (!ringing) return;
    if (now >= this.#disposeSeconds) return this.#dispose();

    // The meter is made here, because making it in `retire` would slow the swap.
    ringing.peak ??= createPeakMeter(this.#nodes, this.#probe);
    if (this.#tone?.holding) ringing.sinceSeconds = ringing.loudSeconds = Math.max(now, ringing.loudSeconds);
    else if (ringing.peak() > SILENCE) ringing.loudSeconds = Math.max(now, ringing.loudSeconds);
    const quietSeconds = now - ringing.loudSeconds;
    if (quietSeconds > QUIET_SECONDS && quietSeconds > QUIET_SECONDS + (this.#tone?.gapSeconds ?? 0))
      this.end();
    else if (
      now >
      Math.max(ringing.sinceSeconds, this.#endSeconds, this.#tone?.endSeconds ?? 0) + LONGEST_TAIL_SECONDS
    )
      this.end(2);
  }

  #createGate(value: number, destination: AudioNode): Gate {
    const node = this.#nodes.gain(value);
    this.#nodes.keepAwake(node);
    const level = new Automation(this.system.context, value);
    level.drive(node.gain);
    node.connect(destination);
    return { node, level };
  }

  #fade({ level }: Gate, fromSeconds: number, seconds: number): void {
    level.set(level.valueAt(fromSeconds), fromSeconds);
    level.set(0, fromSeconds + seconds, true);
  }

  #dispose(): void {
    if (!this.system.forget(this)) return;
    this.#isDisposed = true;
    for (const dispose of this.#disposals.splice(0)) dispose();
    this.#tone?.dispose();
    if (this.#raw) for (const source of this.#rawSources) stopSource(source);
    this.#rawSources.clear();
    this.#nodes.disconnect();
  }
}
