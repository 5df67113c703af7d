// The microphone and the camera belong to the page, which relays them to the sandbox through a port.

export const INPUT_DEVICES = ["microphone", "camera"] as const;
export type InputDevice = (typeof INPUT_DEVICES)[number];

/** The constraints that are passed on to the browser. */
export interface InputSettings {
  deviceId?: string;
  facingMode?: string;
  width?: number;
  height?: number;
  echoCancellation?: boolean;
  noiseSuppression?: boolean;
  autoGainControl?: boolean;
}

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
