import { withOrigin } from "../../runtime/errors/origin";
import type { Owner } from "../../runtime/run/run";
import type { InputSettings } from "../protocol/inputs";
import type { Inputs, OpenedInput } from "./inputs";

type Constraints = boolean | MediaTrackConstraints | undefined;

/** A constraint is a value, a list of them, or an object such as `{ ideal: 640 }`. */
function valueOf(constraint: unknown): unknown {
  if (typeof constraint !== "object" || constraint === null) return constraint;
  if (Array.isArray(constraint)) return constraint[0];
  const { exact, ideal, max, min } = constraint as Record<string, unknown>;
  return valueOf(exact ?? ideal ?? max ?? min);
}

function settingsOf(constraints: Constraints): InputSettings {
  const given = (typeof constraints === "object" ? constraints : {}) as Record<string, unknown>;
  const read = <Value>(name: string, fits: (value: unknown) => boolean): Value | undefined =>
    fits(valueOf(given[name])) ? (valueOf(given[name]) as Value) : undefined;
  const text = (name: string): string | undefined =>
    read(
      name,
      (value) => typeof value === "string" && value.length <= 200 && !["", "default"].includes(value),
    );
  const pixels = (name: string): number | undefined =>
    read(name, (value) => typeof value === "number" && value >= 1 && value <= 4096);
  const flag = (name: string): boolean | undefined => read(name, (value) => typeof value === "boolean");
  return {
    deviceId: text("deviceId"),
    facingMode: text("facingMode"),
    width: pixels("width"),
    height: pixels("height"),
    echoCancellation: flag("echoCancellation"),
    noiseSuppression: flag("noiseSuppression"),
    autoGainControl: flag("autoGainControl"),
  };
}

/** Gives sketches a `navigator.mediaDevices` that leads to the page. The frame's own refuses everything. */
export function provideMediaDevices(
  navigator: Navigator,
  context: AudioContext,
  inputs: Inputs,
  currentOwner: () => Owner | undefined,
): void {
  const nodes = new WeakMap<MediaStream | MediaStreamTrack, AudioNode>();

  async function getUserMedia({ audio, video }: MediaStreamConstraints = {}): Promise<MediaStream> {
    const origin = new Error();
    const owner = currentOwner();
    if (!owner || (!audio && !video))
      throw new TypeError(
        "getUserMedia needs a device. Write getUserMedia({ audio: true }) or { video: true }.",
      );
    const results = await Promise.allSettled([
      ...(audio ? [inputs.open("microphone", settingsOf(audio), owner)] : []),
      ...(video ? [inputs.open("camera", settingsOf(video), owner)] : []),
    ]);
    const opened = results.flatMap((result) => (result.status === "fulfilled" ? [result.value] : []));
    const failure = results.find((result) => result.status === "rejected");
    if (!failure) return streamOf(opened);
    for (const { close } of opened) close();
    throw withOrigin(failure.reason, origin);
  }

  function streamOf(opened: OpenedInput[]): MediaStream {
    const stream = new MediaStream();
    for (const { track, node, close } of opened) {
      if (track) stream.addTrack(Object.assign(track, { stop: close }));
      if (node) nodes.set(track ?? stream, node);
    }
    return stream;
  }

  const enumerateDevices = async (): Promise<unknown[]> => inputs.devices.map((device) => ({ ...device }));
  const value = Object.assign(new EventTarget(), { getUserMedia, enumerateDevices });
  Object.defineProperty(navigator, "mediaDevices", { value });

  // The microphone's sound is in this context already. Through its stream it would come later.
  const createSource = context.createMediaStreamSource?.bind(context);
  context.createMediaStreamSource = (mediaStream) => {
    const node = nodes.get(mediaStream.getAudioTracks()[0] ?? mediaStream);
    return node
      ? Object.assign(node.connect(new GainNode(context)), { mediaStream })
      : createSource(mediaStream);
  };
}
