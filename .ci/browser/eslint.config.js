import js from "@eslint/js";

export default [
  js.configs.recommended,
  // tsc reports undefined names, and knows each environment's own.
  { rules: { "no-undef": "off" } },
  // The page joins its scripts into one, so what a file declares may be for another to use.
  { files: ["page/*.js"], languageOptions: { sourceType: "script" }, rules: { "no-unused-vars": ["error", { vars: "local" }] } },
];
