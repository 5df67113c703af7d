// Falling notes: a MIDI file rains on to a piano.
// Add a .mid file of your own to the assets, and write its name here.
import { showPianoRoll, song } from "attacca";

// Without an instrument, it plays on a General MIDI SoundFont.
const piece = await song("rainfall.mid", { instrument: "keys" });
piece.loop = true;
piece.play();

// A colour for each track. In this file, the first has no notes.
const color = ["#5ee6a8", "#ffb23e", "#4cc9f0", "#b892ff"];
showPianoRoll({ color, secondsAhead: 4 });
