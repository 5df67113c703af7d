import { ALL_SOUND_OFF, CONTROL, kindOf, SUSTAIN } from "../../runtime/midi/messages";
import type { PortList } from "../../runtime/midi/ports";
import type { SongMove } from "../../runtime/song/song-settings";
import type { AssetFile, LiveNotes, LiveSource, Mix, Screen } from "../../sandbox/protocol/commands";
import type { StageKey } from "../../sandbox/protocol/reports";
import { checkedFrame } from "./sandbox/checked-frame";
import type { Command } from "./sandbox/sandbox-frame";
import type { SandboxSlot } from "./sandbox/sandbox";

/** Where each knob was last put is a setting too. */
const KNOB = "knob";

/** The part of playback that only passes things on, whichever run is in charge: settings, and live input. */
export abstract class SandboxControls {
  protected abstract readonly slot: SandboxSlot;
  #screen: Screen | undefined;

  setTempo(bpm: number): void {
    void this.slot.send((sandbox) => sandbox.setTempo(bpm));
  }

  setVolume(volume: number): void {
    this.slot.set("volume", (sandbox) => sandbox.setVolume(volume));
  }

  setMix(mix: Mix): void {
    this.slot.set("mix", (sandbox) => sandbox.setMix(mix));
  }

  setAssets(files: AssetFile[]): void {
    this.slot.set("assets", (sandbox) => sandbox.setAssets(files));
  }

  watchLevels(on: boolean): void {
    this.slot.set("levels", (sandbox) => sandbox.watchLevels(on));
  }

  allowSound(): void {
    void this.slot.send((sandbox) => sandbox.allowSound());
  }

  midi(bytes: number[], source: LiveSource, port: string, timeMs = performance.now()): void {
    const command: Command = (sandbox, frame) =>
      sandbox.midi([...bytes], source, port, timeMs + frame.clockOffsetMs);
    const isKnob = kindOf(bytes) === CONTROL && bytes[1] !== SUSTAIN && bytes[1]! < ALL_SOUND_OFF;
    if (isKnob) this.slot.set(`${KNOB} ${bytes[0]} ${bytes[1]}`, command);
    else void this.slot.send(command);
  }

  setPorts(list: PortList): void {
    this.slot.set("ports", (sandbox) => sandbox.setPorts(list));
  }

  setLiveNotes(choices: LiveNotes): void {
    this.slot.set("live notes", (sandbox) => sandbox.setLiveNotes(choices));
  }

  moveSong(name: string, move: SongMove): void {
    void this.slot.send((sandbox) => sandbox.moveSong(name, move));
  }

  key(key: StageKey): void {
    void this.slot.send((sandbox) => sandbox.key(key));
  }

  reserveKeys(shortcuts: string[]): void {
    this.slot.set("keys", (sandbox) => sandbox.reserveKeys(shortcuts));
  }

  watchSteps(on: boolean): void {
    this.slot.set("steps", (sandbox) => sandbox.watchSteps(on));
  }

  watchState(on: boolean): void {
    this.slot.set("state", (sandbox) => sandbox.watchState(on));
  }

  watchHealth(on: boolean): void {
    this.slot.set("health", (sandbox) => sandbox.watchHealth(on));
  }

  setScreen(screen: Screen | undefined): void {
    this.#screen = screen;
    this.slot.set("screen", (sandbox) => sandbox.setScreen(screen));
  }

  async project(): Promise<ImageBitmap | "empty" | undefined> {
    const frame = await this.slot.frame;
    const screen = this.#screen;
    return frame && screen ? checkedFrame(await frame.ask((sandbox) => sandbox.project()), screen) : "empty";
  }

  resetState(id?: string): void {
    void this.slot.send((sandbox) => sandbox.resetState(id));
  }

  protected forgetKnobs(): void {
    this.slot.forget(KNOB);
  }
}
