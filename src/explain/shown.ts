/** Which steps a working shows: those that apply, and that the branches which were taken lead to. */
import { keysIn } from "../compiler/program";
import { keysReadBy, type Working } from "../compiler/working";
import type { Value } from "../rules/kit/value";

/** A sheet also shows what is there for information, and the answers that have ruled a check out, with their reasons. */
export function informative({ steps }: Working, values: ReadonlyMap<string, Value>): string[] {
  const read = new Set(steps.flatMap(keysReadBy));
  const deciding = steps.flatMap(({ applies }) => (applies ? keysIn(applies) : []));
  return [
    ...steps.filter(({ key, always }) => always || !read.has(key)).map(({ key }) => key),
    ...deciding.filter((key) => typeof values.get(key) === "boolean"),
  ];
}

/** @param reads for each step that applies, the keys in the branches that it took */
export function leadingTo(
  ends: readonly string[],
  reads: ReadonlyMap<string, readonly string[]>,
): Set<string> {
  const shown = new Set(ends.filter((key) => reads.has(key)));
  for (const key of shown) for (const earlier of reads.get(key) ?? []) shown.add(earlier);
  return shown;
}
