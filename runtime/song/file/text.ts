/** In Western text, accented letters stand alone or in pairs. Shift-JIS has longer runs, and other bytes. */
// eslint-disable-next-line no-control-regex
const LOOKS_WESTERN = /^(?:[\x00-\x7f]|(?:[\xc0-\xff]{1,2}|(?<=[a-z])\x92|[©®°º«»])(?![\x80-\xff]))*$/i;

/** A MIDI file does not say how its text is encoded. `raw` has one character for each byte. */
export function decodeText(raw: string): string {
  const bytes = Uint8Array.from(raw, (character) => character.charCodeAt(0));
  const attempt = (encoding: string): string | undefined => {
    try {
      return new TextDecoder(encoding, { fatal: true }).decode(bytes);
    } catch {
      return undefined;
    }
  };
  const text = attempt("utf-8") ?? (LOOKS_WESTERN.test(raw) ? undefined : attempt("shift_jis"));
  return (text ?? new TextDecoder("windows-1252").decode(bytes)).replaceAll("\0", "").trim();
}
