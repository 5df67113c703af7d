/** A computer key going down or up, while the user is not typing in the IDE. Every down gets its up. */
export interface Key {
  type: "keydown" | "keyup";
  /** Its position, such as `"KeyA"`. */
  code: string;
  /** What it types, such as `"q"`. */
  key: string;
  /** Whether it comes again because the key is held. */
  repeat: boolean;
  /** Whether Ctrl is down. */
  ctrlKey: boolean;
  /** Whether Cmd or the Windows key is down. */
  metaKey: boolean;
  /** Whether Shift is down. */
  shiftKey: boolean;
  /** Whether Alt or Option is down. */
  altKey: boolean;
}
