export { byCodeUnit } from "./by-code-unit.js";
export { byGrapheme } from "./by-grapheme.js";
export { decodeUtf8 } from "./decode-utf8.js";
export { encodeUtf8 } from "./encode-utf8.js";
export { text } from "./text.js";
