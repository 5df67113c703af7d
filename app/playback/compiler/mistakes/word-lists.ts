type Words<Text, Found = never> = Text extends `${infer Word} ${infer Rest}`
  ? Words<Rest, Found | Word>
  : Found | Text;
type Keys<Type> = Type extends unknown ? keyof Type : never;
type Without<Misfits> = [Misfits] extends [never] ? unknown : { misfits: Misfits };

const split = (...lines: string[]): string[] => lines.flatMap((line) => line.split(" "));

// The compiler cannot import the runtime, so it has lists of its names. The type checker keeps each list true.

/** Takes lines of words that are all the keys of a type. */
export const allKeysOf = <Type>(): (<Line extends string>(
  ...lines: Line[] & Without<Exclude<Words<Line>, Keys<Type>> | Exclude<Keys<Type>, Words<Line>>>
) => string[]) => split;

/** Takes lines of words that are keys of a type. */
export const someKeysOf = <Type>(): (<Line extends string>(
  ...lines: Line[] & Without<Exclude<Words<Line>, Keys<Type>>>
) => string[]) => split;

/** Looks up by any of the words in a key. */
export function byWord(table: Record<string, string>): ReadonlyMap<string, string> {
  return new Map(
    Object.entries(table).flatMap(([words, value]) => split(words).map((word) => [word, value])),
  );
}
