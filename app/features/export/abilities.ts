import { canPauseOffline } from "../../../sandbox/protocol/offline";

/** VP8 comes first because it leaves the most of the processor to the music. Safari may only have MP4. */
const VIDEO_TYPES = ["video/webm;codecs=vp8,opus", "video/webm;codecs=vp9,opus", "video/mp4"];

/** What this browser records as, if it records at all. */
export function videoType(): string | undefined {
  return "MediaRecorder" in self
    ? VIDEO_TYPES.find((type) => MediaRecorder.isTypeSupported(type))
    : undefined;
}

/** Recording in real time needs a worklet. */
export function canRenderSound(): boolean {
  return canPauseOffline() || isSecureContext;
}
