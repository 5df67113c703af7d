import type { Fate, Notice, StatePiece } from "../../sandbox/protocol/reports";

const FATES: Record<Fate, string> = {
  carried: "Carried over from the last run",
  new: "New in this run",
  edited: "Started afresh: you changed its starting value",
  fresh: "Started afresh: it is marked // @fresh",
  resource: "Made anew: it is something live, such as a synth",
  reset: "Started afresh: you reset it",
  lost: "Started afresh",
};

/** Why a piece, or a part of it, started afresh. */
const LOSSES: Partial<Record<Notice, string>> = {
  edited: "you changed its starting value",
  nan: "it had become NaN",
  ended: "it held something that ended with the last run",
  flag: "it stood for a sound, a timer or the like that ended with the last run",
  blocked: "the new code failed with the value that it had",
  unreadable: "a generator, an iterator or a WeakMap cannot be carried",
  remade: "you edited the code that makes it",
  unmatched: "it is new, and a variable of the last run is gone",
  local: "it is declared inside a function. To keep it, declare it at the top level or directly in setup",
};

/** What a piece that goes on may be doing wrong. */
const DOUBTS: Partial<Record<Notice, string>> = {
  hides: "goes on, so it may hide your edit",
  "old code": "holds a function that could not take your edit",
};

const MOST_NAMED = 3;

function listOf(names: string[]): string {
  const more = names.length - MOST_NAMED;
  return new Intl.ListFormat("en-GB").format(
    more > 1 ? [...names.slice(0, MOST_NAMED), `${more} more`] : names,
  );
}

/** Whether the edit would show if the piece were reset. */
export const mayHideEdit = ({ notice }: StatePiece): boolean => notice !== undefined && notice in DOUBTS;

function sentenceFor({ name, fate, fields, notice }: StatePiece & { notice: Notice }): string {
  if (notice in DOUBTS) return `${name} ${DOUBTS[notice]}.`;
  if (fate !== "carried") return `${name} started afresh: ${LOSSES[notice]}.`;
  if (notice === "edited")
    return `${listOf(fields.map((field) => name + field))} started afresh, from your edit.`;
  return `Part of ${name} started afresh: ${LOSSES[notice]}.`;
}

const hasNotice = (piece: StatePiece): piece is StatePiece & { notice: Notice } => piece.notice !== undefined;

export interface SwapNews {
  text: string;
  /** Whether it tells of more than the values and names that the user edited. */
  isUnintended: boolean;
}

/** What the line under the editor says of the last swap. What the user did not intend comes first. */
export function swapNews(pieces: StatePiece[]): SwapNews | undefined {
  const isIntended = ({ notice }: StatePiece): boolean => notice === "edited" || notice === "unmatched";
  const told = pieces
    .filter(hasNotice)
    .toSorted((one, other) => Number(isIntended(one)) - Number(isIntended(other)));
  if (told.length === 0) return undefined;
  const sentences = told.slice(0, MOST_NAMED).map(sentenceFor);
  const others = told.slice(MOST_NAMED).map(({ name }) => name);
  if (others.length > 0) sentences.push(`The State panel also tells of ${listOf(others)}.`);
  return { text: sentences.join(" "), isUnintended: !isIntended(told[0]!) };
}

/** What the last swap did with a piece, in full. */
export function fateOf(piece: StatePiece): string {
  const { name, fate, fields, notice } = piece;
  const parts = [fate === "lost" && notice ? `${FATES.lost}: ${LOSSES[notice]}` : FATES[fate]];
  if (fields.length > 0) parts.push(`From your edit: ${fields.map((field) => name + field).join(", ")}`);
  if (hasNotice(piece) && fate === "carried" && notice !== "edited")
    parts.push(sentenceFor(piece).slice(0, -1));
  return parts.join(". ");
}
