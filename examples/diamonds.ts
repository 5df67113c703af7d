// Diamonds: slow chords, each note a diamond as large as it is high.
import { loop, pattern, showDiamondChord, tempo } from "attacca";

tempo(76);
const chords = pattern(
  "<[0,4,9,13] [-2,2,7,11] [-4,2,5,10] [-1,3,8,12]>",
);
const bells = pattern("14 11 16 <13 18> ~ 11 15 ~").velocity(0.5);

loop("chords", chords.scale("d3 minor"), { instrument: "pad" });
loop("bells", bells.scale("d3 minor"), {
  instrument: "pluck",
  delay: 0.5,
});

showDiamondChord({ color: ["#4cc9f0", "#ffb23e"], releaseTime: 1200 });
