// How each stored format gets from one version to the next. docs/formats.md describes the formats.

/**
 * Maps a version's number to the step that makes it from the version before. A step is given a copy, which it may
 * change. A format without steps is at version 1.
 */
export type Steps<Stored = Record<string, unknown>> = Record<number, (older: Stored) => Stored>;

/** A new step needs a fixture of the version that it makes: see fixtures.test.ts. */
export const MIGRATIONS = {
  /** The steps of a link change its table of contents. */
  "sketch-link": {},
  "workshop-link": {},
  "exported-sketch": {},
  draft: {},
  history: {},
  "sketch-id": {},
  workshop: {},
  progress: {},
  preference: {},
  shortcuts: {},
  "set-list": {},
} satisfies Record<string, Steps>;

/** These steps change the text of one of a workshop's Markdown files. */
export const MARKDOWN_MIGRATIONS: Steps<string> = {};
