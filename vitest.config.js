import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const src = fileURLToPath(new URL("src", import.meta.url));

export default defineConfig({
  resolve: {
    alias: [
      { find: /^caprange$/, replacement: `${src}/index.ts` },
      { find: /^caprange\/(\w+)$/, replacement: `${src}/$1/index.ts` },
    ],
  },
  // The library has no state for one file to leave behind, and sharing modules keeps the run short.
  test: { include: ["test/**/*.test.ts"], setupFiles: ["test/support/setup.ts"], isolate: false, testTimeout: 120_000 },
});
