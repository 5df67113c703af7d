import { expect, test } from "vitest";
import { decodeSource } from "./decode-text";

const bytesOf = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part)));

test.each([
  ["Shift-JIS", "こんにちは", "82b182f182c982bf82cd"],
  ["Shift-JIS", "リズム", "838a83598380"],
  ["Shift-JIS", "音楽を再生する", "89b98a7982f08dc490b682b782e9"],
  ["Shift-JIS", "太鼓", "91be8cdb"],
  ["GBK", "你好，世界", "c4e3bac3a3accac0bde7"],
  ["GBK", "播放音乐", "b2a5b7c5d2f4c0d6"],
  ["GBK", "这是一个节奏", "d5e2cac7d2bbb8f6bddad7e0"],
  ["CP949", "안녕하세요", "bec8b3e7c7cfbcbcbfe4"],
  ["CP949", "리듬", "b8aeb5eb"],
  ["1251", "Привет", "cff0e8e2e5f2"],
  ["1251", "бас и барабаны", "e1e0f120e820e1e0f0e0e1e0edfb"],
  ["1251", "РИТМ", "d0c8d2cc"],
  ["1252", "Déjà vu", "44e96ae0207675"],
  ["1252", "Größe", "4772f6df65"],
  ["1252", "«5 °C»", "ab3520b043bb"],
  ["1252", "à", "e0"],
  ["1252", "ação", "61e7e36f"],
  ["1252", "ÉTÉ", "c954c9"],
  ["1252", "é€", "e980"],
  ["1252", "“é”", "93e994"],
  ["1252", "It’s", "49749273"],
  ["Big5", "這是一個節奏", "b36fac4fa440add3b860abb5"],
  ["EUC-JP", "リズムを作る", "a5eaa5baa5e0a4f2baeea4eb"],
])("a few words in %s are read, and the guess is said: %s", (encoding, words, hex) => {
  const { text, doubt } = decodeSource(bytesOf('// beat\r\nconsole.log("', Buffer.from(hex, "hex"), '");'));
  expect(text).toBe(`// beat\nconsole.log("${words}");`);
  expect(doubt).toContain(encoding);
});

test.each(["Déjà vu", "é", "こんにちは", "🥁"])(
  "a stray byte leaves %s as it is, and its line is named",
  (words) => {
    expect(decodeSource(bytesOf(`"${words}";\r\n\r\n// `, [0xe9]))).toEqual({
      text: `"${words}";\n\n// é`,
      doubt: expect.stringContaining("a stray byte in line 3"),
    });
  },
);

test("UTF-8 and UTF-16 leave no doubt", () => {
  for (const bytes of [
    bytesOf("\uFEFF// é"),
    Buffer.from("\uFEFF// é", "utf16le"),
    Buffer.from("// é", "utf16le"),
  ])
    expect(decodeSource(bytes)).toEqual({ text: "// é" });
});
