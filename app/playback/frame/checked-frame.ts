import { pixelsOf, type Screen } from "../../../sandbox/protocol/commands";

/** The sandbox's answer, if it is a picture that fits the screen or says that there is none. Sketch code can forge it. */
export function checkedFrame(answer: unknown, screen: Screen): ImageBitmap | "empty" | undefined {
  if (answer === "empty") return answer;
  if (!(answer instanceof ImageBitmap)) return undefined;
  const { width, height } = pixelsOf(screen);
  if (answer.width <= width && answer.height <= height) return answer;
  answer.close();
  return undefined;
}
