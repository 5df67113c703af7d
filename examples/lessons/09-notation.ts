// Notation: a tune and its chords.
import { loop, showPianoRoll } from "attacca";

loop("hats", "[hh hh?]*4");

loop("chords", "<[a3,c4,e4] [f3,a3,c4]>", {
  instrument: "keys",
});

loop("tune", "e5@2 [c5 d5] <a4 [g5 a5]>", {
  instrument: "pluck",
});

showPianoRoll();
