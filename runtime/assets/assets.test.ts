import { expect, test } from "vitest";
import { Assets } from "./assets";
import { BUNDLED } from "./key";

function holding(...names) {
  const warnings = [];
  const assets = new Assets((message) => warnings.push(message));
  assets.set(names.map((name, index) => ({ name, version: index === 0 ? BUNDLED : "1", blob: new Blob() })));
  return { assets, warnings };
}

test.each([
  ["kick.wav", "kick.wav"],
  ["./KICK.wav?v=2", "kick.wav"],
  ["/Pack/kick.wav", "Pack/kick.wav"],
  ["../Pack\\kick.wav", "Pack/kick.wav"],
  ["low/1.wav", "Pack/low/1.wav"],
  ["C#4 (soft).wav", "Pack/C#4 (soft).wav"],
  ["C%234%20(soft).wav#t=1", "Pack/C#4 (soft).wav"],
  ["100%.wav", "100%.wav"],
  ["song.mid", "mine/song.mid"],
  ["other/1.wav", undefined],
])("%s means %s", (address, name) => {
  const { assets, warnings } = holding(
    "song.mid",
    "mine/song.mid",
    "kick.wav",
    "Pack/kick.wav",
    "Pack/low/1.wav",
    "Pack/high/1.wav",
    "Pack/C#4 (soft).wav",
    "100%.wav",
  );
  expect(assets.find(address)?.name).toBe(name);
  expect(warnings).toEqual([]);
});

test("a name that fits two files is warned of, and one in the wrong folder is pointed to", () => {
  const { assets, warnings } = holding("song.mid", "low/1.wav", "high/1.wav");
  expect(assets.find("1.wav").name).toBe("high/1.wav");
  expect(warnings).toEqual([expect.stringContaining('"high/1.wav" or "low/1.wav"')]);
  expect(() => assets.get("mid/1.wav")).toThrow('no asset named "mid/1.wav". Did you mean "high/1.wav"?');
});

test("a folder's sounds come in the order of their numbers", () => {
  const { assets } = holding(
    "song.mid",
    ...["10.wav", "9.aif", "notes.txt", "deep/1.wav"].map((name) => `Pack/Kick/${name}`),
  );
  expect(assets.soundsIn("kick/").map(({ name }) => name)).toEqual(["Pack/Kick/9.aif", "Pack/Kick/10.wav"]);
});
