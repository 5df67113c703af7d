/**
 * Says what the page's sound is for. An iPhone's silent switch mutes Web Audio unless that is "playback", which in turn
 * rules the microphone out. WebKit takes this from the page, and not from the sandbox.
 */
export function setAudioSession(type: "playback" | "play-and-record"): void {
  const { audioSession } = navigator as { audioSession?: { type: string } };
  if (audioSession) audioSession.type = type;
}
