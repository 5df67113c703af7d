import { expect, test } from "vitest";
import { FolderReader } from "./folder-reader";

const entry = (path, version = "1", bytes = 1) => ({
  path,
  version,
  bytes,
  kind: path.endsWith(".ts") ? "source" : "asset",
});

function setUp() {
  const fetched = [];
  const reader = new FolderReader(async ({ path, version }) => {
    fetched.push(path);
    return path.startsWith("locked") ? undefined : new Blob([version]);
  });
  return { fetched, read: (entries, links = []) => reader.read({ entries, links }) };
}

test("only what has changed is fetched again, and main.ts comes first", async () => {
  const { fetched, read } = setUp();
  await read([entry("bass.ts"), entry("main.ts"), entry("kick.wav")]);
  const { files } = await read([entry("bass.ts"), entry("main.ts", "2"), entry("kick.wav")]);
  expect(JSON.stringify(files)).toBe('{"main.ts":"2","bass.ts":"1"}');
  expect(fetched).toEqual(["bass.ts", "main.ts", "kick.wav", "main.ts"]);
});

test("what is left out is named, and the rest plays", async () => {
  const assets = [
    entry("a/kick.wav"),
    entry("b/kick.wav"),
    entry("A/Kick.WAV"),
    entry("huge.wav", "1", 6e8),
    entry("locked.wav"),
  ];
  expect(await setUp().read([entry("main.ts"), ...assets], ["samples"])).toMatchObject({
    assets: [{ name: "a/kick.wav" }, { name: "b/kick.wav" }],
    warnings: [
      "A/Kick.WAV is left out: a/kick.wav has its name.",
      expect.stringMatching(/huge\.wav.*500 MB/),
      "Symbolic links are not followed: samples.",
      "locked.wav could not be read.",
    ],
  });
});

test("source past the limit is refused unread, and a sketch is never half read", async () => {
  const { fetched, read } = setUp();
  expect((await read([entry("main.ts", "1", 5e6)])).problem).toContain("2 MB");
  expect(fetched).toEqual([]);
  expect(await read([entry("main.ts"), entry("locked.ts")])).toEqual({ unread: "locked.ts" });
});
