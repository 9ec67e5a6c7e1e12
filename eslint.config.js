import js from "@eslint/js";
import globals from "globals";

const handler = ":matches(AssignmentExpression[left.property.name=/^on/], Property[key.name=/^on/])";
const cancelling = {
  selector: `${handler} > ArrowFunctionExpression > :matches(LogicalExpression, BinaryExpression).body`,
  message: "A handler that returns false cancels its event, and so swallows the key or the click.",
};

export default [
  js.configs.recommended,
  { languageOptions: { globals: globals.browser }, rules: { "no-restricted-syntax": ["error", cancelling] } },
];
