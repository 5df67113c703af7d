// Names that users have stored as keys. Whoever changes one adds a line here, from the old name to the new.

export type Renames = Record<string, string>;

/** A command's id is in the user's shortcuts and recent commands, and in workshops as `keys:<id>`. */
export const RENAMED_COMMANDS: Renames = {};

/** The course's progress is stored by each lesson's title, in lower case and without its number. */
export const RENAMED_LESSONS: Renames = {};

/** What a stored name is called today, however often it has changed. */
export function presentName(renames: Renames, stored: string): string {
  return Object.hasOwn(renames, stored) ? presentName(renames, renames[stored]!) : stored;
}
