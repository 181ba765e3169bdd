import { keyName, t, wordByWord } from "./text";
import { shown, type Value } from "./value";

/** A rule's answer to bad input: it names the argument, the cause and what is allowed. */
export class Refusal extends Error {
  override name = "Refusal";
  /** The clause of the rule that refused. */
  clause?: string;

  constructor(
    message: string,
    /** The argument at fault, where there is one. */
    readonly argument?: string,
  ) {
    super(message);
  }

  /** Adds the clause, unless a rule further in has given its own. */
  citing(clause: string): this {
    if (clause && !this.clause) {
      this.clause = clause;
      this.message += ` ${seeClause(clause)}`;
    }
    return this;
  }
}

export const seeClause = (clause: string): string => t`See ${wordByWord(clause)}.`;

/** The usual refusal: `d is 14, but must be a number from 6 to 12 mm.` */
export function refusal(argument: string, found: string, allowed: string, hint = ""): Refusal {
  return new Refusal(
    t`${keyName(argument)} is ${found}, but must be ${allowed}.` + (hint && ` ${hint}`),
    argument,
  );
}

/**
 * States a rule's range of validity: `demand(h_e < h, { h_e }, "less than h")`.
 * @param blamed the argument to name when the condition does not hold
 * @param allowed completes "… must be"
 */
export function demand(condition: boolean, blamed: Record<string, Value>, allowed: string): void {
  if (condition) return;
  const [[argument, value]] = Object.entries(blamed);
  throw refusal(argument, shown(value), t(allowed));
}
