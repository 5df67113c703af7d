import { expect, test } from "vitest";
import { database } from "./database";

const first = { 1: (fresh) => fresh.createObjectStore("notes").put("bd", "kick") };

async function shout(_, transaction) {
  const notes = transaction.objectStore("notes");
  await notes.put(`${await notes.get("kick")}!`, "kick");
}

const read = async (name, steps) => (await database(name, steps)()).get("notes", "kick");

test("a database takes each step that it has not taken, once and in order", async () => {
  const name = crypto.randomUUID();
  expect(await read(name, first)).toBe("bd");
  expect(await read(name, { ...first, 2: shout, 3: shout })).toBe("bd!!");
  expect(await read(name, { ...first, 2: shout, 3: shout })).toBe("bd!!");
  await expect(read(name, first)).rejects.toMatchObject({ name: "VersionError" });
});

test("a step that fails leaves the database as it was", async () => {
  const name = crypto.randomUUID();
  await read(name, first);
  const failing = { ...first, 2: shout, 3: () => Promise.reject(new Error("oops")) };
  await expect(read(name, failing)).rejects.toMatchObject({ name: "AbortError" });
  expect(await read(name, first)).toBe("bd");
});
