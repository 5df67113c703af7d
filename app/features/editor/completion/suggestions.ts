import { type editor, languages, type Position, Range } from "monaco-editor/editor";
import { SuggestAdapter } from "monaco-editor/languages/features/typescript/languageFeatures";
import { getTypeScriptWorker } from "monaco-editor/languages/features/typescript/register";
import { ATTACCA_NAMES } from "../../../playback/compiler/mistakes/libraries";
import { rangeOf } from "../ranges";
import { wordsFor } from "./string-words";
import { namesToTake, type OpenString, openString } from "./surroundings";

type Item = languages.CompletionItem;

/** TypeScript sorts globals and keywords by this text, after the names that a file declares. */
const GLOBAL = /^z?15/;
const BEFORE_ALL = "10";
/** Of a browser's thousand globals, and of the keywords, these are offered. Any other can still be written. */
const COMMON = new Set(
  `Math console Array Object Number String Boolean Map Set WeakMap Promise JSON Date Error Infinity NaN undefined
  parseInt parseFloat isNaN structuredClone Float32Array Uint8Array window document navigator globalThis performance
  fetch setTimeout clearTimeout setInterval clearInterval requestAnimationFrame addEventListener Image Audio Path2D
  OffscreenCanvas FontFace Record async await break case catch class const continue default else export extends false
  for from function if import in interface let new null of return switch this throw true try type typeof while number
  string boolean void`.split(/\s+/),
);

function inString(string: OpenString, assets: string[], { lineNumber, column }: Position): Item[] {
  const { replaced = 0, words = [] } = wordsFor(string, assets) ?? {};
  return words.map(([word, description], index) => ({
    label: { label: word, description },
    insertText: word,
    kind: languages.CompletionItemKind.Value,
    sortText: String(index).padStart(5, "0"),
    range: new Range(lineNumber, column - replaced, lineNumber, column),
  }));
}

function inCode(model: editor.ITextModel, before: string, items: Item[]): Item[] {
  const globals = items.filter(({ sortText = "" }) => GLOBAL.test(sortText));
  const own = items.filter(({ sortText = "" }) => !GLOBAL.test(sortText));
  // After a dot there are none.
  if (globals.length === 0) return items;

  const isApi = ({ insertText }: Item): boolean => ATTACCA_NAMES.includes(insertText);
  const offered = [...own, ...globals.filter((item) => isApi(item) || COMMON.has(item.insertText))];
  const untaken = [...namesToTake(before)].filter(
    ([name]) => !offered.some(({ insertText }) => insertText === name),
  );
  return [
    ...offered.map((item) =>
      isApi(item)
        ? { ...item, sortText: BEFORE_ALL + String(ATTACCA_NAMES.indexOf(item.insertText)).padStart(3, "0") }
        : item,
    ),
    ...untaken.map(([name, edit]) => ({
      label: { label: name, description: "adds it to the argument" },
      insertText: name,
      kind: languages.CompletionItemKind.Field,
      sortText: BEFORE_ALL,
      range: globals[0]!.range,
      additionalTextEdits: [{ range: rangeOf(model, edit), text: edit.text }],
    })),
  ];
}

/** Offers TypeScript's suggestions as a live coder needs them, and sounds, scales, chords and assets in strings. */
export function offerSuggestions(assets: () => string[]): void {
  const typeScript = new SuggestAdapter(async (...files) => (await getTypeScriptWorker())(...files));
  languages.registerCompletionItemProvider("typescript", {
    triggerCharacters: ["."],
    async provideCompletionItems(model, position, ...rest) {
      const before = model.getValue().slice(0, model.getOffsetAt(position));
      const string = openString(before);
      // In notation, a dot is a separator.
      if (string && before.endsWith(".") && !/\w\.$/.test(before)) return undefined;
      const words = string ? inString(string, assets(), position) : [];
      if (words.length > 0) return { suggestions: words, incomplete: true };
      const { suggestions = [] } = (await typeScript.provideCompletionItems(model, position, ...rest)) ?? {};
      return { suggestions: string ? suggestions : inCode(model, before, suggestions) };
    },
    resolveCompletionItem: (item, token) =>
      "offset" in item ? typeScript.resolveCompletionItem!(item, token) : item,
  });
}
