/** `npm run texts` adds to these files what they lack, and drops what they no longer need. */
import type { Dictionary } from "../rules/kit/text";
import keys from "./fi/keys.json";
import program from "./fi/program.json";
import rules from "./fi/rules.json";
import sheets from "./fi/sheets.json";
import words from "./fi/words.json";

export const FINNISH: Dictionary = new Map(
  [keys, program, rules, sheets, words].flatMap((part) => Object.entries(part)),
);
