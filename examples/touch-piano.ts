// Touch piano: slide over the marked keys, and you are in tune.
import { instrument, loop, showPianoRoll } from "attacca";
import { showSvgPiano, tempo } from "attacca";

tempo(92);
loop("chords", "<[a3,c4,e4] [f3,a3,c4] [g3,c4,e4] [g3,b3,d4]>", {
  instrument: "pad",
});

const keys = instrument("keys");
const range = { lowestNote: "F3", highestNote: "E5" };

showPianoRoll({
  ...range,
  height: "60%",
  y: 0,
  direction: "up",
  piano: false,
});
showSvgPiano({
  ...range,
  height: "40%",
  labels: {
    A3: "A",
    C4: "C",
    D4: "D",
    E4: "E",
    G4: "G",
    A4: "A",
    C5: "C",
  },
  keyColors: { A3: "#cdeefb", A4: "#cdeefb" },
  onNoteDown: ({ note, attack }) =>
    keys.triggerAttack(note, undefined, attack),
  onNoteUp: ({ note }) => keys.triggerRelease(note),
});
