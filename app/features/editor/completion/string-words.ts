import { ChordType, ScaleType } from "tonal";
import type { DRUM_NOTES } from "../../../../runtime/notes/drums";
import { type OpenString, PLAYS_SOUNDS } from "./surroundings";

/** What may be written in a string, in place of its last `replaced` characters. */
export interface StringWords {
  replaced: number;
  words: [word: string, meaning: string][];
}

const DRUMS: Record<keyof typeof DRUM_NOTES, string> = {
  bd: "bass drum",
  sn: "snare",
  sd: "snare",
  hh: "closed hi-hat",
  oh: "open hi-hat",
  cp: "clap",
  rim: "rim shot",
  lt: "low tom",
  mt: "middle tom",
  ht: "high tom",
  cr: "crash cymbal",
};
const SOUND_FILE = /\.(wav|mp3|ogg|opus|flac|m4a|aac|aif[fc]?|caf)$/i;
/** By the functions that load them. */
const FILES: [callee: RegExp, name: RegExp][] = [
  [/^song$/, /\.(midi?|kar|rmi)$/i],
  [/^soundfont$/, /\.(sf[23]|dls)$/i],
  [/^(rack|Players?|GrainPlayer|Sampler|Convolver|Audio)$/, SOUND_FILE],
  [/^image$/, /\.(png|jpe?g|jfif|gif|webp|avif|svg)$/i],
  [/^(fetch|load\w*|csv|tsv|json|FontFace)$/, /./],
];
const STEP = /[^\s<>[\]{}(),|]*$/;

/** Each type under the first of its symbols that notation can hold. The common ones come first. */
function chordTypes(): StringWords["words"] {
  return ChordType.all()
    .sort((a, b) => Number(!a.name) - Number(!b.name) || a.intervals.length - b.intervals.length)
    .flatMap(({ aliases, name }): StringWords["words"] => {
      const symbol = aliases.find((each) => /^[a-z\d][a-z\d#+]*$/i.test(each));
      return symbol ? [[symbol, name]] : [];
    });
}

function scales(typed: string): StringWords | undefined {
  const isPattern = /[:<[{]/.test(typed);
  const name = (isPattern ? /[^\s<[{,:]+:(\S*)$/ : /^\s*\S+\s+(.*)$/).exec(typed)?.[1];
  if (name === undefined) return undefined;
  const names = [...new Set(["major", "minor", ...ScaleType.names()])];
  // A word of notation cannot hold every sign, nor begin with a sharp.
  const written = isPattern
    ? names.filter((each) => !/ #|[^\w #-]/.test(each)).map((each) => each.replaceAll(" ", ":"))
    : names;
  return { replaced: name.length, words: written.map((each) => [each, "scale"]) };
}

/** `assets` are the names of the sketch's files. */
export function wordsFor({ typed, callee, key }: OpenString, assets: string[]): StringWords | undefined {
  const step = STEP.exec(typed)![0];
  if (callee === "scale") return scales(typed);
  if (callee === "chord")
    return { replaced: step.length, words: [["major", ""], ["minor", ""], ...chordTypes()] };

  const kind = FILES.find(([loader]) => loader.test(callee))?.[1];
  if (kind) {
    const names = /Style$|^(color|instrument|baseUrl)$/.test(key)
      ? []
      : assets.filter((name) => kind.test(name));
    return { replaced: typed.length, words: names.map((name) => [name, "asset"]) };
  }

  if (!PLAYS_SOUNDS.includes(callee) || (callee === "loop" && key)) return undefined;
  const root = /^[A-G][#b]?/.exec(step)?.[0];
  if (root) {
    // A note with its octave is finished, and is no chord.
    const words = /^[A-G][#b]?[0-5]$/.test(step)
      ? []
      : chordTypes().filter(([symbol]) => !/^[0-5]$/.test(symbol));
    return {
      replaced: step.length,
      words: words.map(([symbol, name]) => [root + symbol.replace(/^M$/, ""), name]),
    };
  }
  const folders = assets
    .filter((name) => SOUND_FILE.test(name))
    .flatMap((name) => name.split("/").at(-2) ?? []);
  const own = [...new Set(folders)].map((name): [string, string] => [name, "your samples"]);
  return { replaced: step.length, words: [...own, ...Object.entries(DRUMS)] };
}
