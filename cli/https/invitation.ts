import { encode } from "uqr";
import { networkAddresses, urlOf } from "../http/addresses";
import { type Certificate, fingerprintOf, firstNameOf, keptFile } from "./certificate";

/** By whether the upper and the lower half are dark. */
const BLOCKS = [" ", "▄", "▀", "█"];
const [BLACK_ON_WHITE, USUAL_COLOURS] = ["\x1b[30;107m", "\x1b[0m"];

/** A camera needs it dark on light, whatever the terminal's own colours are. */
function qrCode(text: string, hasColours: boolean): string {
  const { data } = encode(text, { ecc: "L", border: 3 });
  const lines = data.flatMap((row, y) =>
    y % 2 === 0
      ? row.map((isDark, x) => BLOCKS[2 * Number(isDark) + Number(data[y + 1]?.[x] ?? false)]).join("")
      : [],
  );
  return lines.map((line) => (hasColours ? BLACK_ON_WHITE + line + USUAL_COLOURS : line)).join("\n");
}

function aboutTheWarning(certificate: Certificate): string {
  return `Each browser will warn that the connection is not private. That is because this computer made
its own certificate, which browsers do not know. The connection is encrypted all the same. To go on:
  Chrome, Edge   Advanced, then Proceed (or Continue)
  Firefox        Advanced, then Accept the Risk and Continue
  Safari         Show Details, then visit this website
The certificate is kept in ${keptFile()}. Its SHA-256 fingerprint is
${fingerprintOf(certificate)}`;
}

/** The lines that tell a teacher where the class finds the server. A given certificate is for a name of its own. */
export function invitation(certificate: Certificate, host: string, port: number, isGiven: boolean): string[] {
  const named = isGiven ? firstNameOf(certificate) : undefined;
  const addresses = networkAddresses(host);
  const urls = (named ? [named] : addresses.length > 0 ? addresses : [host]).map((name) =>
    urlOf(name, port, "https"),
  );
  return [
    ...urls.map((url) => `For the class: ${url}`),
    qrCode(urls[0]!, process.stdout.isTTY),
    ...(isGiven ? [] : [aboutTheWarning(certificate)]),
  ];
}
