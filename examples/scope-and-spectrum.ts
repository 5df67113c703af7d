// Scope and spectrum: watch a filter open, as a wave and as bars.
import { loop, showScope, showSpectrum, sine, tempo } from "attacca";

tempo(118);
loop("beat", "bd*4, [~ hh]*4, ~ cp");
loop("pad", "<[a2,e3,c4] [f2,c3,a3]>", { instrument: "pad" });
loop("line", "[a2 a3 e3 a2 g3 a2 c4 e3]*2", {
  instrument: "synth",
  filter: sine.exponentialRange(300, 6000).slow(4),
  resonance: 0.6,
});

showScope({ y: 0, height: "50%" });
showSpectrum({ y: "50%" });
