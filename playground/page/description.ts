import type { Description } from "../language/protocol.js";
import { element, prose } from "./dom.js";

export function render({ signature, summary, tags }: Description): HTMLElement {
  const notes = tags.map(({ name, text }) =>
    name === "example" ? element("pre", {}, text) : element("p", {}, element("b", {}, `${name} `), ...prose(text)),
  );
  const parts = [element("pre", { className: "signature" }, signature), element("p", {}, ...prose(summary)), ...notes];
  return element("div", { className: "description" }, ...parts);
}
