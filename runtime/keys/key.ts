/** A computer key going down or up, while the user is not typing in the IDE. Every press is followed by a release. */
export interface Key {
  type: "keydown" | "keyup";
  /** The key's position on the keyboard, such as `"KeyA"`. */
  code: string;
  /** What it types, such as `"q"`. */
  key: string;
  /** Whether this is an automatic repeat of a key that is held. */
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
