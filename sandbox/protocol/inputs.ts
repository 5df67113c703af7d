// The microphone and the camera belong to the page, which relays them to the sandbox through a port.
import * as v from "valibot";

export const INPUT_DEVICES = ["microphone", "camera"] as const;
export type InputDevice = (typeof INPUT_DEVICES)[number];

const name = v.optional(v.pipe(v.string(), v.maxLength(200)));
const pixels = v.optional(v.pipe(v.number(), v.minValue(1), v.maxValue(4096)));
const flag = v.optional(v.boolean());

/** The constraints that are passed on to the browser. */
export const inputSettings = v.object({
  deviceId: name,
  facingMode: name,
  width: pixels,
  height: pixels,
  echoCancellation: flag,
  noiseSuppression: flag,
  autoGainControl: flag,
});
export type InputSettings = v.InferOutput<typeof inputSettings>;

export type DeviceInfo = Pick<MediaDeviceInfo, "deviceId" | "groupId" | "kind" | "label">;

/** `port` is there if the device was not on yet, or not with these settings. */
export type InputAnswer =
  { refusal: { name: string; message: string } } | { devices: DeviceInfo[]; port?: MessagePort };

/** What the microphone's port carries. The camera's carries bitmaps, and each is answered. */
export interface SoundBlock {
  sampleRate: number;
  sides: Float32Array[];
}

export const SENDER = "attacca-microphone-sender";
export const RECEIVER = "attacca-microphone-receiver";
