/** A computer key going down or up, while the user is not typing in the IDE. Every down gets its up. */
export interface Key {
  type: "keydown" | "keyup";
  /** Its position, such as `"KeyA"`. */
  code: string;
  /** What it types, such as `"q"`. */
  key: string;
  repeat: boolean;
  ctrlKey: boolean;
  metaKey: boolean;
  shiftKey: boolean;
  altKey: boolean;
}
