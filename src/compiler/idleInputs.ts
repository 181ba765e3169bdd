import { keysIn } from "./program";
import { keysReadBy, type Working } from "./working";

const KNOWN = new WeakMap<Working, ReadonlyMap<string, readonly string[]>>();

/** For each input that only steps of choices read, those steps. */
function readersIn(working: Working): ReadonlyMap<string, readonly string[]> {
  const { inputs, steps } = working;
  const reads = steps.map((step) => ({ key: step.key, keys: keysReadBy(step) }));
  const always = new Set([
    ...steps.flatMap(({ applies }, i) => (applies ? keysIn(applies) : reads[i].keys)),
    ...(working.analysis?.reads ?? []),
  ]);
  const readers = new Map(
    inputs
      .filter(({ key }) => !always.has(key))
      .map(({ key }) => [key, reads.filter(({ keys }) => keys.includes(key)).map((step) => step.key)]),
  );
  KNOWN.set(working, readers);
  return readers;
}

/** Besides those of `unused`, the inputs that nothing which applies reads. They are still validated. */
export function withIdleInputs(working: Working, unused: ReadonlySet<string>): Set<string> {
  const readers = KNOWN.get(working) ?? readersIn(working);
  const [all, followed] = [new Set(unused), new Set<string>()];
  // Backwards, because a default follows earlier inputs.
  for (const { key, leaders } of [...working.inputs].reverse()) {
    const steps = readers.get(key);
    if (steps?.length && !followed.has(key) && steps.every((step) => unused.has(step))) all.add(key);
    if (!all.has(key)) leaders?.forEach((leader) => followed.add(leader));
  }
  return all;
}
