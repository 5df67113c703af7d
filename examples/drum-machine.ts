// Drum machine: edit a loop, and see its steps move in the grid.
import { loop, pattern, showStepGrid, tempo } from "attacca";

tempo(122);
loop("kick", "bd ~ ~ bd ~ ~ bd ~ ~ ~ bd ~ ~ <~ bd> ~ ~");
loop("snare", "~ sn ~ [sn,cp], rim(5,16,2)");
loop("hats", pattern("[hh hh oh hh]*4").velocity("[.7 .3 .6 .4]*4"));
loop("bass", "g1@3 g2 ~ f2 d2@2 ~ bb1@2 c2 ~ <d2 f2>@3", {
  instrument: "bass",
});

showStepGrid();
