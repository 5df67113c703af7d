import { editor } from "monaco-editor/editor";
import { useFonts } from "../../ui/fonts";
import type { Theme } from "../../ui/themes";

const THEME = "attacca";
const BASES: Record<Theme, editor.BuiltinTheme> = { dark: "vs-dark", light: "vs", contrast: "hc-black" };

const TOKENS = {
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
const COLORS = {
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
  "editorLineNumber.dimmedForeground": "faint",
  "editorLineNumber.activeForeground": "text",
  "editorIndentGuide.background1": "line",
  "editorIndentGuide.activeBackground1": "line-strong",
  "editorBracketMatch.border": "line-strong",
  "editorBracketMatch.background": "hover",
  "editor.hoverHighlightBackground": "selection",
  "editorOverviewRuler.errorForeground": "error",
  "editorError.foreground": "error",
  "editorWarning.foreground": "warning",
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
  "editorSuggestWidget.selectedForeground": "text",
  "editorSuggestWidget.selectedIconForeground": "text",
  "menu.selectionForeground": "text",
  "textLink.foreground": "accent",
};
/** Only on its high-contrast base does Monaco colour selected text, which allows a solid selection. */
const CONTRAST_COLORS = {
  "editor.selectionBackground": "accent",
  "editor.inactiveSelectionBackground": "muted",
  "editor.selectionForeground": "on-accent",
};

const root = document.documentElement;
const variable = (name: string): string => getComputedStyle(root).getPropertyValue(`--${name}`).trim();
const fontSize = (): number => Math.round(parseFloat(variable("size-code")));

/** The build shortens `#ffffff` to `#fff`, which Monaco refuses for a token. */
const color = (name: string): string =>
  variable(name).replace(/^#\w{3,4}$/, (short) => short.replace(/\w/g, "$&$&"));

/** Gives Monaco the page's colours and font, read from the CSS variables, now and whenever they change. */
export async function editorAppearance(): Promise<editor.IStandaloneEditorConstructionOptions> {
  let shownTheme: Theme | undefined;
  const follow = (): void => {
    const theme = root.dataset.theme as Theme;
    if (theme !== shownTheme) defineTheme((shownTheme = theme));
    for (const each of editor.getEditors()) each.updateOptions({ fontSize: fontSize() });
  };
  follow();
  new MutationObserver(follow).observe(root, { attributes: true });
  // The size may change between here and the editor's making.
  editor.onDidCreateEditor(() => queueMicrotask(follow));

  useFonts();
  const fontFamily = variable("font-code");
  // Monaco measures characters once. Without the font it measures the fallback, which is then in use.
  await document.fonts.load(`1em ${fontFamily}`).catch(() => []);
  return { theme: THEME, autoDetectHighContrast: false, fontFamily, fontSize: fontSize(), lineHeight: 1.6 };
}

function defineTheme(theme: Theme): void {
  const colors = theme === "contrast" ? { ...COLORS, ...CONTRAST_COLORS } : COLORS;
  editor.defineTheme(THEME, {
    base: BASES[theme],
    inherit: true,
    rules: Object.entries(TOKENS).map(([token, name]) => ({ token, foreground: color(name) })),
    colors: Object.fromEntries(Object.entries(colors).map(([part, name]) => [part, color(name)])),
  });
}
