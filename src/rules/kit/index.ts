/** Everything a rule may use besides other rules. */
export * from "./arrangements";
export type * from "./loads";
export * from "./math";
export { declared, declares, isOwn, own, ownWord, stem } from "./own";
export type * from "./quantities";
export { demand } from "./refusal";
export * from "./rows";
export { spelt, t } from "./text";
export { listed, lookup, table } from "./table";
export { only, subset, vocabulary, withOwn, type Word } from "./vocabulary";
export type { Value } from "./value";
