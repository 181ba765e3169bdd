/** Which steps a working shows: those that apply, and that the branches which were taken lead to. */
import { keysReadBy, type Working } from "../compiler/working";

/** @param reads for each step that applies, the keys in the branches that it took */
export function shownSteps(
  { steps, results }: Working,
  reads: ReadonlyMap<string, readonly string[]>,
  whole: boolean,
): Set<string> {
  const read = new Set(steps.flatMap(keysReadBy));
  // On a sheet, a step that nothing reads is there for information.
  const ends = whole ? steps.map(({ key }) => key).filter((key) => !read.has(key)) : [];
  const shown = new Set([...results, ...ends].filter((key) => reads.has(key)));
  for (const key of shown) for (const earlier of reads.get(key) ?? []) shown.add(earlier);
  return shown;
}
