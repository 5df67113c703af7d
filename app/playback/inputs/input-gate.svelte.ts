import { transfer } from "comlink";
import {
  INPUT_DEVICES,
  type InputAnswer,
  type InputDevice,
  type InputSettings,
} from "../../../sandbox/protocol/inputs";
import type { Sketch } from "../../document/sketch/sketch";
import type { Notices } from "../../ui/notices.svelte";
import type { SandboxControls } from "../frame/sandbox";
import type { Relay } from "./relays";
import { setAudioSession } from "../frame/audio-session";

type Asker = Pick<Sketch, "id" | "network">;

/** By the name of the browser's error. */
const REASONS: Record<string, (device: InputDevice) => string> = {
  NotAllowedError: (device) =>
    `The browser does not let this site use the ${device}. Allow it beside the address bar.`,
  NotFoundError: (device) => `This computer has no ${device}, or it is not plugged in.`,
  OverconstrainedError: (device) => `No ${device} fits what the sketch asks for.`,
  NotReadableError: (device) => `The ${device} could not be started. Another program may be using it.`,
};

const refusal = (name: string, message: string): InputAnswer => ({ refusal: { name, message } });
const topicOf = (device: InputDevice): string => `input ${device}`;

/** Turns the microphone and the camera on for a sketch that the user has allowed to use them. Nothing of it is stored. */
export class InputGate {
  /** The devices that are on. */
  on = $state.raw<InputDevice[]>([]);
  #asker: Asker = { id: "", network: false };
  /** Each is a sketch's id and a device. */
  #grants: string[] = [];
  readonly #relays: Partial<Record<InputDevice, { relay: Relay; source: string }>> = {};
  /** A device's requests are answered one after the other. */
  readonly #turns: Partial<Record<InputDevice, Promise<void>>> = {};
  /** Counts the times that each was turned off, which overtakes the requests from before. */
  readonly #offs: Record<InputDevice, number> = { microphone: 0, camera: 0 };

  constructor(
    sandbox: SandboxControls,
    private readonly notices: Notices,
  ) {
    sandbox.on("input", ({ id, device, settings }, frame) => {
      const offs = this.#offs[device];
      const isWanted = (): boolean => offs === this.#offs[device] && !frame.isDisposed;
      this.#turns[device] = (this.#turns[device] ?? Promise.resolve()).then(async () => {
        const answer = await this.#open(device, settings, isWanted);
        const ports = "port" in answer && answer.port ? [answer.port] : [];
        void frame.ask((remote) => remote.answerInput(id, transfer(answer, ports)));
      });
    });
    sandbox.on("input off", ({ device }) => this.#turnOff(device));
    sandbox.on("frame", () => this.turnAllOff());
  }

  /** Requests are this sketch's from now on. What it has not been allowed is turned off. */
  askAs({ id, network }: Asker): void {
    this.#asker = { id, network };
    for (const device of INPUT_DEVICES) if (!this.#isGranted(device)) this.#turnOff(device);
  }

  /** A sketch that is given the network could send what it hears and sees, so it must ask again. */
  setNetwork(network: boolean): void {
    if (network && !this.#asker.network) INPUT_DEVICES.forEach((device) => this.withdraw(device));
    this.#asker.network = network;
  }

  rename(oldId: string, newId: string): void {
    this.#grants = this.#grants.map((grant) => grant.replace(`${oldId} `, `${newId} `));
    if (this.#asker.id === oldId) this.#asker.id = newId;
  }

  /** Turns a device off. The sketch must ask the user again. */
  withdraw(device: InputDevice): void {
    this.#grants = this.#grants.filter((grant) => grant !== `${this.#asker.id} ${device}`);
    this.#turnOff(device);
  }

  turnAllOff(): void {
    for (const device of INPUT_DEVICES) this.#turnOff(device);
  }

  #isGranted(device: InputDevice): boolean {
    return this.#grants.includes(`${this.#asker.id} ${device}`);
  }

  #turnOff(device: InputDevice): void {
    this.#offs[device]++;
    this.notices.dismiss(topicOf(device));
    this.#close(device);
  }

  #close(device: InputDevice): void {
    this.#relays[device]?.relay.close();
    delete this.#relays[device];
    if (device === "microphone") setAudioSession("playback");
    this.on = this.on.filter((each) => each !== device);
  }

  async #open(device: InputDevice, settings: InputSettings, isWanted: () => boolean): Promise<InputAnswer> {
    const calledOff = refusal("AbortError", `The ${device} was turned off before it had started.`);
    if (!navigator.mediaDevices)
      return refusal("SecurityError", `Browsers give the ${device} only to pages on https or on localhost.`);
    const isAllowed = isWanted() && (this.#isGranted(device) || (await this.#askUser(device)));
    if (!isWanted()) return calledOff;
    if (!isAllowed)
      return refusal(
        "NotAllowedError",
        `You did not allow this sketch to use the ${device}. Run it to be asked again.`,
      );

    const source = `${settings.deviceId} ${settings.facingMode}`;
    let relay: Relay | undefined;
    try {
      if (this.#relays[device]?.source !== source) {
        // A phone gives only one of its cameras at a time.
        this.#close(device);
        if (device === "microphone") setAudioSession("play-and-record");
        relay = await (await import("./relays")).openRelay(device, settings, () => this.#close(device));
        if (!isWanted()) {
          relay.close();
          this.#close(device);
          return calledOff;
        }
        this.#relays[device] = { relay, source };
        this.on = [...this.on, device];
      }
      const listed = await navigator.mediaDevices.enumerateDevices();
      const devices = listed
        .filter(({ kind }) => kind !== "audiooutput")
        .map(({ kind, deviceId, groupId, label }) =>
          this.#isGranted(kind === "audioinput" ? "microphone" : "camera")
            ? { kind, deviceId, groupId, label }
            : { kind, deviceId: "default", groupId: "", label: "" },
        );
      return { devices, port: relay?.port };
    } catch (error) {
      const { name, message } = error as Error;
      if (!this.#relays[device]) this.#close(device);
      return refusal(name, REASONS[name]?.(device) ?? `The ${device} could not be started: ${message}.`);
    }
  }

  /** Dismissing the question refuses. */
  #askUser(device: InputDevice): Promise<boolean> {
    const reach = this.#asker.network
      ? "It has the network, so it could send what it gets to anyone."
      : "It has no network, so what it gets stays in this browser.";
    return new Promise((resolve) => {
      const perform = (): void => {
        this.#grants.push(`${this.#asker.id} ${device}`);
        resolve(true);
      };
      this.notices.show({
        topic: topicOf(device),
        text: `This sketch asks for your ${device}. ${reach}`,
        action: { label: `Allow the ${device}`, perform },
        dismissed: () => resolve(false),
      });
    });
  }
}
