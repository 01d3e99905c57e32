// ESLint's recommended rules, for all the JavaScript that isn't generated.
import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["**/generated/", "**/target/", "**/dist/"] },
  js.configs.recommended,
  { rules: { "no-empty": ["error", { allowEmptyCatch: true }], "no-unused-vars": ["error", { varsIgnorePattern: "^_$" }] } },
  { files: ["**/*.js"], languageOptions: { globals: globals.browser } },
  // Tests and benchmarks hold functions that run in a page.
  { files: ["**/*.mjs"], languageOptions: { globals: { ...globals.node, ...globals.browser, htmx: false, wasm: false } } },
];
