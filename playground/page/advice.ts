import type { Sentence } from "../language/protocol.js";
import { element } from "./dom.js";

const MANUAL = "docs/pipelines.html#capabilities";

export function advice(sentence: Sentence): HTMLElement {
  const parts = sentence.map((part) => (typeof part === "string" ? part : element("code", {}, part.code)));
  const link = element("a", { href: MANUAL, target: "_blank" }, "Capabilities, in the manual");
  return element("p", { className: "advice" }, element("span", {}, ...parts), " ", link);
}
