// Patterns: much from four notes.
import { loop, pattern } from "attacca";
import { showPianoRoll } from "attacca";

const tune = pattern("0 2 4 3")
  .add("<0 0 -2 -1>")
  .scale("d4 minor")
  .every(4, (p) => p.rev())
  .off(1 / 8, (p) => p.transpose(12));

loop("tune", tune, { instrument: "keys" });

const low = pattern("<0 0 -2 -1>").scale("d2 minor");
loop("low", low, { instrument: "bass", gain: 0.5 });

showPianoRoll({ direction: "left" });
