import { editor, Range } from "monaco-editor/editor";
import { initVimMode, StatusBar, type VimAdapterInstance, VimMode } from "monaco-vim";
import { isTyping, keyOf } from "../../../sandbox/protocol/shortcut";

export interface VimHost {
  /** Where Vim shows its mode, its prompt and its messages. */
  line: HTMLElement;
  run(): void;
  leave(): void;
}

/** What monaco-vim's types leave out. */
const { Vim } = VimMode as unknown as {
  Vim: {
    defineEx(name: string, shortest: string, perform: () => void): void;
    handleKey(vim: VimAdapterInstance, key: string): void;
  };
};

class ModeLine extends StatusBar {
  override setSec(...prompt: Parameters<StatusBar["setSec"]>): () => void {
    if (prompt[0] instanceof DocumentFragment)
      prompt[0].querySelector("input")?.setAttribute("aria-label", "Vim command");
    return super.setSec(...prompt);
  }
}

/** Gives the function that brings the usual keys back. */
export function startVim(monaco: editor.IStandaloneCodeEditor, { line, run, leave }: VimHost): () => void {
  const runAndLeave = (): void => {
    run();
    leave();
  };
  Vim.defineEx("write", "w", run);
  Vim.defineEx("quit", "q", leave);
  Vim.defineEx("wq", "wq", runAndLeave);
  Vim.defineEx("xit", "x", runAndLeave);

  // Ahead of Vim's own listener, which would take a { typed with AltGr or Option for an unknown shortcut.
  const typing = monaco.onKeyDown((event) => {
    if (isTyping(keyOf(event.browserEvent, true))) Object.assign(event, { ctrlKey: false, altKey: false });
  });
  const vim = initVimMode(monaco, line, ModeLine);
  vim.indentLine = (index: number, isRight = true) => shiftLine(monaco, index + 1, isRight);
  line.firstElementChild?.setAttribute("aria-live", "polite");
  // Otherwise the / that opened the prompt would stay in the line as a half-typed command.
  line.addEventListener("focusin", () => vim.dispatch("vim-command-done"));

  const { ariaLabel } = monaco.getRawOptions();
  const hasVimKeys = monaco.createContextKey<boolean>("hasVimKeys", true);
  monaco.updateOptions({ ariaLabel: "Code, with Vim keys. Colon Q leaves the editor.", tabFocusMode: true });
  vim.on("vim-mode-change", ({ mode }: { mode: string }) => {
    monaco.updateOptions({ tabFocusMode: mode !== "insert" });
    // Vim keeps the Escape that would have closed these.
    if (mode === "normal")
      for (const action of ["hideSuggestWidget", "closeParameterHints", "leaveSnippet"])
        monaco.trigger("vim", action, undefined);
  });
  // A selection, a half-typed command and a search's highlights belong to the file that they were made in.
  const switching = monaco.onWillChangeModel(() => {
    if (!monaco.getModel()) return;
    Vim.handleKey(vim, "<Esc>");
    vim.removeOverlay();
  });
  // monaco-vim never lowers this flag, and while it is up a selection by mouse does not begin visual mode.
  const pointing = monaco.onMouseDown(() => Object.assign(Reflect.get(vim, "curOp"), { isVimOp: false }));

  return () => {
    for (const listener of [typing, switching, pointing]) listener.dispose();
    // This would take the focus from the switch that ended Vim, and so close its menu.
    (Reflect.get(vim, "statusBar") as StatusBar).closeInput = () => {};
    vim.dispose();
    hasVimKeys.set(false);
    monaco.updateOptions({ ariaLabel, tabFocusMode: false });
  };
}

/** monaco-vim's own way throws, with this Monaco, on a line whose indent is not a whole number of steps. */
function shiftLine(monaco: editor.IStandaloneCodeEditor, line: number, isRight: boolean): void {
  const model = monaco.getModel();
  const content = model?.getLineContent(line);
  if (!model || !content) return;
  const { indentSize } = model.getOptions();
  const removed = isRight ? 0 : new RegExp(`^(\t| {0,${indentSize}})`).exec(content)![0].length;
  const text = isRight ? " ".repeat(indentSize) : "";
  monaco.executeEdits("vim", [{ range: new Range(line, 1, line, 1 + removed), text }]);
}
