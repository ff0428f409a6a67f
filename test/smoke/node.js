import { deepStrictEqual } from "node:assert";
import { smoke } from "./checks.js";

deepStrictEqual(await smoke(), { failures: [], generatesCode: true });
console.log(`smoke test, Node ${process.version}: ok`);
