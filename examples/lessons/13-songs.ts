// Songs: a MIDI file, as falling notes.
import { showPianoRoll, song } from "attacca";

const piece = await song("lantern.mid", {
  instrument: "keys",
});
piece.speed = 1;
piece.loop = true;

for (const track of piece.tracks) {
  track.muted = false;
}

piece.play();
showPianoRoll();
