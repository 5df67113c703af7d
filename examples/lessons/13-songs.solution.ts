// Songs: a MIDI file, as falling notes.
import { showPianoRoll, song } from "attacca";

const piece = await song("lantern.mid", {
  instrument: "keys",
});
piece.speed = 0.75;
piece.loop = true;

for (const track of piece.tracks) {
  track.muted = track.name !== "Flute";
}

piece.play();
showPianoRoll();
