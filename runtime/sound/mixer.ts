import { drumNoteOf } from "../notes/drums";
import { Channel } from "./channel";
import { createBuiltIn } from "./instruments/built-ins";
import type { Player } from "./instruments/player";
import { Automation } from "./mixing/automation";
import { reverbWarmUpTasks } from "./mixing/reverb";
import type { OwnedSound } from "./owned-sound";

/** Late enough for the new run's gate to be fully open. */
const CROSSFADE_LEAD_SECONDS = 0.02;
const CROSSFADE_SECONDS = 0.02;

/**
 * The channels of all loops and songs. They outlive runs, so that tails go on, and an edited effect changes notes
 * that already sound. Their sum goes out through the run in charge, and so through its `Tone.getDestination()`.
 */
export class Mixer {
  /**
   * While this is set, `warm` adds its work to it instead of doing it, so that an export can do it a little at a
   * time.
   */
  warmUpTasks: (() => void)[] | undefined;
  readonly #channels = new Map<string, Channel>();
  #bus: GainNode;
  /**
   * A silent source that keeps the output nodes active between notes. A browser suspends idle nodes, and they would
   * miss a crossfade.
   */
  readonly #silence: ConstantSourceNode;
  #silentKit?: Player;
  #send?: Automation;
  #muted = new Set<string>();
  #soloed = new Set<string>();
  #solo = false;
  #crossfadeEndSeconds = 0;

  constructor(private readonly context: AudioContext) {
    this.#bus = new GainNode(context);
    this.#silence = new ConstantSourceNode(context, { offset: 0 });
    this.#silence.connect(this.#bus);
    this.#silence.start();
  }

  channel(name: string): Channel {
    let channel = this.#channels.get(name);
    if (!channel) {
      channel = new Channel(name, this.#bus);
      this.#channels.set(name, channel);
      channel.setMuted(this.#isMuted(name));
    }
    return channel;
  }

  /** Undefined while no loop or song has that name. After a Stop it is a different node. */
  tapOf(name: string): AudioNode | undefined {
    return this.#channels.get(name)?.tap;
  }

  /** A drum and the reverb are each computed once. Doing that ahead keeps the first notes from being late. */
  warm(drums: (string | number)[], reverb: boolean): void {
    const warmUpTasks = [...new Set(drums)]
      .filter((drum) => drumNoteOf(drum) !== undefined)
      .map(
        (drum) => () =>
          (this.#silentKit ??= createBuiltIn(this.context, "drums")).play(drum, 0, { velocity: 0 }),
      );
    if (reverb) warmUpTasks.push(...reverbWarmUpTasks(this.#bus));
    if (this.warmUpTasks) this.warmUpTasks.push(...warmUpTasks);
    else for (const warmUpTask of warmUpTasks) warmUpTask();
  }

  /** Crossfades to another run's output. The two gains always add up to one. */
  sendTo(sound: OwnedSound): void {
    const bus = this.#bus;
    const previous = this.#send;
    const node = new GainNode(this.context);
    const send = new Automation(this.context, previous ? 0 : 1);
    this.#send = send;
    send.drive(node.gain);
    bus.connect(node).connect(sound.input);
    sound.onDispose(() => {
      bus.disconnect(node);
      node.disconnect();
    });
    if (!previous) return;

    // A crossfade that is still under way ends first.
    const from = Math.max(this.context.currentTime + CROSSFADE_LEAD_SECONDS, this.#crossfadeEndSeconds);
    this.#crossfadeEndSeconds = from + CROSSFADE_SECONDS;
    previous.set(1, from);
    previous.set(0, this.#crossfadeEndSeconds, true);
    send.set(0, from);
    send.set(1, this.#crossfadeEndSeconds, true);
  }

  setMix(muted: Iterable<string>, soloed: Iterable<string>): void {
    this.#muted = new Set(muted);
    this.#soloed = new Set(soloed);
  }

  /** Applies mute and solo. It disposes the channels that no longer play, once they have rung out. */
  update(playing: string[]): void {
    // A solo on a loop that was deleted must not leave silence behind.
    this.#solo = playing.some((name) => this.#soloed.has(name));
    const names = new Set(playing);
    for (const [name, channel] of this.#channels) {
      channel.setMuted(this.#isMuted(name));
      if (names.has(name) || !channel.hasRungOut()) continue;
      channel.dispose();
      this.#channels.delete(name);
    }
  }

  /**
   * Drops all channels, so that no note or tail comes back. They are disposed together with `sound`, which is fading
   * out.
   */
  clear(sound: OwnedSound | undefined): void {
    const channels = [...this.#channels.values()];
    const dispose = (): void => channels.forEach((channel) => channel.dispose());
    if (sound) sound.onDispose(dispose);
    else dispose();
    for (const channel of channels) channel.silence();
    this.#channels.clear();
    this.#bus = new GainNode(this.context);
    this.#silence.disconnect();
    this.#silence.connect(this.#bus);
    this.#send = undefined;
  }

  #isMuted(name: string): boolean {
    return this.#muted.has(name) || (this.#solo && !this.#soloed.has(name));
  }
}
