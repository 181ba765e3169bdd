/** Runs a template. */
import { closest } from "fastest-levenshtein";
import { templateRule, workingOf } from "./catalogue";
import { evaluate } from "../compiler/evaluate";
import { withIdleInputs } from "../compiler/idleInputs";
import type { TemplateRule } from "../compiler/program";
import { placeKey, type Step, type Working } from "../compiler/working";
import { ANALYSES } from "../generated/functions";
import { atMost } from "../rules/kit/math";
import { decimal, t } from "../rules/kit/text";
import { shown, type Value } from "../rules/kit/value";

export type Verdict = "OK" | "FAIL" | "CHECK INPUT";

export interface Check {
  readonly key: string;
  readonly description: string;
  readonly clause: string;
  /** A utilisation, or whether a condition is met. */
  readonly value: number | boolean;
  readonly passed: boolean;
  /** The place, the combination and the pattern that govern, on a sheet that searches for them; or the inputs at fault. */
  readonly where?: string;
}

export interface Problem {
  /** The input or step at fault. */
  readonly key?: string;
  readonly message: string;
}

export interface Outcome {
  readonly id: string;
  readonly verdict: Verdict;
  /** The inputs that could be read, with the defaults. */
  readonly inputs: Readonly<Record<string, Value>>;
  /** The keys of the inputs that were left out, and took a default that follows other inputs. */
  readonly following: readonly string[];
  /** Every step, whether or not it applies. Like `checks`, empty where there are problems. */
  readonly results: Readonly<Record<string, Value>>;
  /** The keys of the inputs and steps that do not apply to this design. */
  readonly unused: readonly string[];
  /** Those that apply. */
  readonly checks: readonly Check[];
  readonly problems: readonly Problem[];
}

const CHECKED = new WeakMap<Working, Step[]>();

/** The steps that count in the verdict. */
export function checkedSteps(working: Working): readonly Step[] {
  const { steps, results } = working;
  const checked =
    CHECKED.get(working) ?? results.flatMap((result) => steps.filter(({ key }) => key === result));
  CHECKED.set(working, checked);
  return checked;
}

export function unknownInput(key: string, known: readonly string[], template: string): string {
  const nearest =
    known.find((other) => other.toLowerCase() === key.toLowerCase()) ?? closest(key, [...known]);
  return t`${shown(key)} is not an input of ${template}. Did you mean ${nearest}?`;
}

/**
 * Runs a template. Bad input is not thrown: the verdict is CHECK INPUT, and `problems` says why.
 * @param given inputs as numbers or as typed text; one that is left out takes its default
 */
export function check(id: string, given: Readonly<Record<string, unknown>> = {}): Outcome {
  return outcomeOf(templateRule(id), given);
}

export function outcomeOf(template: TemplateRule, given: Readonly<Record<string, unknown>>): Outcome {
  const working = workingOf(template);
  const keys = working.inputs.map(({ key }) => key);
  const { values, unused, refusals } = evaluate(working, given, ANALYSES);
  const pick = (items: readonly { key: string }[]) => {
    const picked: Record<string, Value> = {};
    for (const { key } of items) {
      const value = values.get(key);
      if (value !== undefined) picked[key] = value;
    }
    return picked;
  };
  const problems: Problem[] = [
    ...Object.keys(given)
      .filter((key) => !keys.includes(key))
      .map((key) => ({ key, message: unknownInput(key, keys, template.sheet.id) })),
    ...refusals.map(({ argument, message }) => ({ key: argument, message })),
  ];
  const following = working.inputs.flatMap(({ key, follows }) =>
    follows && given[key] === undefined ? [key] : [],
  );
  const known = {
    id: template.sheet.id,
    inputs: pick(working.inputs),
    following,
    unused: [...withIdleInputs(working, unused)],
    problems,
  };
  if (problems.length > 0) return { ...known, verdict: "CHECK INPUT", results: {}, checks: [] };

  const checks = checkedSteps(working)
    .filter(({ key }) => !unused.has(key))
    .map(({ key, description, clause }): Check => {
      const value = values.get(key) as number | boolean;
      return {
        key,
        description,
        clause,
        value,
        passed: typeof value === "number" ? atMost(value, 1) : value,
        ...(!!values.get(placeKey(key)) && { where: `${values.get(placeKey(key))}` }),
      };
    });
  return {
    ...known,
    verdict: checks.every(({ passed }) => passed) ? "OK" : "FAIL",
    results: pick(working.steps),
    checks,
  };
}

/** The check to name beside the verdict: the first condition that is not met, or else the highest utilisation. */
export function governing(checks: readonly Check[]): Check | undefined {
  const utilisations = checks.filter(({ value }) => typeof value === "number");
  const highest = Math.max(...utilisations.map(({ value }) => Number(value)));
  return checks.find(({ value }) => value === false) ?? utilisations.find(({ value }) => value === highest);
}

/** A check's value in few digits, but never so few that one that fails reads 1.00. */
export function checkText({ value, passed }: Check): string {
  if (typeof value === "boolean") return value ? t`met` : t`not met`;
  return decimal((passed ? value : Math.max(value, 1.01)).toFixed(2));
}

/** What stands beside the verdict of a sheet that has no utilisation. */
export const loadsOnly = (): string => t`The loads are worked out. This sheet checks no structure.`;

/** A condition that is not met says so. */
export function governingText(named?: Check): string {
  if (!named) return loadsOnly();
  return named.value === false ? `${t`Not met`}: ${named.description}` : named.description;
}
