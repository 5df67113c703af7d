import { codeOf } from "../../../runtime/views/typing/layout";

const from = (semitone: number, keys: string): [string, number][] =>
  keys.split(" ").map((name, index) => [codeOf(name), semitone + index]);

/** Semitones above the root note, by a key's position. The row above a row of white keys holds the black. */
export const KEY_LAYOUTS = {
  1: new Map(from(0, "A W S E D F T G Y H U J K O L P Semicolon Quote")),
  2: new Map([
    ...from(0, "Z S X D C V G B H N J M Comma L Period Semicolon Slash"),
    ...from(12, "Q 2 W 3 E R 5 T 6 Y 7 U I 9 O 0 P BracketLeft Equal BracketRight"),
  ]),
};
