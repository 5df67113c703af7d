import { editor } from "monaco-editor/editor";

/** Gives Monaco the page's colours and font, read from the CSS variables. */
export async function editorAppearance(): Promise<editor.IStandaloneEditorConstructionOptions> {
  const style = getComputedStyle(document.documentElement);
  const variable = (name: string): string => style.getPropertyValue(`--${name}`).trim();
  const tokens = {
    "": "text",
    identifier: "text",
    keyword: "code-keyword",
    string: "code-string",
    regexp: "code-string",
    number: "code-number",
    type: "code-type",
    comment: "code-comment",
    delimiter: "code-punctuation",
  };
  const colors = {
    focusBorder: "accent",
    "editor.background": "surface",
    "editor.foreground": "text",
    "editor.lineHighlightBackground": "raised",
    "editor.selectionBackground": "selection",
    "editor.inactiveSelectionBackground": "hover",
    "editor.wordHighlightBackground": "hover",
    "editor.wordHighlightStrongBackground": "hover",
    "editorCursor.foreground": "accent",
    "editorLineNumber.foreground": "faint",
    "editorLineNumber.activeForeground": "text",
    "editorIndentGuide.background1": "line",
    "editorIndentGuide.activeBackground1": "line-strong",
    "editorBracketMatch.border": "line-strong",
    "editorBracketMatch.background": "hover",
    "editor.hoverHighlightBackground": "selection",
    "editorOverviewRuler.errorForeground": "error",
    "editorError.foreground": "error",
    "editorWidget.background": "raised",
    "editorWidget.border": "line-strong",
    "editorHoverWidget.border": "line-strong",
    "editorSuggestWidget.selectedBackground": "selection",
    "list.highlightForeground": "accent",
    "list.focusHighlightForeground": "accent",
    "list.hoverBackground": "hover",
    "input.background": "well",
    "menu.background": "raised",
    "menu.selectionBackground": "selection",
    "scrollbarSlider.background": "hover",
    "textLink.foreground": "accent",
  };
  editor.defineTheme("attacca", {
    base: "vs-dark",
    inherit: true,
    rules: Object.entries(tokens).map(([token, name]) => ({ token, foreground: variable(name) })),
    colors: Object.fromEntries(Object.entries(colors).map(([part, name]) => [part, variable(name)])),
  });

  const fontFamily = variable("font-code");
  // Monaco measures characters once. Without the font it measures the fallback, which is then in use.
  await document.fonts.load(`1em ${fontFamily}`).catch(() => []);
  return { theme: "attacca", fontFamily, fontSize: parseFloat(variable("size-code")), lineHeight: 1.6 };
}
