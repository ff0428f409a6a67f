import { readdirSync } from "node:fs";
import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import { createTypeScriptImportResolver } from "eslint-import-resolver-typescript";
import { importX } from "eslint-plugin-import-x";
import globals from "globals";
import tseslint from "typescript-eslint";
import { onlyArraysSpread } from "./scripts/only-arrays-spread.js";

const families = readdirSync(`${import.meta.dirname}/src/operations`).filter((name) => name !== "index.ts");

/** From the bottom up. A folder imports only from the layers below its own, so no family imports another. */
const LAYERS = [
  ["types"],
  ["src/core"],
  ["src/sources"],
  ["src/shared"],
  families.map((family) => `src/operations/${family}`),
  ["src/pipeline"],
  ["src/containers", "src/testing", "src/fuse", "src/async", "src/parallel"],
];

const zones = LAYERS.flatMap((layer, level) =>
  layer.map((target) => ({
    target,
    from: LAYERS.slice(level)
      .flat()
      .filter((folder) => folder !== target),
    message: "Imports run one way: see docs/architecture.md.",
  })),
);

export default defineConfig(
  { ignores: ["dist", ".build", ".cache"] },
  js.configs.recommended,
  { files: ["**/*.{js,mjs,cjs}"], languageOptions: { globals: globals.node } },
  {
    files: ["src/**/*.ts", "types/**/*.ts"],
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { project: "tsconfig.build.json", tsconfigRootDir: import.meta.dirname } },
    plugins: { "import-x": importX, caprange: { rules: { "only-arrays-spread": onlyArraysSpread } } },
    settings: {
      "import-x/extensions": [".ts"],
      "import-x/parsers": { "@typescript-eslint/parser": [".ts"] },
      "import-x/resolver-next": [
        createTypeScriptImportResolver({ project: `${import.meta.dirname}/tsconfig.build.json` }),
      ],
    },
    rules: {
      "import-x/no-restricted-paths": ["error", { basePath: import.meta.dirname, zones }],
      "import-x/no-cycle": "error",
      "caprange/only-arrays-spread": "error",
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/consistent-type-assertions": ["error", { assertionStyle: "never" }],
      "@typescript-eslint/no-non-null-assertion": "error",
      "@typescript-eslint/no-base-to-string": "off",
      // A rest parameter would make the surplus arguments that `checkNoMore` refuses compile.
      "prefer-rest-params": "off",
    },
  },
  {
    // A pattern must name each part that it infers, also one that it does not need.
    files: ["types/after/*.ts"],
    rules: { "@typescript-eslint/no-unused-vars": ["error", { varsIgnorePattern: "^_" }] },
  },
  { files: ["src/core/cast.ts"], rules: { "@typescript-eslint/consistent-type-assertions": "off" } },
  {
    files: ["playground/{page,language,runner}/*.ts"],
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { project: "playground/tsconfig.json", tsconfigRootDir: import.meta.dirname } },
    rules: { "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }] },
  },
  {
    files: ["{test,test-d,examples,bench,playground/examples}/**/*.ts", "playground/*.ts"],
    extends: [tseslint.configs.recommended],
  },
  {
    // Tests call the library as JavaScript would, and read members just to see whether that compiles or throws.
    files: ["{test,test-d}/**/*.ts"],
    rules: { "@typescript-eslint/no-explicit-any": "off", "@typescript-eslint/no-unused-expressions": "off" },
  },
);
