/**
 * A key going down, from words such as "ctrl shift Comma ." : its modifiers, its place, and what the browser says
 * it types.
 */
export function press(words) {
  const parts = words.split(" ");
  const [code, key] = parts.slice(-2);
  const has = (flag) => parts.slice(0, -2).includes(flag);
  return {
    type: "keydown",
    code,
    key: key === "␣" ? " " : key,
    repeat: has("repeat"),
    ctrlKey: has("ctrl"),
    metaKey: has("meta"),
    shiftKey: has("shift"),
    altKey: has("alt"),
    inTextField: false,
  };
}
