import { catalog } from "./entry.js";

export default catalog({
  text: { call: ($, a) => $.text(a, ","), needs: "finite", model: (a) => a.join() },
  byCodeUnit: { call: ($) => $.byCodeUnit("a😀b"), model: () => "a😀b".split("") },
  byGrapheme: { call: ($) => $.byGrapheme("a🇫🇷e\u0301"), model: () => ["a", "🇫🇷", "e\u0301"] },
  encodeUtf8: {
    call: ($, a) => $.encodeUtf8($.map(a, (x) => (x % 2 ? "é" : "a"))),
    model: (a) => [...new TextEncoder().encode(a.map((x) => (x % 2 ? "é" : "a")).join(""))],
  },
  decodeUtf8: {
    call: ($, a) => $.decodeUtf8($.map(a, (x) => (x % 2 ? 0xa9 : 0xc3))),
    model: (a) => [...new TextDecoder().decode(Uint8Array.from(a, (x) => (x % 2 ? 0xa9 : 0xc3)))],
  },
});
