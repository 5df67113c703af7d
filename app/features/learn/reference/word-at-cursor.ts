/** The text around the cursor, as the editor hands it to the browser's input methods. */
interface Surroundings {
  text: string;
  selectionStart: number;
  selectionEnd: number;
}

const MOST_CHARACTERS = 40;

/** What is selected, if that is short, or else the name that the cursor touches. */
export function wordIn({ text, selectionStart, selectionEnd }: Surroundings): string {
  const selected = text.slice(selectionStart, selectionEnd).trim();
  if (selected) return selected.length <= MOST_CHARACTERS && !selected.includes("\n") ? selected : "";
  const before = text.slice(Math.max(0, selectionStart - MOST_CHARACTERS), selectionStart);
  return /\w*$/.exec(before)![0] + /^\w*/.exec(text.slice(selectionStart))![0];
}

/** The word at the cursor of the editor that has the focus. It asks the page, so that Monaco need not be loaded. */
export function wordAtCursor(): string {
  const field = document.activeElement;
  if (!field?.closest('[aria-label="Code"]')) return "";
  if (field instanceof HTMLTextAreaElement) {
    const { value, selectionStart, selectionEnd } = field;
    return wordIn({ text: value, selectionStart, selectionEnd });
  }
  const { editContext } = field as { editContext?: Surroundings | null };
  return editContext ? wordIn(editContext) : "";
}
