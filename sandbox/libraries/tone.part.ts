export { toneLibrary } from "../../runtime/sound/tone/library";
