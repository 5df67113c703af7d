interface Findable {
  title: string;
  group: string;
  synonyms?: string;
}

const wordsOf = (text: string): string[] =>
  text
    .normalize("NFD")
    .replace(/\p{M}/gu, "")
    .toLowerCase()
    .match(/[\p{L}\p{N}]+/gu) ?? [];

/** The items that match every word of the query, the best first. Equally good ones keep their order. */
export function search<Found extends Findable>(all: Found[], query: string): Found[] {
  const sought = wordsOf(query);
  if (sought.length === 0) return all.filter(({ title }) => title.includes(query.trim()));
  return all
    .map((found) => {
      const title = wordsOf(found.title);
      const others = wordsOf(`${found.group} ${found.synonyms ?? ""}`);
      const fits = sought.map((word) => fitOf(word, title, others));
      const bonus = title.join(" ") === sought.join(" ") ? 2 : Number(title[0]?.startsWith(sought[0]!) ?? 0);
      return { found, score: fits.includes(0) ? 0 : fits.reduce((sum, fit) => sum + fit, bonus) };
    })
    .filter(({ score }) => score > 0)
    .sort((a, b) => b.score - a.score)
    .map(({ found }) => found);
}

function fitOf(word: string, title: string[], others: string[]): number {
  if (title.some((each) => each.startsWith(word))) return 12;
  if (others.some((each) => each.startsWith(word))) return 9;
  if (title.some((each) => each.includes(word))) return 6;
  // Letters in order, from the start of a word on: "rob" for "Run on the bar".
  return title.some((each, at) => each[0] === word[0] && hasInOrder(title.slice(at).join(""), word)) ? 3 : 0;
}

function hasInOrder(text: string, letters: string): boolean {
  let at = 0;
  return [...letters].every((letter) => (at = text.indexOf(letter, at) + 1) > 0);
}
