/** What kind of sound file some bytes are. */
export interface SoundForm {
  name: string;
  /** Set for a form that browsers may refuse and `toWav` reads. */
  reader?: "aiff" | "caf" | "wav";
  /** For AIFC and CAF: the four characters that name its codec, and where they are in the file. */
  codec?: { id: string; offset: number };
  /** Whether it is an AIFF with plain samples of 8 bits. */
  isSignedBytes?: boolean;
  /** Whether it is a form that is not read, so that a failure does not mean damage. */
  isUnread?: boolean;
  /** Whether a browser would take it, and play it as loud noise. */
  isMisread?: boolean;
}

const HEAD_BYTES = 65_536;

const WAV_CODECS: Record<number, string> = {
  0x22: "TrueSpeech",
  0x31: "GSM 6.10",
  0x40: "G.721",
  0x161: "WMA",
  0x270: "ATRAC3",
};
const READ_WAV_CODECS = [1, 2, 3, 6, 7, 0x11, 0xfffe];
const READ_AIFC_CODECS = /^(none|twos|sowt|in24|in32|42n1|23ni|fl32|fl64|alaw|ulaw|ima4|gsm )$/i;
const READ_CAF_CODECS = /^(lpcm|alaw|ulaw|ima4)$/;
const APPLE_CODECS: Record<string, string> = { alac: "Apple Lossless (ALAC)", "aac ": "AAC", opus: "Opus" };

/** By their first bytes. */
const UNREAD: [RegExp, string][] = [
  [/^\.snd/, "Sun AU"],
  [/^0&\xb2u/, "Windows Media Audio (WMA)"],
  [/^MAC /, "Monkey's Audio (APE)"],
  [/^wvpk/, "WavPack"],
  [/^#!AMR/, "AMR"],
  [/^riff/, "Sony Wave64"],
  [/^RF64/, "RF64"],
  [/^CAT .{4}REX2/s, "ReCycle (REX2)"],
  [/^FORM.{4}8SVX/s, "Amiga 8SVX"],
  [/^Creative Voice/, "Creative VOC"],
  [/^DSD /, "DSD"],
  [/^OggS.{24}Speex/s, "Ogg Speex"],
  [/^MThd/, "a MIDI file"],
];

const codecName = (id: string): string => APPLE_CODECS[id] ?? JSON.stringify(id.trim());
const latin1 = (bytes: Uint8Array): string => String.fromCharCode(...bytes);

export function soundFormOf(bytes: Uint8Array): SoundForm | undefined {
  const head = latin1(bytes.subarray(0, HEAD_BYTES));
  const after = (marker: string, skip: number, length: number): string =>
    head.includes(marker) ? head.slice(head.indexOf(marker) + skip).slice(0, length) : "";

  if (/^RIFF.{4}WAVE/s.test(head)) {
    const [low = 1, high = 0] = [...after("fmt ", 8, 2)].map((each) => each.charCodeAt(0));
    const codec = low + 256 * high;
    if (READ_WAV_CODECS.includes(codec)) return { name: "WAV", reader: "wav" };
    return { name: `WAV in ${WAV_CODECS[codec] ?? `the codec 0x${codec.toString(16)}`}`, isUnread: true };
  }
  if (/^FORM.{4}AIF[FC]/s.test(head)) {
    const id = head[11] === "C" ? after("COMM", 26, 4) : "";
    const codec = { id, offset: head.indexOf("COMM") + 26 };
    const isSignedBytes = after("COMM", 15, 1) === "\x08" && /^(|none|twos|sowt)$/i.test(id);
    if (id.length < 4 || READ_AIFC_CODECS.test(id))
      return { name: "AIFF", reader: "aiff", codec, isSignedBytes };
    return { name: `AIFC in ${codecName(id)}`, isUnread: true };
  }
  if (head.startsWith("caff")) {
    const id = after("desc", 20, 4);
    const codec = { id, offset: head.indexOf("desc") + 20 };
    if (id.length < 4 || READ_CAF_CODECS.test(id)) return { name: "CAF", reader: "caf", codec };
    return { name: `CAF in ${codecName(id)}`, isUnread: true };
  }
  if (head.startsWith("RIFX")) return { name: "big-endian WAV (RIFX)", isUnread: true, isMisread: true };
  // An MP4's list of tracks may come first or last.
  if (head.slice(4, 8) === "ftyp" && (head + latin1(bytes.subarray(-HEAD_BYTES))).includes("alac"))
    return { name: APPLE_CODECS.alac!, isUnread: true };
  const unread = UNREAD.find(([start]) => start.test(head));
  return unread && { name: unread[1], isUnread: true };
}

/** Why a file was not decoded. It completes a sentence that starts with the file's name. */
export function whyUndecoded(bytes: Uint8Array): string {
  const form = soundFormOf(bytes);
  const remedy = "a WAV, AIFF, MP3, Ogg or FLAC file.";
  return form?.isUnread
    ? `is ${form.name}, which cannot be read as sound here. Save it as ${remedy}`
    : `is empty, damaged or not audio. Use ${remedy}`;
}
