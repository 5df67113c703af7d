import js from "@eslint/js";
import svelte from "eslint-plugin-svelte";
import { defineConfig } from "eslint/config";
import globals from "globals";
import ts from "typescript-eslint";
import { oneWayFolders } from "./scripts/lint/one-way-folders.js";

const tests = ["**/*.test.ts", "**/testing/**", "e2e/**"];

/** Imports point one way: see docs/architecture.md. Tests may cross the lines. */
function forbidImports(folder, patterns) {
  return {
    files: [`${folder}/**`],
    ignores: tests,
    rules: { "@typescript-eslint/no-restricted-imports": ["error", { patterns }] },
  };
}

/** The runtime's modules that need no running sketch. */
const sharedWithPage = [
  "errors/.*",
  "assets/(decode-text|key|kinds|sound-form|to-wav)",
  "clock/tempo-range",
  "identity/function-text",
  "keys/keyboard-settings",
  "midi/(messages|ports)",
  "notes/pitch",
  "numbers/first-index",
  "views/piano/(geometry|svg-keys|touches)",
  "views/typing/(layout|key-caps)",
];

const ide = { regex: "(^|/)app/|^svelte|^monaco-editor", message: "Only app/ knows the IDE." };

const protocolOnly = {
  regex: "^(\\.\\./)+sandbox/(?!protocol(/|$)|.*\\?worker&url$)",
  message: "The page knows the sandbox's protocol and the address of its bundle, nothing else.",
};
const pureRuntimeOnly = {
  regex: `^(\\.\\./)+runtime/(?!(${sharedWithPage.join("|")})$)`,
  allowTypeImports: true,
  message: "The page takes only types and pure helpers from the runtime.",
};
/** The editor's quick fixes and suggestions read text as the compiler's advice does, and compile nothing. */
const throughPlayback = {
  regex:
    "playback/(frame|runs|compiler(?!/mistakes/(scan|import-edit|callbacks|libraries|meanings)$))/|/sandbox/.*\\?worker",
  allowTypeImports: true,
  message: "Playback's `Runner` is the only way to the sandbox and the compiler.",
};

export default defineConfig(
  { ignores: ["bin", "dist", "test-results"] },
  js.configs.recommended,
  ts.configs.recommended,
  svelte.configs.recommended,
  { languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  { files: ["**/*.svelte", "**/*.svelte.ts"], languageOptions: { parserOptions: { parser: ts.parser } } },
  {
    files: ["{app,sandbox,runtime,scripts,cli}/**/*.{ts,svelte}"],
    ignores: tests,
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "no-sequences": ["error", { allowInParentheses: false }],
    },
  },
  {
    files: ["{app,sandbox,runtime}/**"],
    ignores: tests,
    plugins: { attacca: { rules: { "one-way-folders": oneWayFolders } } },
    rules: { "attacca/one-way-folders": "error" },
  },
  forbidImports("app", [protocolOnly, pureRuntimeOnly, throughPlayback]),
  forbidImports("app/playback", [protocolOnly, pureRuntimeOnly]),
  forbidImports("sandbox", [ide]),
  forbidImports("runtime", [ide, { regex: "(^|/)sandbox/", message: "The runtime does not know its host." }]),
  forbidImports("examples", [
    {
      regex: "^(?!(attacca|liminalis|tone|webmidi|easing-utils|tonal|three|d3)$|three/addons/|\\./)",
      message: "An example imports what any sketch can.",
    },
  ]),
);
