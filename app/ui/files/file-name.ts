/** File systems allow 255, and a browser adds to the name while it downloads. */
const MOST_BYTES = 200;
const FORBIDDEN = /[<>:"/\\|?*\p{Control}\p{Bidi_Control}\p{Surrogate}]/gu;
const WINDOWS_DEVICE = /^(con|prn|aux|nul|com[\d¹²³]|lpt[\d¹²³])(?= *(\.|$))/i;

const trim = (text: string): string => text.replace(/^[ .]+|[ .]+$/g, "");

/** The name as Windows, macOS and Linux all take it. Its extension and its letters, of any script, stay. */
export function safeFileName(name: string): string {
  const [extension = ""] = /\.[a-z\d]{1,16}$/i.exec(name) ?? [];
  const stem = name.slice(0, name.length - extension.length).normalize();
  const plain = trim(stem.replace(FORBIDDEN, " ").replace(/\s+/g, " "));
  const { read } = new TextEncoder().encodeInto(plain, new Uint8Array(MOST_BYTES));
  return (trim(plain.slice(0, read)).replace(WINDOWS_DEVICE, "$1_") || "sketch") + extension;
}
