/** Under another name, `eval` runs code in the global scope and not in the caller's. */
const globalEval = eval;
const NAME = "attacca-script-";
/** A place in a stack trace: an address or a name, a line and a column. */
const FRAME = /(attacca-script-\d+|blob:\S+|about:srcdoc):(\d+):(\d+)/g;

export const framesOf = (stack: string): { address: string; line: number; column: number }[] =>
  [...stack.matchAll(FRAME)].map(([, address = "", line, column]) => ({
    address,
    line: Number(line),
    column: Number(column),
  }));

export const addressOf = (id: number): string => NAME + id;

/** Gives the value of an expression, whose frames in stack traces have the address of this id. */
export const evaluate = (code: string, id: number): unknown =>
  globalEval(`${code}\n//# sourceURL=${addressOf(id)}`);

/** WebKit gives evaluated code no place in a stack trace, so there it must come as a script element. */
export const placesEvaluatedCode = (): boolean =>
  String(evaluate("new Error().stack", 0)).includes(`${addressOf(0)}:`);

/** An inline script has the document's address. */
export const INLINE_ADDRESS = "about:srcdoc";

/** It shifts only the first line, which holds nothing of the user's. */
const asScript = (code: string): string => `document.currentScript.value=${code}`;

/** The end of another run may take a script out of the document, and WebKit would then collect its listeners. */
const loading = new Set<HTMLScriptElement>();

/** Evaluates an expression as a script with an address of its own. */
export async function loadAsFile(code: string): Promise<{ value: unknown; address: string }> {
  const address = URL.createObjectURL(new Blob([asScript(code)], { type: "text/javascript;charset=utf-8" }));
  const script = Object.assign(document.createElement("script"), { src: address, value: undefined });
  loading.add(script);
  await new Promise((resolve) => {
    script.onload = script.onerror = resolve;
    document.head.append(script);
  });
  loading.delete(script);
  script.remove();
  URL.revokeObjectURL(address);
  return { value: script.value, address };
}

/** Evaluates an expression as an inline script, at once. */
export function evaluateInline(code: string): unknown {
  const script = Object.assign(document.createElement("script"), { text: asScript(code), value: undefined });
  document.head.append(script);
  script.remove();
  return script.value;
}
