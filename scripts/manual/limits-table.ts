// Most limits are private constants of modules that need a browser, so they are read from the source.
import { runInNewContext } from "node:vm";
import { markdownTable } from "./markdown-table.js";
import type { SourceFile } from "./source-files.js";

/** `{NAME}` stands for that constant. Where several files have one of that name, write `{file.ts NAME}`. */
const LIMITS: Record<string, Record<string, string>> = {
  sizes: {
    "A sketch's code, also in a link": "{SOURCE_BYTES} in {SOURCE_FILES} files",
    "One asset": "{ASSET_BYTES}",
    "A MIDI file that is played": "{MOST_FILE_BYTES} and {song-data.ts MOST_NOTES} notes",
    "One SysEx message that is sent": "{SYSEX_BYTES}",
    "Objects on the stage": "{MAX_OBJECTS}",
    Layers: "{MOST_LAYERS}",
    Views: "{MAX_VIEWS}",
    "A zip that is imported": "{read-zip.ts MOST_BYTES}, both packed and unpacked",
    "A zip that is downloaded": "{write-zip.ts MOST_BYTES} in {write-zip.ts MOST_ENTRIES} files",
    "An exported WAV or MIDI file": "{MOST_BARS} bars and {MOST_MINUTES} minutes",
    "The notes of an exported MIDI file": "{midi-file.ts MOST_NOTES} in {MOST_TRACKS} loops",
    "A folder that the command follows": "{MOST_NAMES} files",
  },
  patterns: {
    "Events of a pattern in one bar":
      "{MAX_EVENTS_PER_BAR}, or {MAX_FRAGMENTS} before a method thins them out",
    "Brackets inside brackets, also in a rhythm object": "{MAX_NESTING} deep",
    "Steps of a notation": "{parser.ts MAX_STEPS}, with `!` and `..` written out",
    "Methods in one chain": "{MAX_CHAIN}",
    "Parts of a rhythm object": "{MAX_PARTS}",
    "One `query`": "{MAX_QUERY_BARS} bars, or fewer if the pattern is dense",
  },
  workshops: {
    Files: "{MOST_FILES}, with {TEXT_BYTES} of Markdown and code",
    Lessons: "{MOST_LESSONS}",
    "One Markdown file": "{FILE_CHARACTERS} characters",
    "A lesson's text, task, hint or solution": "{LESSON_CHARACTERS} characters each",
    "A link": "{workshop-link.ts MOST_CHARACTERS} characters, with {ASSETS_BYTES} of assets",
    "Lists or emphasis inside each other": "{bounded-lexer.ts MOST_DEPTH} deep",
  },
  shown: {
    "The console":
      "The last {CONSOLE_ENTRIES} entries, of {CONSOLE_ENTRY_CHARACTERS} characters each. Repeats share an entry",
    "The mixer": "{MIXER_LOOPS} loops",
    "The State panel": "{STATE_PIECES} pieces",
    "Scrub bars": "{limits.ts SONGS} songs",
  },
};

export function limitsTable(group: string, files: SourceFile[]): string {
  const limits = LIMITS[group];
  if (!limits) throw new Error(`There are no limits called "${group}".`);
  const rows = Object.entries(limits).map(([what, limit]) => [
    what,
    limit.replace(/\{(?:(\S+) )?(\w+)\}/g, (_, fileName: string | undefined, name: string) => {
      const value = readConstant(name, files, fileName);
      return name.endsWith("_BYTES") ? asSize(value) : value.toLocaleString("en");
    }),
  ]);
  return markdownTable(["What", "Limit"], rows);
}

/** The constant may be a sum of numbers and other constants. */
function readConstant(name: string, files: SourceFile[], fileName?: string): number {
  const declaration = new RegExp(`^(?:export )?const ${name} = (.*);`, "m");
  const [sum, another] = files
    .filter((file) => fileName === undefined || file.name === fileName)
    .flatMap(({ text }) => declaration.exec(text)?.[1] ?? []);
  if (sum === undefined || another !== undefined) {
    const count = sum === undefined ? "no" : "more than one";
    throw new Error(`${fileName ?? "The source"} has ${count} constant ${name}. Mend limits-table.ts.`);
  }
  return runInNewContext(sum.replace(/\b[A-Z][A-Z_]+\b/g, (other) => String(readConstant(other, files))));
}

function asSize(bytes: number): string {
  const power = Math.floor(Math.log2(bytes) / 10);
  return `${Number((bytes / 1024 ** power).toFixed(1))} ${["bytes", "KB", "MB", "GB"][power]}`;
}
