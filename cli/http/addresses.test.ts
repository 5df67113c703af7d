import { expect, test } from "vitest";
import { isOwnHost, urlOf } from "./addresses";

test("a wildcard is printed as loopback, and IPv6 in brackets", () => {
  expect(["0.0.0.0", "::", "::1"].map((host) => urlOf(host, 80))).toEqual([
    "http://127.0.0.1:80/",
    "http://127.0.0.1:80/",
    "http://[::1]:80/",
  ]);
});

test("the name given to --host is this computer's, and no name is not", () => {
  expect(isOwnHost("Teacher.school.test:5173", "teacher.school.test")).toBe(true);
  expect(isOwnHost(undefined, "127.0.0.1")).toBe(false);
});
