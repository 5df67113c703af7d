import { distance } from "fastest-levenshtein";
import type { ReferenceEntry, Row, Topic } from "./entry";
import { EVERYDAY_WORDS } from "./everyday-words";

export interface Match {
  entry: ReferenceEntry;
  topic: string;
  /** The option or field by which it was found. */
  row?: Row;
}

/** What a word is worth to an entry, by where it stands. */
const WORTH = {
  name: 100,
  everyday: 80,
  type: 70,
  namePart: 60,
  row: 40,
  context: 20,
  prose: 10,
  rowProse: 4,
};
/** The share of that which the beginning of the word gets. */
const BEGINNING = 0.65;
const FILLERS = new Set("a an the i my it do does how can to of in on is and with for make use".split(" "));
const MOST_WORDS = 12;

const wordsOf = (text: string): string[] =>
  text
    .toLowerCase()
    .replaceAll("color", "colour")
    .replaceAll("center", "centre")
    .replaceAll("visualiz", "visualis")
    .match(/[\p{L}\d]+/gu) ?? [];

/** `onNoteDown` is also `note` and `down`. */
const partsOf = (name: string): string[] => wordsOf(name.replace(/(?<=[a-z])(?=[A-Z])/g, " "));

const lettersOf = (word: string): string => [...word].sort().join("");

const EVERYDAY = Object.entries(EVERYDAY_WORDS).flatMap(([words, targets]) =>
  targets.map((target, rank) => {
    const [id, option] = target.split("#");
    return { words: wordsOf(words), rank, id, option };
  }),
);

interface Indexed extends Match {
  worths: Map<string, number>;
  /** By the words that name them. */
  rows: Map<string, Row>;
}

function indexed(entry: ReferenceEntry, topic: string): Indexed {
  const worths = new Map<string, number>();
  const add = (words: string[], worth: number): void =>
    words.forEach((word) => worths.set(word, Math.max(worth, worths.get(word) ?? 0)));
  add(wordsOf(entry.name), WORTH.name);
  add(partsOf(entry.name), WORTH.namePart);
  add(wordsOf(entry.title), entry.title.includes(" ") ? WORTH.namePart : WORTH.context);
  add(wordsOf(topic), WORTH.context);
  add(wordsOf(entry.prose), WORTH.prose);
  // A type such as `Pattern` or `Note` is also a plain word, which should find other entries first.
  for (const name of entry.typeNames) add(wordsOf(name), partsOf(name).length > 1 ? WORTH.type : WORTH.prose);
  const allRows = entry.tables.flatMap((table) => table.rows);
  const rows = new Map(allRows.map((row) => [wordsOf(row.name).join(""), row]));
  for (const { name, prose } of allRows) {
    add(wordsOf(name), WORTH.row);
    add(partsOf(name), WORTH.context);
    add(wordsOf(prose), WORTH.rowProse);
  }
  for (const { words, rank, option } of EVERYDAY.filter(({ id }) => id === entry.id)) {
    add(words, WORTH.everyday - rank);
    const row = allRows.find(({ name }) => name === option);
    if (row) words.forEach((word) => rows.set(word, row));
  }
  return { entry, topic, worths, rows };
}

/** The known words that a typed one may stand for, each with its share of their worth. */
function readingsOf(word: string, known: string[]): [string, number][] {
  const singular = word.replace(/(?<=...)s$/, "");
  const readings = known.flatMap((each): [string, number][] => {
    if (each === word) return [[each, 1]];
    if (each === singular) return [[each, 0.9]];
    // The less of a word is missing, the better.
    return each.startsWith(word) ? [[each, BEGINNING + (0.05 * word.length) / each.length]] : [];
  });
  if (readings.length > 0 || word.length < 3) return readings;

  const letters = lettersOf(word);
  const slips = known.map((each) => {
    const edits = distance(word, each);
    // Two letters that have changed places are one slip.
    return edits === 2 && lettersOf(each) === letters ? 1 : edits;
  });
  const fewest = Math.min(word.length < 6 ? 1 : 2, ...slips);
  return known.filter((_, index) => slips[index] === fewest).map((each) => [each, 1]);
}

/** Gives the function that finds entries for what was typed, the best first. */
export function createSearch(topics: Topic[]): (query: string) => Match[] {
  const all = topics.flatMap(({ title, entries }) => entries.map((entry) => indexed(entry, title)));
  const known = [...new Set(all.flatMap(({ worths }) => [...worths.keys()]))];

  function bySign(query: string): Match[] {
    const typed = query.replace(/\s/g, "");
    const signOf = ({ entry }: Match): string => entry.name.replace(" ", "");
    return all
      .filter((each) => typed && signOf(each).includes(typed))
      .sort((one, other) => signOf(one).length - signOf(other).length);
  }

  return (query) => {
    const typed = wordsOf(query).slice(0, MOST_WORDS);
    if (typed.length === 0) return bySign(query);
    const telling = typed.filter((word) => !FILLERS.has(word));
    const words = (telling.length > 0 ? telling : typed).map((word) => readingsOf(word, known));
    const meant = words
      .flat()
      .sort(([, one], [, other]) => other - one)
      .map(([word]) => word);

    const scored = all.map(({ entry, topic, worths, rows }) => {
      const scores = words.map((readings) =>
        readings.reduce((best, [word, share]) => Math.max(best, share * (worths.get(word) ?? 0)), 0),
      );
      // The exact spelling breaks a tie: `instrument` and `Instrument` are two entries.
      const score = scores.reduce(
        (sum, each) => sum + each,
        Number([entry.name, entry.title].includes(query.trim())),
      );
      const isNamed = partsOf(entry.name)
        .concat(wordsOf(entry.name))
        .some((word) => meant.includes(word));
      const match = {
        entry,
        topic,
        row: isNamed ? undefined : rows.get(meant.find((word) => rows.has(word))!),
      };
      return { match, score, count: scores.filter(Boolean).length };
    });
    const isExport = ({ entry }: Match): number => Number(entry.id === entry.name);
    // An entry may lack some of the words, if it has most of them or no other has more.
    const enough = Math.min(
      Math.floor(words.length / 2) + 1,
      Math.max(1, ...scored.map(({ count }) => count)),
    );
    return scored
      .filter(({ count }) => count >= enough)
      .sort((one, other) => other.score - one.score || isExport(other.match) - isExport(one.match))
      .map(({ match }) => match);
  };
}
