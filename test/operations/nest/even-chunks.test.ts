import { evenChunks } from "caprange";
import { describe, expect, test } from "vitest";
import { evenParts } from "../../support/models.js";
import { agrees, sizedForwardKinds } from "../../support/nested.js";

describe("evenChunks", () => {
  test("agrees with arrays", () => agrees((r, m) => evenChunks(r, m), evenParts, sizedForwardKinds));
  test("names what the source lacks", () => {
    expect(() => evenChunks("abc" as never, 2)).toThrow('evenChunks: the range lacks the capability "length"');
  });
});
