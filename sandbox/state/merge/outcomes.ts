import { STATE_FIELDS } from "../../protocol/limits";
import type { Fate, Notice } from "../../protocol/reports";
import { nameOfKey } from "../values/closures";
import type { Key } from "../values/contents";
import type { Piece } from "../values/pieces";
import type { Twin } from "./pairing";

/** What a swap did with a piece. */
export interface Outcome {
  fate: Fate;
  /** The fields that took their value from the edit, such as ".size" or "[].speed". */
  fields: Set<string>;
  /** What the user is told without asking. */
  notice?: Notice;
  /** Whether anything in it is not as the new set-up left it. */
  hasMoved: boolean;
}

/** The keys from a piece to a value. An element of a list has none. */
export function keysTo(parent: Twin | undefined, key: Key | undefined): (Key | undefined)[] {
  const keys = [];
  for (; parent; { key, parent } = parent) keys.push(key);
  return keys.reverse();
}

export const labelOf = (keys: (Key | null | undefined)[]): string =>
  keys.map((key) => (key ? `.${nameOfKey(key)}` : "[]")).join("");

/** The outcome of each piece of a run. */
export class Outcomes {
  readonly #byPiece = new Map<Piece | undefined, Outcome>();

  /** What belongs to no piece, such as the props of an object on the stage, has an outcome that nobody reads. */
  of(piece: Piece | undefined): Outcome {
    let outcome = this.#byPiece.get(piece);
    if (!outcome) {
      outcome = { fate: piece?.fresh ? "fresh" : "new", fields: new Set(), hasMoved: false };
      this.#byPiece.set(piece, outcome);
    }
    return outcome;
  }

  /** A value has been taken from the edit. With no label, that is the piece's whole value. */
  took(piece: Piece | undefined, label: string, isLoss: boolean): void {
    const outcome = this.of(piece);
    if (label === "") outcome.fate = "edited";
    else if (outcome.fields.size < STATE_FIELDS) outcome.fields.add(label);
    if (isLoss) outcome.notice ??= "edited";
  }

  /** A piece, or a part of it, has started afresh for another reason than an edit. */
  lost(piece: Piece | undefined, notice: Notice, isWhole: boolean): void {
    const outcome = this.of(piece);
    if (isWhole) outcome.fate = "lost";
    outcome.notice = notice;
  }
}
