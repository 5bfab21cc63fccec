import js from "@eslint/js";
import globals from "globals";

const page = "src/BaustatikFem.Cli/Workbench/Page/**/*.js", tests = "tests/workbench/**/*.js";

export default [
  // Only the workbench's scripts and their tests are checked.
  { ignores: ["**/bin/", "**/obj/", "src/BaustatikFem.IO/", "eslint.config.js"] },
  {
    files: [page, tests],
    rules: {
      ...js.configs.recommended.rules,
      eqeqeq: "error",
      "max-len": ["error", 120],
      "no-var": "error",
      "prefer-const": "error",
    },
  },
  { files: [page], languageOptions: { globals: globals.browser } },
  { files: [tests], languageOptions: { globals: globals.node } },
];
