import type { Stretch } from "../../features/editor/edit-trail";

/** The whole lines of `before` that must give way to `text` to make it `after`. */
export function changeBetween(before: string, after: string): Stretch & { text: string } {
  const [old, next] = [before, after].map((text) => text.split(/(?<=\n)/)) as [string[], string[]];
  const most = Math.min(old.length, next.length);
  let [head, tail] = [0, 0];
  while (head < most && old[head] === next[head]) head++;
  while (head + tail < most && old.at(-1 - tail) === next.at(-1 - tail)) tail++;
  const from = old.slice(0, head).join("").length;
  const kept = old.slice(old.length - tail).join("").length;
  return { from, to: before.length - kept, text: after.slice(from, after.length - kept) };
}
