import js from "@eslint/js";
import globals from "globals";

const PAGE = "heat-app/src/main/resources/**";

export default [
  { ignores: ["**/target/"] },
  js.configs.recommended,
  {
    rules: {
      curly: "error",
      eqeqeq: "error",
      "no-var": "error",
      "prefer-const": "error",
      // Users' text stays text.
      "no-restricted-properties": [
        "error",
        ...["innerHTML", "outerHTML", "insertAdjacentHTML"].map((property) => ({ property })),
      ],
    },
  },
  { files: [`${PAGE}/*.js`], languageOptions: { globals: globals.browser } },
  { files: [`${PAGE}/tap.js`], languageOptions: { globals: globals.audioWorklet } },
  {
    files: ["heat-app/src/test/js/**/*.js"],
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
  },
];
