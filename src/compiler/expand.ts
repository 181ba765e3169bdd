/** Writes a rule out flat, with the steps of every rule that it calls in place. */
import { t, wordByWord } from "../rules/kit/text";
import { checkOrder, formalsOf, inOtherUnit } from "./arguments";
import { folded } from "./fold";
import {
  ABSENT,
  bind,
  chosen,
  field,
  fieldsIn,
  Misuse,
  orElse,
  picked,
  present,
  record,
  rowsIn,
  single,
} from "./held";
import type { Held } from "./held";
import { innerTo, labelOf, namesOfPart, own, translated, type Names, type Taking } from "./naming";
import { both, literal, namesIn, op, ref } from "./program";
import type { Call, Expr, Label, Rule, Rules, Shape, Term } from "./program";
import { about, StepList } from "./stepList";
import {
  conditionOf,
  isCondition,
  isInner,
  keysReadBy,
  type Guard,
  type Step,
  type Working,
} from "./working";

/** One rule being written out. */
interface Frame extends Names {
  readonly rule: Rule;
  readonly names: Map<string, Held>;
  /** Collects the checks that no input has taken, for the rule's result. A template has none. */
  readonly guards?: Guard[];
  readonly callers: readonly Rule[];
  readonly when?: Expr;
  readonly applies?: Expr;
}

type Worked = Pick<Step, "expr" | "guards" | "call"> & Label;
type Each = Extract<Term, { kind: "map" | "largest" }>;

type Marks = Pick<Step, "idle" | "always"> & { readonly subject?: string };

const NO_LABEL: Label = { description: "", unit: "", clause: "" };

const isAtom = (expr: Expr): boolean => expr.kind === "value" || expr.kind === "ref";
const inherited = ({ when, applies }: Frame) => ({ when, applies });
const within = (frame: Frame, test: Expr): Frame => ({
  ...frame,
  when: undefined,
  applies: both(conditionOf(frame), test),
});

/** The key of a single result in its rule's own working. */
export const RESULT = "result";

/** Its texts are in the language in use. */
export function expand(rule: Rule, rules: Rules): Working {
  const list = new StepList(rule);
  try {
    return new Expansion(rules, list).working(rule);
  } catch (error) {
    throw error instanceof Misuse ? list.fail(error.message) : error;
  }
}

class Expansion {
  constructor(
    private readonly rules: Rules,
    private readonly list: StepList,
  ) {}

  working(rule: Rule): Working {
    const { list } = this;
    const names = new Map<string, Held>(rule.parameters.map(({ key }) => [key, ref(key)]));
    const frame = { rule, names, identify: own, guards: rule.sheet ? undefined : [], callers: [] };
    this.body(frame);
    if (rule.result.kind === "value") {
      list.add({ key: RESULT, symbol: rule.result.symbol, ...this.result(frame, RESULT) });
      return list.finish([RESULT]);
    }
    const checks = [...fieldsIn(this.held(rule.result.term, frame, { owner: RESULT }))].flatMap(
      ([key, held]) => {
        const step = present(held);
        if (held === ABSENT) return [];
        if (/^(u|ok)_/.test(key) && step.kind === "ref" && step.key === key) return [key];
        return list.fail(`a template returns steps that are called u_… or ok_…, and ${key} is none`);
      },
    );
    return list.finish([...checks.filter((key) => !isCondition(key)), ...checks.filter(isCondition)]);
  }

  private body(frame: Frame): void {
    const { list } = this;
    const { rule, names } = frame;
    const before = list.at;
    for (const statement of rule.body) {
      list.at = rule.place.replace(/\d+$/, `${statement.line}`);
      list.heading = statement.heading ? t(statement.heading) : list.heading;
      if (statement.kind === "const") {
        const { key, term, label, always } = statement;
        names.set(
          key,
          this.step(key, term, translated(label), frame, { always, subject: frame.subjects?.get(key) }),
        );
      } else if (statement.kind === "bind") {
        const { pattern, term, subject } = statement;
        const owner = frame.identify(namesIn(pattern)[0]).key;
        bind(pattern, this.held(term, frame, { owner, pattern, subject: t(subject) }), names);
      } else {
        const named = names.get(statement.blamed);
        const blamed = named?.kind === "ref" ? named.key : statement.blamed;
        const test = this.lower(statement.test, frame, blamed);
        const guard = { test, blamed, allowed: t(statement.allowed), clause: rule.clause };
        for (const left of list.place(guard, conditionOf(frame))) {
          if (frame.guards) frame.guards.push(left);
          else list.defer(left, conditionOf(frame));
        }
      }
    }
    list.at = before;
  }

  /** A `const` that holds one value. */
  private step(name: string, term: Term, label: Label, frame: Frame, marks: Marks): Held {
    const identity = frame.identify(name);
    if (term.kind === "choice") {
      const test = this.lower(term.test, frame, identity.key);
      if (test.kind === "value") return test.value ? this.step(name, term.yes, label, frame, marks) : ABSENT;
      return chosen(
        test,
        this.step(name, term.yes, label, within(frame, test), {
          ...marks,
          idle: term.kept ? "worked" : "passed",
        }),
        ABSENT,
      );
    }
    const worked = this.work(term, label, frame, identity.key);
    const { subject, idle, always } = marks;
    const step = { ...identity, ...worked, ...inherited(frame), idle, always };
    const plain = isInner(step) && isAtom(step.expr) && step.guards.length === 0;
    if (plain && !this.list.tables.inRow(keysReadBy(step))) return step.expr;
    const { description } = worked;
    return this.list.add(
      { ...step, description: about(subject, description) },
      { symbol: name, description },
    );
  }

  /** Works a step. One that is a call takes from the called rule what its own label leaves out. */
  private work(term: Term, label: Label, frame: Frame, owner: string): Worked {
    if (term.kind !== "call") {
      const clause = label.clause || wordByWord(frame.rule.clause);
      return { ...label, clause, expr: this.lower(term, frame, owner), guards: [] };
    }
    const called = this.call(term, frame, owner);
    return {
      ...called,
      description: label.description || called.description,
      unit: label.unit || called.unit,
      clause: label.clause || called.clause,
    };
  }

  private call(call: Call, caller: Frame, owner: string): Worked {
    const frame = { ...this.enter(call, caller, owner), guards: [] as Guard[] };
    const { rule } = frame;
    const args = rule.parameters.map(({ key }) => single(frame.names.get(key) as Held));
    const condition = conditionOf(frame);
    rule.parameters.forEach(({ key, domain }, i) => {
      frame.guards.push(...this.list.rangeGuards(args[i], domain, key, rule.clause, condition));
    });
    this.body(frame);
    const worked = this.result(frame, owner);
    return rule.worksheet ? { ...worked, call: { id: rule.worksheet.id, args } } : worked;
  }

  private result(frame: Frame, owner: string): Worked {
    const { result, summary, clause, name } = frame.rule;
    if (result.kind !== "value") return this.list.fail(`${name} gives several values`);
    const worked = this.work(
      result.term,
      translated({ description: summary, unit: result.unit, clause }),
      frame,
      owner,
    );
    return { ...worked, guards: [...(frame.guards ?? []), ...worked.guards] };
  }

  /** A rule that gives a record or rows. Its steps become its caller's. */
  private part(call: Call, caller: Frame, taking: Taking): Held {
    checkOrder(this.rules[call.rule], call.args, caller.names, this.list);
    const entered = this.enter(call, caller, taking.owner);
    const frame = { ...entered, ...namesOfPart(entered.rule, caller, taking), guards: caller.guards };
    this.body(frame);
    return this.held(frame.rule.result.term, frame, { owner: taking.owner });
  }

  /** Starts on a called rule. */
  private enter(call: Call, caller: Frame, owner: string): Frame {
    const rule = this.rules[call.rule];
    const callers = [...caller.callers, caller.rule];
    if (callers.includes(rule)) this.list.fail(`${rule.name} calls itself`);
    const names = new Map<string, Held>();
    formalsOf(rule).forEach(({ pattern, shape }, i) => {
      const initial = rule.parameters[i]?.initial;
      const given = call.args[i] ?? literal(initial ?? this.list.fail(`${rule.name} needs more arguments`));
      bind(pattern, this.passed(this.held(given, caller, { owner }), shape, caller, owner), names);
    });
    return { rule, names, identify: innerTo(owner), callers, ...inherited(caller) };
  }

  /**
   * An argument that takes arithmetic becomes a step of its own, and so does every value of a table's item.
   * @param column the same value in every row of that table
   */
  private passed(held: Held, shape: Shape, caller: Frame, owner: string, column?: readonly Held[]): Held {
    const pass = (part: (whole: Held) => Held, as: Shape) =>
      this.passed(part(held), as, caller, owner, column?.map(part));
    if ("item" in shape)
      return {
        ...rowsIn(held),
        items: rowsIn(held).items.map((_, i) => pass((rows) => rowsIn(rows).items[i], shape.item)),
      };
    if ("fields" in shape) {
      return record(
        Object.entries(shape.fields).map(([name, as]) => {
          if (inOtherUnit(field(held, name), as, this.list))
            this.list.fail(`the field ${name} is given in another unit`);
          return [name, pass((whole) => field(whole, name), as)];
        }),
      );
    }
    const expr = single(held);
    if (isAtom(expr) && !column) return expr;
    const step = {
      ...innerTo(owner)(shape.key),
      ...labelOf(shape),
      ...inherited(caller),
      expr,
      guards: [],
    };
    // With the bounds of its whole column, so that every row gets the same range checks.
    return this.list.add(step, { given: !!column }, column && op("pick", literal(1), ...column.map(single)));
  }

  /** `rows.map(…)`. Where each item goes first and whole to a rule, they make a table. */
  private map({ rows, item, body }: Each, frame: Frame, taking: Taking): Held {
    const { items, titles } = rowsIn(this.held(rows, frame, { owner: taking.owner }));
    const [first] = body.kind === "call" ? body.args : [];
    const rule = body.kind === "call" && first?.kind === "ref" && first.key === item && this.rules[body.rule];
    const tabled = rule && !this.list.tables.open;
    const writeRow = (i: number) => {
      const pattern = Array.isArray(taking.pattern) ? taking.pattern[i] : undefined;
      const owner = pattern ? frame.identify(namesIn(pattern)[0]).key : `${taking.owner}_${i + 1}`;
      const row = { ...frame, names: new Map(frame.names) };
      bind(
        item,
        tabled ? this.passed(items[i], formalsOf(rule)[0].shape, frame, owner, items) : items[i],
        row.names,
      );
      if (typeof pattern !== "string" || !rule || rule.result.kind !== "value")
        return this.held(body, row, {
          owner,
          pattern,
          subject: titles[i],
          inner: typeof pattern !== "object",
        });
      return this.step(
        rule.result.symbol,
        body,
        NO_LABEL,
        { ...row, identify: () => frame.identify(pattern) },
        { subject: titles[i] },
      );
    };
    const written = tabled ? this.list.tables.tabulate(titles, writeRow) : items.map((_, i) => writeRow(i));
    return { kind: "rows", items: written, titles };
  }

  private largest(term: Each, frame: Frame, owner: string): Held {
    const rows = this.held(term.rows, frame, { owner });
    const values = rowsIn(rows).items.map((item) => {
      const names = new Map(frame.names);
      bind(term.item, item, names);
      return this.lower(term.body, { ...frame, names }, owner);
    });
    this.list.tables.rank(values);
    const label = { ...NO_LABEL, description: t`Row that governs` };
    const step = { ...innerTo(owner)("i_max"), ...label, ...inherited(frame), guards: [] };
    return picked(this.list.add({ ...step, expr: op("largestRow", ...values) }), rowsIn(rows).items);
  }

  private lower(term: Term, frame: Frame, owner: string): Expr {
    return single(this.held(term, frame, { owner }));
  }

  /** The term in inputs and steps, with its calls written out and its settled branches dropped. */
  private held(term: Term, frame: Frame, taking: Taking): Held {
    const { owner } = taking;
    const held = (child: Term) => this.held(child, frame, { owner });
    const lower = (child: Term, when = frame.when) => this.lower(child, { ...frame, when }, owner);
    switch (term.kind) {
      case "value":
        return term;
      case "ref":
        return frame.names.get(term.key) ?? this.list.fail(`${term.key} is not defined`);
      case "lookup":
      case "listed":
        return { ...term, args: [lower(term.args[0]), lower(term.args[1])] };
      case "record":
        return record(
          term.fields.flatMap(([name, value]) =>
            name ? [[name, held(value)] as const] : [...fieldsIn(held(value))],
          ),
        );
      case "field":
        return field(held(term.of), term.name);
      case "rows": {
        // Where only the first has a title, it is that of every row, numbered.
        const { items, titles } = term;
        const alike = items.every(({ kind }, i) => kind !== "spread" && (i === 0 || !titles[i]));
        const parts = items.map((item, i) =>
          item.kind === "spread"
            ? rowsIn(held(item))
            : { items: [held(item)], titles: [alike ? `${t(titles[0])} ${i + 1}`.trim() : t(titles[i])] },
        );
        return {
          kind: "rows",
          items: parts.flatMap((part) => part.items),
          titles: parts.flatMap((part) => part.titles),
        };
      }
      case "spread":
        return held(term.rows);
      case "map":
        return this.map(term, frame, taking);
      case "largest":
        return this.largest(term, frame, owner);
      case "??":
        return orElse(held(term.first), held(term.otherwise));
      case "choice": {
        const test = lower(term.test);
        const side = (child: Term | undefined, inner: Frame) =>
          child ? this.held(child, inner, taking) : ABSENT;
        if (test.kind === "value") return side(test.value ? term.yes : term.no, frame);
        return chosen(
          test,
          side(term.yes, within(frame, test)),
          side(term.no, within(frame, op("not", test))),
        );
      }
      case "call": {
        const { result } = this.rules[term.rule];
        if (result.kind !== "value") return this.part(term, frame, taking);
        return this.list.add({
          ...innerTo(owner)(result.symbol),
          ...this.call(term, frame, owner),
          ...inherited(frame),
        });
      }
      case "op": {
        const operands = (arg: Term) =>
          arg.kind === "spread" ? rowsIn(held(arg)).items.map(single) : lower(arg);
        if (term.op !== "if") return folded({ ...term, args: term.args.flatMap(operands) });
        const condition = lower(term.args[0]);
        const [, yes, no] = term.args;
        if (condition.kind === "value") return lower(condition.value ? yes : no);
        const otherwise = both(frame.when, op("not", condition));
        return op("if", condition, lower(yes, both(frame.when, condition)), lower(no, otherwise));
      }
    }
  }
}
