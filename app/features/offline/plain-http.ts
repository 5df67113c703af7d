import type { Notice } from "../../ui/notices.svelte";

/** For a page that is not a secure context, such as one from a teacher's laptop. */
export const PLAIN_HTTP: Notice = {
  topic: "plain-http",
  text:
    "This page came over plain http, where browsers withhold MIDI devices, offline use, the Copy buttons and " +
    "audio worklets (SoundFonts, and a few of Tone's effects). Those need https or localhost; everything else works.",
};
