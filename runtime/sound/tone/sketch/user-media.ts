import * as Tone from "tone";
import { withOrigin } from "../../../errors/origin";
import type { Caller } from "../../../run/caller";
import { intercept } from "../intercept";

/** Tone lists the devices before it asks for one, and by then nothing tells whose request that is, or its line. */
export function openForOwner(input: Tone.UserMedia, caller: Caller): void {
  intercept(input, "open", async (original, [wanted]) => {
    if (typeof wanted === "object") return original(wanted);
    const origin = new Error();
    const choose = async (): Promise<MediaDeviceInfo | undefined> => {
      const devices = await Tone.UserMedia.enumerateDevices();
      const named = devices.find(({ label, deviceId }) => label === wanted || deviceId === wanted);
      return typeof wanted === "number" ? devices[wanted] : named;
    };
    const open = (device?: MediaDeviceInfo): Promise<unknown> =>
      new Promise((resolve) =>
        caller.call(() => resolve(original({ audio: { deviceId: device?.deviceId } })), undefined),
      );
    try {
      const known = await choose();
      await open(known);
      // Devices have names only once the user has agreed.
      const device = known ?? (await choose());
      if (device && !known) await open(device);
      Reflect.set(input, "_device", device ?? (await Tone.UserMedia.enumerateDevices())[0]);
      return input;
    } catch (error) {
      throw withOrigin(error, origin);
    }
  });
}
