import { expect, test } from "vitest";
import { readLink } from "./link";
import { pack } from "./packed";

const VERSION_1 =
  "#sketch=1.111.jspte4.q1YqTk1NUbIy11FKy8xJLVayiq5WykvMTVWyUspNzMzTKylW0lFKqiwBSRkZ1-rAZQ-vRJEzqI2t5dLXV_gwt2UeL1dmbkF-UYmCkp7-4ZVK1gA";
const contents = { seed: 7, files: { "main.ts": '// 𝄞\r\nimport "./é";', "é.ts": "" }, network: false };

test.each([VERSION_1, `${VERSION_1}).`])("a version 1 link opens whole: %s", async (link) => {
  expect(await readLink(link)).toMatchObject(contents);
});

test.each([
  [VERSION_1.slice(0, -5), "cut off"],
  [`${VERSION_1.slice(0, -5)}AAAAA`, "damaged"],
  [VERSION_1.replace("=1", "=2"), "newer"],
  ["#code=100%", "percent-encoding"],
  [`#sketch=${pack({ seed: 0, files: { "main.ts": " ".repeat(5e6) } })}`, "2 MB"],
])("a bad link is refused with the reason %#", async (link, reason) => {
  await expect(readLink(link)).rejects.toThrow(reason);
});
