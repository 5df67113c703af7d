import { readdirSync, readFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { amplitudeAt, endOfSound, peak, slice } from "../../runtime/sound/testing/analysis";
import { beep } from "../fixtures/wav";
import { resetToSilence } from "./harness/sweep";
import { test } from "./harness/test";

const AUDIO = "e2e/fixtures/audio";
const A = `import * as A from "attacca";\n`;
const text = (content, encoding = "utf8") => Buffer.from(content, encoding);
const SQUARE = `<svg xmlns="http://www.w3.org/2000/svg" width="7" height="7"><rect width="7" height="7" fill="lime"/></svg>`;

test.use({ stageSize: { width: 160, height: 120 } });

test(
  "data is fetched, requested and imported by name, however it was saved",
  { tag: "@quick" },
  async ({ playground }) => {
    await playground.addAsset("data/steps #1.json", text('\uFEFF{ "steps": [3, 5, 8] }', "utf16le"));
    await playground.addAsset("towns.csv", text("town\r\nKöln\r\n", "latin1"));
    await playground.addAsset("glow.glsl", text("void main() {}\r\n"));
    await playground.run(`import * as d3 from "d3"; import data, { steps } from "./data/steps #1.json" with { type: "json" };
    import glow from "./glow.glsl"; import raw from "./steps #1.json?raw";
    for (const address of ["steps #1.json", "./data/steps%20%231.json", new Request("data/steps #1.json")])
      console.log((await (await fetch(address)).json()).steps);
    console.log(steps, data.steps, glow, raw.length, (await d3.csv("towns.csv"))[0]);
    const request = new XMLHttpRequest(); request.open("GET", "glow.glsl", false); request.send(); console.log(request.responseText.length);`);
    expect(await playground.logs()).toEqual([
      { level: "log", line: 4, text: "[3, 5, 8]" },
      { level: "warn", line: 5, text: expect.stringMatching(/^"towns.csv" is not UTF-8.*1252/) },
      { level: "log", line: 5, text: '[3, 5, 8] [3, 5, 8] void main() {}\n 22 { town: "Köln" }' },
      { level: "log", line: 6, text: "16" },
    ]);

    await playground.addAsset("broken.json", text("[1,"));
    for (const [source, message] of [
      [`await fetch("town.csv");`, 'no asset named "town.csv". Did you mean "towns.csv"?'],
      [`await (await fetch("broken.json")).json();`, '"broken.json" is not valid JSON'],
      [`import broken from "./broken.json"; console.log(broken);`, '"broken.json" is not valid JSON'],
      [`import none from "./none.json"; console.log(none);`, "Drop the file on the page"],
    ])
      expect((await playground.attempt(`\n${source}`)).problems).toMatchObject([
        { line: 2, message: expect.stringContaining(message) },
      ]);
  },
);

test("images, audio, fonts and styles load assets", async ({ playground }) => {
  await playground.addAsset("art/a #1.svg", text(SQUARE));
  await playground.addAsset("icon.jfif", readFileSync("public/icon-192.png"));
  await playground.addAsset("beep.wav", beep());
  await playground.addAsset(
    "mono.woff2",
    readFileSync(
      "node_modules/@fontsource-variable/jetbrains-mono/files/jetbrains-mono-latin-wght-normal.woff2",
    ),
  );
  await playground.run(`${A} import * as d3 from "d3";
    const image = Object.assign(new Image(), { src: "./art/a #1.svg" });
    document.body.insertAdjacentHTML("beforeend", '<img id="a" src="icon.jfif"><audio><source src="beep.wav"></audio><p id="b"></p><p id="c"></p>');
    const picture = d3.select(A.svgLayer().svg).append("image").attr("href", "a #1.svg").node();
    document.querySelector("#b").style.backgroundImage = "url(icon.jfif)";
    document.head.append(Object.assign(document.createElement("style"), { textContent: "#c { background: url('a #1.svg') }" }));
    const [audio, font] = [new Audio("beep.wav"), new FontFace("Mono", "url(mono.woff2)")];
    font.load();
    A.createVisualisation.setup(({ onRender }) => onRender(({ image }) => image({ asset: "icon.jfif", x: 0, y: 0 }))).render();
    globalThis.read = () => [image.naturalWidth, document.querySelector("#a").naturalWidth, picture.getBBox().width, font.status,
      ...[audio, document.querySelector("audio")].map(({ duration }) => duration.toFixed(1)),
      ...["#b", "#c"].map((id) => getComputedStyle(document.querySelector(id)).backgroundImage.slice(0, 10))];`);
  await expect
    .poll(() => playground.ask("read()"))
    .toEqual([7, 192, 7, "loaded", "0.2", "0.2", 'url("blob:', 'url("blob:']);
  await playground.stepFrames(4);
  expect(await playground.logs()).toEqual([]);
  await playground.run(`\nnew Image().src = "icons.jfif";`);
  expect(await playground.logs()).toEqual([
    { level: "warn", line: 2, text: expect.stringContaining('Did you mean "icon.jfif"') },
  ]);
});

test("every form of sound file plays alike, or is named", async ({ playground }) => {
  for (const name of readdirSync(AUDIO).filter((each) => /\.(aif[fc]|caf|wav)$/.test(each))) {
    await resetToSilence(playground);
    await playground.addAsset(name, readFileSync(`${AUDIO}/${name}`));
    const { problems } = await playground.attempt(
      `${A} A.loop("a", "x", { instrument: A.rack({ x: "${name}" }) });`,
    );
    const unread = {
      "beep-alac.caf": "is CAF in Apple Lossless (ALAC)",
      "beep-rifx.wav": "is big-endian WAV",
    }[name];
    if (unread) expect(problems).toMatchObject([{ line: 2, message: expect.stringContaining(unread) }]);
    else {
      const { samples, sampleRate } = await playground.listen(0.1, 0.24);
      // The file is at -9 dB, and a hit's velocity is 0.8.
      expect(amplitudeAt(samples, sampleRate, 440), name).toBeCloseTo(0.355 * 0.8, 1);
    }
  }
  await playground.addAsset("cut.aiff", readFileSync(`${AUDIO}/beep.aiff`).subarray(0, 30));
  expect((await playground.attempt(`${A} A.rack({ x: "cut.aiff" });`)).problems[0].message).toContain(
    "is empty, damaged",
  );
});

test("a folder of samples is a sound, in a loop and in a rack", async ({ playground }) => {
  // Played at another rate than it was made for, the tone is an octave lower.
  const low = Buffer.from(beep());
  low.writeUInt32LE(11_025, 24);
  await playground.addAsset("Pack/Boom/2.wav", beep());
  await playground.addAsset("Pack/Boom/10.wav", low);
  for (const source of [
    `A.loop("a", "boom boom:1 ~ ~");`,
    `A.loop("a", "x x:1 ~ ~", { instrument: A.rack({ x: "boom/" }) });`,
  ]) {
    await resetToSilence(playground);
    await playground.run(A + source);
    const { samples, sampleRate } = await playground.listen(0.7, 0.2);
    expect(amplitudeAt(slice(samples, sampleRate, 0, 0.15), sampleRate, 440), source).toBeGreaterThan(0.2);
    expect(amplitudeAt(slice(samples, sampleRate, 0.5, 0.65), sampleRate, 220), source).toBeGreaterThan(0.2);
    expect(await playground.logs()).toEqual([]);
  }
});

test("a rack's hit fades in, and ends with its step", async ({ playground }) => {
  await playground.addAsset("beep.wav", beep());
  await playground.run(
    `${A} A.loop("a", "x ~@15", { instrument: A.rack({ x: "beep.wav" }, { attack: 0.1, endsWithStep: true }) });`,
  );
  const { samples, sampleRate } = await playground.listen(0.4, 0.183);
  const [early, late] = [0.04, 0.1].map((at) => peak(slice(samples, sampleRate, at, at + 0.01)));
  expect(early / late).toBeCloseTo(0.5, 1);
  expect(endOfSound(samples, sampleRate, 0.003)).toBeCloseTo(0.13, 2);
});
