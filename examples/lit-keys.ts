// Lit keys: a waltz on a piano whose keys jump and glow.
import { createVisualisation, loop, pattern } from "attacca";
import { showPiano, tempo } from "attacca";

tempo(138, { beatsPerBar: 3 });
const keys = { instrument: "keys", reverb: 0.3 } as const;
const chords = "<[a3,c4,e4] [a3,d4,f4] [g#3,d4,e4] [a3,c4,e4]>";
loop("bass", "<a2 d3 e3 a2>", keys);
loop("chords", pattern(chords).struct("~ x x").velocity(0.5), keys);
loop("tune", "<[e5@2 c5] [d5 f5 a4] [b4@2 g#4] [a4 c5 d#5]>", keys);

showPiano({
  x: "4%",
  y: "24%",
  width: "92%",
  height: "56%",
  lowestNote: "F2",
  highestNote: "B5",
  color: ["#ff4f7b", "#19c8b9", "#ffb01f"],
  whiteKeyColor: "#fff6e8",
  blackKeyColor: "#1d1447",
  hitColor: "white",
  gap: 3,
  strokeWidth: 2,
  cornerRadius: 8,
  blackKeyOffset: -14,
  sizeBoost: 12,
  envelope: { decay: 200, sustain: 0.9, release: 700 },
});

createVisualisation
  .setup(({ onRender }) => {
    onRender(({ background }) => background({ color: "#4a35c9" }));
  })
  .render();
