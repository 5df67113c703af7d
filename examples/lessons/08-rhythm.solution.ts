// Rhythm: steps that share a bar.
import { loop, showStepGrid, tempo } from "attacca";

tempo(120);

loop("kick", "bd ~ [~ bd] ~");
loop("snare", "~ sn ~ sn");
loop("hats", "hh*16");

showStepGrid();
