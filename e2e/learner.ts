import { expect } from "@playwright/test";
import { codeOf } from "./site";

/** The Learn pane, as a learner uses it. */
export class Learner {
  constructor(readonly page) {}

  get pane() {
    return this.page.getByRole("region", { name: "Learn" });
  }

  press(name) {
    return this.pane.getByRole("button", { name, exact: typeof name === "string" }).click();
  }

  openPane() {
    return this.page.getByRole("button", { name: "Learn", exact: true }).click();
  }

  title() {
    return this.pane.getByRole("heading", { level: 2 });
  }

  reveal(part) {
    return this.pane.locator("summary", { hasText: part }).click();
  }

  code() {
    return codeOf(this.page);
  }

  expectCode() {
    return expect.poll(() => this.code());
  }

  /** Adds a line to the open sketch, and runs it. */
  async append(line) {
    const { ok } = await this.page.evaluate(
      (line) => window.attacca.run(`${window.attacca.files()["main.ts"]}${line}\n`),
      line,
    );
    expect(ok).toBe(true);
  }
}
