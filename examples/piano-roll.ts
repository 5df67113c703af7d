// Piano roll: three loops scroll past, with the notes still to come.
import { loop, pattern, showPianoRoll, tempo } from "attacca";

tempo(104);
const roots = "<0 -2 2 -1>";
const inKey = (steps: string, key: string) =>
  pattern(steps).add(roots).scale(key);

loop("bass", inKey("0@3 0@3 4@2", "e2 minor"), { instrument: "bass" });
loop("chords", inKey("[0,2,4]", "e3 minor"), { instrument: "pad" });
loop("tune", inKey("0 2 4 7 [6 4] 2 <4 9> ~", "e4 minor"), {
  instrument: "pluck",
  delay: 0.3,
});

// Try the directions "down", "up" and "right".
showPianoRoll({ direction: "left", secondsAhead: 6, secondsBehind: 3 });
