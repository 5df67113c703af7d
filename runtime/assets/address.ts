import { keyOf } from "./key";

/** Code such as `new Request("kick.wav")` has resolved the name against the page's address already. */
function withoutBase(address: string): string {
  const base = globalThis.document?.baseURI;
  if (!base?.startsWith("http")) return address;
  const prefix = [new URL(".", base).href, new URL("/", base).href].find((each) => address.startsWith(each));
  return address.slice(prefix?.length ?? 0);
}

/** Whether an address can only mean an asset: it names no other server, and holds no data itself. */
export const isAssetAddress = (address: string): boolean =>
  !/^([a-z][a-z\d+.-]*:|\/\/|#|$)/i.test(withoutBase(address));

/** A path without `./`, `../` and a leading slash. */
export function plainPath(path: string): string {
  const steps: string[] = [];
  for (const step of path.split(/[/\\]/)) {
    if (step === "..") steps.pop();
    else if (step !== "." && step !== "") steps.push(step);
  }
  return steps.join("/");
}

function unescaped(address: string): string {
  try {
    return decodeURIComponent(address);
  } catch {
    return address;
  }
}

/** The keys that an address may stand for, the most literal first. A name may itself hold `#`, `?` or `%`. */
export function keysOfAddress(address: string): string[] {
  const path = withoutBase(address);
  const forms = [path, path.replace(/[?#][^?#]*$/, ""), path.replace(/[?#].*/, "")];
  return [...new Set(forms.flatMap((each) => [each, unescaped(each)]).map((each) => keyOf(plainPath(each))))];
}
