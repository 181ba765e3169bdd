/** Writes out the forms that work on rows. */
import { t } from "../rules/kit/text";
import { AnalysisList } from "./analysisList";
import { formalsOf } from "./arguments";
import { anyRow, isColumn } from "./columns";
import { valueOf } from "./evaluate";
import { stepOf, type Frame, type Writer } from "./frame";
import { bind, mapLeaves, misuse, picked, rowsIn, single, type Held, type Rows } from "./held";
import { innerTo, type Taking } from "./naming";
import type { Passing } from "./passing";
import {
  keysIn,
  literal,
  namesIn,
  op,
  type Each,
  type Expr,
  type Pattern,
  type Rule,
  type Term,
} from "./program";
import { about } from "./stepList";

export type OnRows = Extract<Term, { kind: Each["kind"] | "rowAt" | "count" | "flat" | "sorted" | "upTo" }>;

/** A number that the inputs do not decide. */
const settled = (expr: Expr): number | undefined =>
  keysIn(expr).length === 0 ? Number(valueOf(expr, new Map(), "")) : undefined;

const rowsOf = (items: readonly Held[]): Rows => ({ kind: "rows", items, titles: items.map(() => "") });

/** The rule that `map` gives each item to, first and whole. A row may be a choice. */
function ruleOfRows({ body, item }: Each, { rules }: Writer): Rule | undefined {
  const call = body.kind === "choice" ? body.yes : body;
  const [first] = call.kind === "call" ? call.args : [];
  return call.kind === "call" && first?.kind === "ref" && first.key === item ? rules[call.rule] : undefined;
}

/** What a row is taken as: by the caller's own pattern, or by `@keys`. */
function patternOf({ pattern, keys }: Taking, row: number, rule?: Rule): Pattern | undefined {
  const returned = rule?.result.term;
  if (!keys || returned?.kind !== "record") return Array.isArray(pattern) ? pattern[row] : undefined;
  const ending = keys[row] ?? misuse(`@keys has no ending for row ${row + 1}`);
  return { fields: Object.fromEntries(returned.fields.map(([name]) => [name, `${name}_${ending}`])) };
}

export class Tables {
  constructor(
    private readonly writer: Writer,
    private readonly passing: Passing,
  ) {}

  held(term: OnRows, frame: Frame, taking: Taking): Held {
    const { writer } = this;
    const { owner } = taking;
    const rows = (of: Term) => rowsIn(writer.held(of, frame, { owner }));
    switch (term.kind) {
      case "map":
        return this.map(term, rows(term.rows), frame, taking);
      case "largest":
        return this.largest(term, rows(term.rows), frame, owner);
      case "count":
        return literal(rows(term.of).items.length);
      case "flat":
        return rowsOf(rows(term.of).items.flatMap((group) => rowsIn(group).items));
      case "upTo": {
        // The numbers of rows keep their titles.
        const counted = term.of.kind === "count" ? rows(term.of.of) : undefined;
        if (counted) return { ...counted, items: counted.items.map((_, i) => literal(i + 1)) };
        const length = settled(writer.lower(term.of, frame, owner)) ?? misuse("rows have a fixed length");
        return rowsOf(Array.from({ length }, (_, i) => literal(i + 1)));
      }
      case "sorted": {
        const unsorted = rows(term.of);
        return rowsOf(unsorted.items.map((_, i) => op("smallest", literal(i + 1), single(anyRow(unsorted)))));
      }
      case "rowAt":
        return this.rowAt(rows(term.rows), writer.lower(term.number, frame, owner));
      default:
        return this.over(term, rows(term.rows), frame, owner);
    }
  }

  private rowAt(rows: Rows, number: Expr): Held {
    const fixed = settled(number);
    if (fixed !== undefined) return rows.items[fixed - 1] ?? misuse(`there is no row ${fixed}`);
    if (!(this.writer.list instanceof AnalysisList)) return picked(number, rows.items);
    return mapLeaves(anyRow(rows), (leaf) => (isColumn(leaf) ? op("at", number, leaf) : leaf));
  }

  private over({ kind, item, body }: Each, rows: Rows, frame: Frame, owner: string): Held {
    const { list } = this.writer;
    if (!(list instanceof AnalysisList)) return misuse(`${kind} is for an analysis`);
    const names = new Map(frame.names);
    bind(item, anyRow(rows), names);
    const args = [
      literal(rows.items.length),
      list.inOneFormula(() => this.writer.lower(body, { ...frame, names }, owner)),
    ];
    if (kind === "sumOver" || kind === "maxOver") return op(kind, ...args);
    return this.rowAt(rows, this.rowNumber(op("firstRow", ...args), frame, owner));
  }

  private largest({ item, body }: Each, rows: Rows, frame: Frame, owner: string): Held {
    const values = rows.items.map((row) => {
      const names = new Map(frame.names);
      bind(item, row, names);
      return this.writer.lower(body, { ...frame, names }, owner);
    });
    this.writer.list.tables.rank(values);
    return picked(this.rowNumber(op("largestRow", ...values), frame, owner), rows.items);
  }

  private rowNumber(expr: Expr, frame: Frame, owner: string): Expr {
    const worked = { description: t`Row that governs`, unit: "", clause: "", expr, guards: [] };
    return this.writer.list.add(stepOf(innerTo(owner)("i_max"), worked, frame));
  }

  /** `rows.map(…)`. Where each item goes first and whole to a rule, they make a table. */
  private map(each: Each, { items, titles }: Rows, frame: Frame, taking: Taking): Held {
    const { writer, passing } = this;
    const { item, body, carries } = each;
    const rule = ruleOfRows(each, writer);
    const tabled = rule && !writer.list.tables.open;
    let neighbour = carries && writer.held(carries.start, frame, { owner: taking.owner });
    // In cells, so that the first row has the steps of the others.
    if (neighbour && tabled)
      neighbour = passing.inCells(neighbour, formalsOf(rule)[1].shape, frame, taking.owner);

    const writeRow = (i: number): Held => {
      const pattern = patternOf(taking, i, rule);
      const owner = pattern ? frame.identify(namesIn(pattern)[0]).key : `${taking.owner}_${i + 1}`;
      const subject = titles[i];
      const row = {
        ...frame,
        names: new Map(frame.names),
        about: tabled ? undefined : subject || frame.about,
      };
      const given = (applying: Frame) => {
        const named = taking.keys && typeof pattern === "object" && "fields" in pattern ? pattern.fields : {};
        const column = { items, named, subject };
        return tabled
          ? passing.passed(items[i], formalsOf(rule)[0].shape, applying, owner, column)
          : items[i];
      };
      if (carries) row.names.set(carries.name, neighbour as Held);
      const work = (term: Term, applying: Frame) => {
        bind(item, given(applying), applying.names);
        return typeof pattern !== "string" || rule?.result.kind !== "value"
          ? writer.held(term, applying, { owner, pattern, subject, inner: typeof pattern !== "object" })
          : writer.named(
              rule.result.symbol,
              term,
              { ...applying, identify: () => frame.identify(pattern) },
              subject,
            );
      };
      if (body.kind !== "choice") return (neighbour = work(body, row));
      bind(item, items[i], row.names);
      return writer.choice(body, row, owner, (term, applying) =>
        term === body.yes ? work(term, applying) : writer.held(term, applying, { owner }),
      );
    };
    const order = items.map((_, i) => (carries?.back ? items.length - 1 - i : i));
    const written = tabled
      ? writer.list.tables.tabulate(about(frame.about, t(rule.summary)), titles, order, writeRow)
      : order.reduce<Held[]>((all, i) => ((all[i] = writeRow(i)), all), []);
    return { kind: "rows", items: written, titles };
  }
}
