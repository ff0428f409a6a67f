import { smoke } from "./checks.js";

const { document } = globalThis;
document.body.append(Object.assign(document.createElement("output"), { textContent: JSON.stringify(await smoke()) }));
