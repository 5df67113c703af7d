import type { Owner } from "../../runtime/run/run";
import {
  type DeviceInfo,
  INPUT_DEVICES,
  type InputAnswer,
  type InputDevice,
  type InputSettings,
} from "../protocol/inputs";
import type { Report } from "../protocol/reports";
import type { Feed } from "./feeds";

/** One track that a sketch has asked for. */
interface Use {
  device: InputDevice;
  settings: InputSettings;
  /** Set by Stop, until the next run takes over. */
  isSuspended: boolean;
  opened?: OpenedInput;
}

export type OpenedInput = ReturnType<Feed["open"]>;

/** What is known before the user has allowed anything. */
const UNNAMED: DeviceInfo[] = (["audioinput", "videoinput"] as const).map((kind) => ({
  kind,
  deviceId: "default",
  groupId: "",
  label: "",
}));

/** Asks the page for the microphone and the camera, and tells it when no owner needs one any more. */
export class Inputs {
  devices = UNNAMED;
  /** An export's copy of a sketch asks nobody. It gets silence and a black picture. */
  isConnected = true;
  readonly #uses = new Set<Use>();
  readonly #feeds: Partial<Record<InputDevice, Feed>> = {};
  readonly #connecting: Partial<Record<InputDevice, Promise<void>>> = {};
  readonly #answers = new Map<number, (answer: InputAnswer) => void>();
  #lastId = 0;

  constructor(
    private readonly createFeed: (device: InputDevice) => Feed,
    private readonly send: (report: Report) => void,
  ) {}

  /** Settles when the user has agreed. It ends with the owner, or when it is closed. */
  async open(device: InputDevice, settings: InputSettings, owner: Owner): Promise<OpenedInput> {
    const use: Use = { device, settings, isSuspended: false };
    const close = (): void => {
      if (!this.#uses.delete(use)) return;
      use.opened?.close();
      if (use.opened?.track) MediaStreamTrack.prototype.stop.call(use.opened.track);
      if (!this.#isWanted(device)) this.send({ kind: "input off", device });
    };
    this.#uses.add(use);
    const disown = owner.own(close);
    try {
      if (this.isConnected && this.#uses.has(use)) await this.#ask(use);
    } catch (error) {
      // A run that has ended has nobody to tell.
      if (!this.#uses.has(use)) return new Promise(() => {});
      close();
      throw error;
    }
    if (!this.#uses.has(use)) return new Promise(() => {});
    use.opened = this.#feedOf(device).open();
    return {
      ...use.opened,
      close() {
        disown();
        close();
      },
    };
  }

  answer(id: number, answer: InputAnswer): void {
    this.#answers.get(id)?.(answer);
    this.#answers.delete(id);
  }

  /** Call it at a Stop, when the page turns the devices off. */
  suspend(): void {
    for (const use of this.#uses) use.isSuspended = true;
  }

  /** Call it when a run has taken over. It turns on again what a kept resource still holds. */
  resume(): void {
    for (const device of INPUT_DEVICES) {
      const suspended = [...this.#uses].filter((use) => use.device === device && use.isSuspended);
      for (const use of suspended) use.isSuspended = false;
      if (suspended[0]) this.#ask(suspended[0]).catch(() => undefined);
    }
  }

  #isWanted(device: InputDevice): boolean {
    return [...this.#uses].some((use) => use.device === device && !use.isSuspended);
  }

  #feedOf(device: InputDevice): Feed {
    return (this.#feeds[device] ??= this.createFeed(device));
  }

  async #ask({ device, settings }: Use): Promise<void> {
    const id = ++this.#lastId;
    const answering = new Promise<InputAnswer>((resolve) => this.#answers.set(id, resolve));
    this.send({ kind: "input", id, device, settings });
    const answer = await answering;
    if ("refusal" in answer) throw Object.assign(new Error(answer.refusal.message), answer.refusal);
    this.devices = answer.devices;
    if (answer.port) this.#connecting[device] = this.#feedOf(device).connect(answer.port);
    await this.#connecting[device];
  }
}
