import { type InputDevice, type InputSettings, SENDER } from "../../../sandbox/protocol/inputs";
import senderUrl from "./microphone-sender.ts?worker&url";

/** A device that is on. `port` is the sandbox's end. */
export interface Relay {
  port: MessagePort;
  close(): void;
}

/** A frame cannot be given a track, so the camera's pictures are copied, and large ones would slow the stage. */
const USUAL_WIDTH = 640;
const FRAME_MS = 1000 / 30;

async function relaySound(stream: MediaStream, port: MessagePort): Promise<() => void> {
  const context = new AudioContext({ latencyHint: "interactive" });
  try {
    await context.audioWorklet.addModule(senderUrl);
  } catch (error) {
    void context.close();
    throw error;
  }
  const sender = new AudioWorkletNode(context, SENDER);
  sender.port.postMessage(port, [port]);
  // Its output is silent. A browser may skip a node that leads nowhere.
  context.createMediaStreamSource(stream).connect(sender).connect(context.destination);
  void context.resume();
  return () => void context.close();
}

/** One bitmap is on its way at a time, so a busy sandbox misses pictures and gets no backlog. */
async function relayPictures(stream: MediaStream, port: MessagePort): Promise<() => void> {
  const video = document.createElement("video");
  Object.assign(video, { muted: true, playsInline: true, srcObject: stream });
  await video.play();
  let isOn = true;
  let isAwaited = true;
  port.onmessage = () => (isAwaited = true);
  const timer = setInterval(async () => {
    if (!isAwaited) return;
    isAwaited = false;
    const bitmap = await createImageBitmap(video).catch(() => undefined);
    if (bitmap && isOn) port.postMessage(bitmap, [bitmap]);
    else isAwaited = true;
  }, FRAME_MS);
  return () => {
    isOn = false;
    clearInterval(timer);
    port.postMessage(undefined);
    port.close();
    video.srcObject = null;
  };
}

/** Rejects with the browser's own error. `ended` is called if the device goes, as when it is unplugged. */
export async function openRelay(
  device: InputDevice,
  settings: InputSettings,
  ended: () => void,
): Promise<Relay> {
  const { deviceId, ...others } = settings;
  const wishes = { ...others, ...(deviceId && { deviceId: { exact: deviceId } }) };
  const stream = await navigator.mediaDevices.getUserMedia(
    device === "microphone"
      ? { audio: wishes }
      : { video: { ...wishes, width: wishes.width ?? USUAL_WIDTH } },
  );
  const tracks = stream.getTracks();
  const stopTracks = (): void => tracks.forEach((track) => track.stop());
  for (const track of tracks) track.onended = ended;
  const { port1, port2 } = new MessageChannel();
  try {
    const stopRelaying = await (device === "microphone" ? relaySound : relayPictures)(stream, port1);
    return {
      port: port2,
      close() {
        stopTracks();
        stopRelaying();
      },
    };
  } catch (error) {
    stopTracks();
    throw error;
  }
}
