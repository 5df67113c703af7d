// Typewriter: a keyboard types by itself, and each key is a note.
// Press Esc to leave the editor, and join in.
import { createVisualisation, instrument, loop } from "attacca";
import { showTypingKeyboard, type TypingKey } from "attacca";

loop("pulse", "bd ~ rim ~");
const pluck = instrument("pluck");
const scale = ["A3", "C4", "D4", "E4", "G4", "A4", "C5", "D5"];

const page = document.body.appendChild(document.createElement("p"));
page.style.cssText = `margin: 12vh 5vw 0; color: #f4f1ea;
  font: 5vw monospace; text-align: center`;

const keyboard = showTypingKeyboard({ width: "94%", y: "40%" });

function play(key: TypingKey) {
  const note = scale[keyboard.keys.indexOf(key) % scale.length]!;
  pluck.triggerAttackRelease(note, 0.3);
}

async function write() {
  page.textContent = "";
  const text = "Go on, without a pause!";
  await keyboard.typeInto(page, text, { interval: 250, onKey: play });
  setTimeout(write, 1250);
}

keyboard.onKeyDown("letter", "number", play);
write();

createVisualisation
  .withSettings({ computerKeyboardDebugEnabled: false })
  .setup(({ onRender }) => {
    onRender(({ background }) => background({ color: "#0b0a14" }));
  })
  .render();
