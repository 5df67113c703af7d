import { expect, test } from "vitest";
import { checkedPng } from "./checked-png";

test("only a file that starts as a PNG passes, and it is given that type", async () => {
  const signature = Uint8Array.of(0x89, 0x50, 0x4e, 0x47, 13, 10, 26, 10);
  expect(await checkedPng(new Blob([signature], { type: "text/html" }))).toMatchObject({
    type: "image/png",
    size: 8,
  });
  for (const answer of [new Blob(["<html>"], { type: "image/png" }), signature, undefined])
    expect(await checkedPng(answer)).toBeUndefined();
});
