// Detectors such as chardet need pages of text, and source code has only a few words that are not ASCII. So each
// encoding is judged by how much of those words falls among its everyday characters.

export interface LegacyEncoding {
  /** For `TextDecoder`. */
  label: string;
  name: string;
  /** Matches one character that is not ASCII, in text that has a character for each byte. */
  character: RegExp;
  /** How usual the character at this place is, from 0 to 1. */
  likelihood(character: string, before: string, after: string): number;
}

/** Each range of first bytes has a likelihood. */
const byFirstByte =
  (...ranges: [RegExp, number][]) =>
  (character: string): number =>
    ranges.find(([range]) => range.test(character))?.[1] ?? 0;

const PAIR = /[\x81-\xfe][\x40-\xfe]|[\x80-\xff]/g;
const SINGLE = /[\x80-\xff]/g;
const LATIN = /[a-z]/i;
const CYRILLIC = /[\xa8\xb8\xc0-\xff]/;
const WESTERN_LETTER = /[\x8a\x8c\x8e\x9a\x9c\x9e\xc0-\xff]/;
const PUNCTUATION = /[\x80\x85\x91-\x97\x99\xa0\xa1\xa3\xa7\xa9\xab\xae\xb0\xb1\xb5\xb7\xbb\xbf]/;

const QUOTED = /\x91\x92|\x93\x94|\xab\xbb/;

const WESTERN: LegacyEncoding = {
  label: "windows-1252",
  name: "Windows-1252 (Western)",
  character: SINGLE,
  likelihood(character, before, after) {
    const isAmongOthers = [before, after].filter((each) => each >= "\x80").length;
    if (PUNCTUATION.test(character)) return isAmongOthers ? 0.5 : 1;
    if (!WESTERN_LETTER.test(character)) return 0.2;
    if (QUOTED.test(before + after)) return 1;
    return isAmongOthers === 2 ? 0 : isAmongOthers === 0 || LATIN.test(before + after) ? 1 : 0.4;
  },
};

const ENCODINGS: LegacyEncoding[] = [
  WESTERN,
  {
    label: "windows-1251",
    name: "Windows-1251 (Cyrillic)",
    character: SINGLE,
    likelihood(character, before, after) {
      if (!CYRILLIC.test(character)) return PUNCTUATION.test(character) ? 0.5 : 0;
      if (LATIN.test(after)) return 0;
      if (!CYRILLIC.test(before + after)) return 0.3;
      const isCapital = character < "\xe0" && character !== "\xb8";
      return !isCapital || before < "\x80" ? 0.95 : before < "\xe0" && after < "\xe0" ? 0.9 : 0;
    },
  },
  {
    label: "shift_jis",
    name: "Shift-JIS (Japanese)",
    character: /[\x81-\x9f\xe0-\xfc][\x40-\xfc]|[\x80-\xff]/g,
    likelihood: byFirstByte([/^[\x81-\x83]./, 0.99], [/^[\x88-\x98]./, 0.9], [/^[\x99-\xea]./, 0.2]),
  },
  {
    label: "euc-kr",
    name: "CP949 (Korean)",
    character: PAIR,
    // Its syllables have the bytes of the commoner half of Chinese, so a text that keeps to them is Korean.
    likelihood: byFirstByte([/^[\xb0-\xc8][\xa1-\xfe]/, 0.91], [/^[\xa1-\xa3][\xa1-\xfe]/, 0.8]),
  },
  {
    label: "gbk",
    name: "GBK (Chinese)",
    character: PAIR,
    likelihood: byFirstByte([/^[\xa1-\xa3\xb0-\xd7][\xa1-\xfe]/, 0.9], [/^[\xd8-\xf7][\xa1-\xfe]/, 0.3]),
  },
  {
    label: "euc-jp",
    name: "EUC-JP (Japanese)",
    character: PAIR,
    likelihood: byFirstByte([/^[\xa1\xa4\xa5][\xa1-\xfe]/, 0.98], [/^[\xb0-\xcf][\xa1-\xfe]/, 0.8]),
  },
  {
    label: "big5",
    name: "Big5 (Chinese)",
    character: PAIR,
    likelihood: byFirstByte([/^[\xa1-\xc6]./, 0.85]),
  },
];

/** The most likely encoding of bytes that are not UTF-8. `raw` has a character for each byte. */
export function likeliestEncoding(raw: string): LegacyEncoding {
  const scoreOf = ({ character, likelihood }: LegacyEncoding): number => {
    const found = [...raw.matchAll(character)];
    const sum = found.reduce(
      (total, { 0: text, index }) =>
        total + likelihood(text, raw[index - 1] ?? "", raw[index + text.length] ?? ""),
      0,
    );
    return sum / found.length;
  };
  const scores = ENCODINGS.map(scoreOf);
  return ENCODINGS[scores.indexOf(Math.max(...scores))] ?? WESTERN;
}
