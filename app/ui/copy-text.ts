/** Puts the text on the clipboard, and says how that went. `what` names it, as in "link". */
export async function copyText(what: string, text: string): Promise<string> {
  try {
    await navigator.clipboard.writeText(text);
    return `The ${what} is copied.`;
  } catch {
    return `Select the ${what} and copy it.`;
  }
}
