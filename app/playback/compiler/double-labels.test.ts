import { expect, test } from "vitest";
import { evaluate } from "../../../sandbox/testing/evaluate";

test("a loop is continued at any of its labels", async () => {
  const source = `import { out } from "test";
    rows: all: a: for (const row of [1, 2, 3]) for (const column of "éx") {
      out.push(row + column); if (row === 1) continue rows; /* é */ if (row === 2) continue all; break rows;
    }`;
  expect(await evaluate(source)).toEqual({ out: ["1é", "2é", "3é"] });
});
