import { describe, shorten } from "../console/describe";
import { NAME_CHARACTERS, STATE_PIECES } from "../protocol/limits";
import type { StatePiece } from "../protocol/reports";
import type { RunState } from "./run-state";
import { isObject } from "./values/contents";
import type { Piece } from "./values/pieces";
import { isObject3D } from "./values/three-values";

const PREVIEW_CHARACTERS = 120;

/** A library's class has lost its name in the build. Tone's and three.js's objects say what they are. */
function previewOf(value: unknown, isLive: boolean): string {
  if (!isLive || !isObject(value)) return describe(value, PREVIEW_CHARACTERS);
  const names = ["name", "type"].map((key) => Object.getOwnPropertyDescriptor(value, key)?.value as unknown);
  const name = names.find((each) => typeof each === "string" && each !== "");
  if (typeof name === "string") return shorten(name, PREVIEW_CHARACTERS);
  const isBuiltIn = Object.prototype.toString.call(value) !== "[object Object]";
  return isBuiltIn || Object.getPrototypeOf(value) === Object.prototype
    ? describe(value, PREVIEW_CHARACTERS)
    : "…";
}

function reportOf({ starting, outcomes }: RunState, piece: Piece): StatePiece {
  const { id, name, file, line, column, start } = piece;
  const { fate, fields, notice } = outcomes.of(piece);
  const value = piece.get();
  return {
    id,
    name,
    file,
    line,
    column,
    fate,
    fields: [...fields].map((field) => shorten(field, NAME_CHARACTERS)),
    notice,
    preview: previewOf(value, starting.get(start)?.kind === "opaque" || isObject3D(value)),
    isNaN: Number.isNaN(value),
  };
}

/** The pieces that the page shows. A constant that holds a number or a plain function has nothing to carry. */
export function reportPieces(state: RunState): StatePiece[] {
  const isShown = ({ role, start }: Piece): boolean => {
    const reading = state.starting.get(start);
    return (
      role === "variable" || (isObject(start) && (reading!.kind !== "function" || reading!.keys.length > 0))
    );
  };
  const locals = state.lostLocals.map((local): StatePiece => ({
    ...local,
    id: "",
    fate: "lost",
    fields: [],
    notice: "local",
    preview: "",
    isNaN: false,
  }));
  return [
    ...state.pieces
      .filter(isShown)
      .slice(0, STATE_PIECES)
      .map((piece) => reportOf(state, piece)),
    ...locals,
  ]
    .slice(0, STATE_PIECES)
    .map((piece) => ({
      ...piece,
      id: piece.id.slice(0, NAME_CHARACTERS),
      name: shorten(piece.name, NAME_CHARACTERS),
    }));
}
