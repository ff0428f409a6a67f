// The setup of `npm run test:fused`, which runs the tests again with every pipeline fused, however short.
import { map, sum } from "caprange";
import { fuseAll } from "caprange/fuse";
import { afterAll, expect } from "vitest";
import { generatedBy, novel } from "./generated.js";

/** The run would prove nothing if the setting went to another copy of the library, or if a test left it off. */
const checkFused = () => expect(generatedBy(() => sum(map([1], novel()) as any))).toHaveLength(1);

const stop = fuseAll({ threshold: 0 });
checkFused();
afterAll(() => {
  checkFused();
  stop();
});
