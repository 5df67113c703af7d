export { toneLibrary } from "../../runtime/sound/tone/sketch/library";
