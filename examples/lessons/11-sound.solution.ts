// Sound: open the filter.
import { loop, sine } from "attacca";
import { showScope, showSpectrum } from "attacca";

const filter = sine.range(800, 5000).slow(4);

loop("line", "[a2 a3 e3 a2 g3 a2 c4 e3]*2", {
  instrument: "synth",
  filter,
  resonance: 0.6,
  delay: 0.2,
  reverb: 0.2,
});
loop("kick", "bd*4", { gain: 0.7 });

showScope({ y: 0, height: "50%" });
showSpectrum({ y: "50%" });
