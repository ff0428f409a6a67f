import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

/** Tests import the package as it is built. `SOURCE=1` points them at the source, which needs no build. */
const [folder, index] = process.env.SOURCE ? ["src", "index.ts"] : ["dist", "index.js"];
const root = fileURLToPath(new URL(folder, import.meta.url));
/** These ask much of a compiler, so CI runs them apart from `npm test`. */
const COMPILER_RUNS = ["test/editor/*.test.ts", "test/async/declarations.test.ts", "test/generic/*.test.ts"];
/** Fusion cannot reach these: they run in another process or on another copy of the library, or test async ranges. */
const NEVER_FUSED = [
  "test/{async,costs,docs,examples}/**",
  "test/exports.test.ts",
  "test/laws/memory.test.ts",
  "test/parallel/scripts.test.ts",
  "test/testing/compiler-messages.test.ts",
];

export default defineConfig({
  resolve: {
    alias: [
      { find: /^caprange$/, replacement: `${root}/${index}` },
      { find: /^caprange\/(\w+)$/, replacement: `${root}/$1/${index}` },
    ],
  },
  test: {
    setupFiles: ["test/support/setup.ts"],
    // The library has no state for one file to leave behind, and sharing modules keeps the run short.
    isolate: false,
    maxWorkers: "100%",
    testTimeout: 120_000,
    projects: [
      { extends: true, test: { name: "main", include: ["test/**/*.test.ts"], exclude: COMPILER_RUNS } },
      {
        extends: true,
        test: {
          name: "fuse-all",
          include: ["test/**/*.test.ts"],
          exclude: [...COMPILER_RUNS, ...NEVER_FUSED],
          setupFiles: ["test/fuse/everywhere.ts"],
        },
      },
      { extends: true, test: { name: "compilers", include: COMPILER_RUNS } },
      {
        extends: true,
        test: {
          name: "no-eval",
          include: ["test/fuse/*.test.ts", "test/laws/random-pipelines.test.ts"],
          execArgv: ["--disallow-code-generation-from-strings"],
        },
      },
    ],
  },
});
