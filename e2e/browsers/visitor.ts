import { writeFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { peak } from "../../runtime/sound/testing/analysis";
import { test as siteTest } from "../fixtures/site";
import { Desktop } from "./desktop";
import { startFirefox, startWebKit } from "./drivers";

export const ENGINES = { Firefox: startFirefox, WebKit: startWebKit };

/** Somebody at a browser, with a mouse and a pair of ears. */
class Visitor {
  constructor(
    readonly send,
    readonly desktop,
    readonly site,
  ) {}

  async visit(path) {
    await this.send("Navigate", { url: "about:blank" });
    await this.send("Navigate", { url: this.site + path });
  }

  /** Calls a function in the page. It is evaluated there, so that Firefox does not wrap what it sees. */
  async evaluate(work, ...args) {
    const script = `const done = arguments[1];
      window.eval("(async () => JSON.stringify([await (" + arguments[0] + ")]))()").then(done, (error) => done(JSON.stringify([0, String(error)])));`;
    const call = `(${work})(...${JSON.stringify(args)})`;
    const [value, error] = JSON.parse(await this.send("ExecuteAsyncScript", { script, args: [call] }));
    if (error) throw new Error(error);
    return value;
  }

  run(source) {
    return this.evaluate((source) => attacca.ready.then(() => attacca.run(source)), source);
  }

  logs() {
    return this.evaluate(() => attacca.logs());
  }

  /** The middle of the button that has this text or label, if it is there. */
  find(name) {
    return this.evaluate((name) => {
      const isIt = (each) =>
        each.checkVisibility() && (each.ariaLabel ?? each.textContent).trim().startsWith(name);
      const box = [...document.querySelectorAll("button")].find(isIt)?.getBoundingClientRect();
      return box && { x: Math.round(box.x + box.width / 2), y: Math.round(box.y + box.height / 2) };
    }, name);
  }

  async press(name) {
    await expect.poll(() => this.find(name), { message: name }).toBeTruthy();
    const actions = [
      { type: "pointerMove", ...(await this.find(name)) },
      { type: "pointerDown", button: 0 },
      { type: "pointerUp", button: 0 },
    ];
    await this.send("PerformActions", { actions: [{ type: "pointer", id: "mouse", actions }] });
  }

  expectPeak() {
    return expect.poll(async () => peak(await this.desktop.listen(0.5)), { intervals: [0] });
  }

  async screenshot(path) {
    const png = Buffer.from(await this.send("TakeScreenshot", { full: false }), "base64");
    writeFileSync(path, png);
    return png;
  }
}

export const test = siteTest.extend({
  engine: ["", { option: true }],
  visitor: async ({ engine, site }, use) => {
    const desktop = new Desktop();
    try {
      await desktop.open();
      const send = await ENGINES[engine](desktop);
      await send("SetTimeouts", { script: 90_000 });
      await use(new Visitor(send, desktop, site));
    } finally {
      await desktop.close();
    }
  },
});
