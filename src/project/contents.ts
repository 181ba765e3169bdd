/** The project sheet's list of calculations. It has two rows for each, and hidden ones to spare, so that a refresh moves no cell. */
import { excelLiteral } from "../compiler/excel";
import { PROJECT } from "../compiler/program";
import type { Link } from "../checking/links";
import { PROJECT_RULE } from "../checking/offers";
import { keyName, t } from "../rules/kit/text";
import type { Value } from "../rules/kit/value";
import { NONE } from "../workbook/dataSheet";
import { NAMED, REMARK, STATE } from "../workbook/draft";
import { FRAME_VERDICT } from "../workbook/frameSheet";
import { address, area, onSheet, type Cell, type Row } from "../workbook/model";
import { fittedRow } from "../workbook/rows";
import { TABLE_HEAD } from "../workbook/tableRows";
import { SCHEDULE_NAME } from "../workbook/tableSheet";
import { same } from "../workbook/names";
import { heldText } from "../xlsx/package/cells";
import { worstOf } from "./solve";
import { heldBy, linksEverOf, projectIn, wiresOf, type SheetView } from "./views";
import { comparedWithProject } from "./wiring";

/** The columns. */
export const [LINK, PAGE, SECTION, GOVERNING, UTILISATION, VERDICT] = [0, 1, 2, 4, 7, 8];

/** In points: three lines, because the governing check may change to one with a longer name. */
const [MAIN_HEIGHT, NOTE_HEIGHT] = [31, 12];

const BAD_INPUT = "CHECK INPUT";

interface Live {
  readonly formula?: string;
  readonly value: Value;
}

export interface Entry {
  /** The worksheet's. */
  readonly name: string;
  readonly title: Live;
  readonly page?: number;
  readonly section: Live;
  readonly governing: Live;
  readonly utilisation: Live;
  readonly verdict: Live;
  /** What kind of sheet it is, and which sheets it takes values from. */
  readonly note: string;
  /** The inputs that differ from the project's value, or from their link's. */
  readonly differs: Live;
}

function live(view: SheetView, name: string, otherwise: Value = NONE): Live {
  const [cell, value] = [view.reference(name), view.named(name)?.value];
  if (!cell) return { value: otherwise };
  return {
    formula: `IFERROR(IF(${cell}="",${excelLiteral(otherwise)},${cell}),${excelLiteral(otherwise)})`,
    value: typeof value === "object" || value === undefined || value === "" ? otherwise : value,
  };
}

/** Anything but OK and FAIL is bad input: a deleted sheet, or an emptied cell. */
export function savedVerdict(view: SheetView): Live {
  const mark = view.place(SCHEDULE_NAME);
  if (mark) {
    const letters = address(0, mark.left - 1).slice(0, -1);
    const column = onSheet(view.name, `$${letters}:$${letters}`);
    const count = (word: string) => `COUNTIF(${column},"${word}")`;
    const held = Array.from({ length: view.height }, (_, row) => view.at(row, mark.left - 1).value)
      .slice(mark.top + TABLE_HEAD)
      .filter((value) => value !== null && value !== "");
    // A row that has been inserted has a name, and no formulas.
    const [names, heads] = [
      onSheet(view.name, "$A:$A"),
      onSheet(view.name, area(0, 0, mark.top + TABLE_HEAD - 1, 0, true)),
    ];
    const unjudged = `(COUNTA(${names})-COUNTA(${heads})>${count("OK")}+${count("FAIL")})`;
    const bad = `${unjudged}+${count(BAD_INPUT)}+${count("#N/A")}+${count("#REF!")}+${count("#NAME?")}+${count("#VALUE!")}`;
    return {
      formula: `IFERROR(IF(${bad}>0,"${BAD_INPUT}",IF(${count("FAIL")}>0,"FAIL",IF(${count("OK")}>0,"OK","${BAD_INPUT}"))),"${BAD_INPUT}")`,
      value: worstOf(held.map(String)),
    };
  }
  const name = view.has(FRAME_VERDICT) ? FRAME_VERDICT : NAMED.verdict;
  const cell = view.reference(name) ?? onSheet(view.name, "$A$1");
  return {
    formula: `IFERROR(IF(OR(${cell}="OK",${cell}="FAIL"),${cell},"${BAD_INPUT}"),"${BAD_INPUT}")`,
    value: worstOf([`${view.named(name)?.value}`]),
  };
}

/** A calculation sheet, a schedule or a plane frame, whatever has been deleted from it. */
export const isCalculation = (view: SheetView): boolean =>
  view.has(FRAME_VERDICT) ||
  (view.template !== PROJECT_RULE &&
    view.has(NAMED.format) &&
    [NAMED.template, SCHEDULE_NAME].some((name) => view.has(name)));

/** Compares each input with what it is linked to now, or else with the project's value. */
function differences(
  view: SheetView,
  links: Readonly<Record<string, Link>>,
  views: readonly SheetView[],
): Live {
  const { parameters = [] } = view.template ?? {};
  const fromProject = parameters.flatMap((input) => {
    const key = comparedWithProject(input);
    return key && view.place(view.nameOf(input.key)) ? [[input.key, { sheet: PROJECT, key }] as const] : [];
  });
  const compared = [...wiresOf({ ...Object.fromEntries(fromProject), ...links }, views)].filter(
    ([, { cell }]) => cell,
  );
  const tests = compared.map(
    ([key, { cell }]) =>
      `IF(IFERROR(${view.reference(view.nameOf(key))}=${cell},TRUE),""," ${keyName(key)}")`,
  );
  const differing = compared.filter(
    ([key, link]) => view.named(view.nameOf(key))?.value !== heldBy(link, views),
  );
  return {
    formula: tests.join("&") || undefined,
    value: differing.map(([key]) => ` ${keyName(key)}`).join(""),
  };
}

/**
 * @param views every sheet of the workbook, in order. One of them is the project sheet.
 * @param firstPage of the sheet after it. Pages are numbered as far as each sheet says how many it has.
 */
export function entriesOf(views: readonly SheetView[], firstPage: number): Entry[] {
  const project = projectIn(views) as SheetView;
  let page = views[0] === project ? firstPage : undefined;
  return views.flatMap((view) => {
    if (view === project) return [];
    const [start, pages] = [page, Number(view.named(NAMED.pages)?.value)];
    page = page && pages > 0 ? page + pages : undefined;
    if (!isCalculation(view)) return [];
    const kind = view.template
      ? t(view.template.summary)
      : view.has(SCHEDULE_NAME)
        ? t`Schedule`
        : view.has(FRAME_VERDICT)
          ? t`Plane frame`
          : t`Calculation`;
    const links = linksEverOf(view, views);
    const from = new Set(Object.values(links).map(({ sheet }) => sheet));
    const others = [...from].filter((name) => !same(name, PROJECT));
    return {
      name: view.name,
      title: live(view, NAMED.part, kind),
      page: start,
      section: live(view, NAMED.section),
      governing: live(
        view,
        NAMED.governing,
        view.place(NAMED.governing) ? t`The sheet is deleted or emptied.` : t`See the sheet.`,
      ),
      utilisation: live(view, NAMED.utilisation),
      verdict: savedVerdict(view),
      note: [
        `${view.name}: ${kind}.`,
        others.length > 0 && t`Takes from ${others.join(", ")}.`,
        from.size === others.length && t`Takes nothing from the project.`,
      ]
        .filter(Boolean)
        .join(" "),
      differs: differences(view, links, views),
    };
  });
}

export const differsText = (): string => t`Overrides:`;

/** What the verdict's line says of a calculation with bad input. */
export const remarkOn = ({ name, governing, verdict }: Entry): string =>
  verdict.value === BAD_INPUT ? `${name}: ${governing.value}` : "";

/** @param row where it stands */
function rowsOf(entry: Entry | undefined, row: number): Row[] {
  const [own, below] = [(column: number) => address(row, column), address(row + 1, STATE)];
  const cell = (style: Cell["style"], content?: Partial<Live>, more: Partial<Cell> = {}): Cell => ({
    style,
    ...content,
    ...more,
  });
  const { name = "", title, page, note = "", differs } = entry ?? {};
  const link = title && {
    formula: `HYPERLINK(${excelLiteral(`#${onSheet(name, "A1")}`)},${title.formula ?? excelLiteral(title.value)})`,
    value: title.value,
  };
  const remark = entry && {
    formula: `IF(${own(VERDICT)}="${BAD_INPUT}",${own(STATE)}&": "&${own(GOVERNING)},"")`,
    value: remarkOn(entry),
  };
  const main = Object.assign([], {
    [LINK]: cell("link", link),
    [PAGE]: cell("listedNumber", entry && { value: page ?? NONE }),
    [SECTION]: cell("listed", entry?.section, { span: GOVERNING - SECTION }),
    [GOVERNING]: cell("listed", entry?.governing, { span: UTILISATION - GOVERNING, longest: "" }),
    [UTILISATION]: cell("listedNumber", entry?.utilisation, { format: "0.000" }),
    [VERDICT]: cell("listedStatus", entry?.verdict),
    [REMARK]: cell("remark", remark),
    [STATE]: cell("note", entry && { value: name }),
  });
  const noted = differs && {
    formula: `${excelLiteral(note)}&IF(${below}="","",${excelLiteral(` ${differsText()}`)}&${below})`,
    value: note + (differs.value && ` ${differsText()}${differs.value}`),
  };
  const second = Object.assign([], {
    [LINK]: cell("place", noted, { span: REMARK }),
    [STATE]: cell("note", differs),
  });
  return [
    fittedRow<Cell>([...main], entry ? MAIN_HEIGHT : 0),
    fittedRow<Cell>([...second], entry ? NOTE_HEIGHT : 0),
  ];
}

/** @param room how many calculations there are rows for */
export const contentsRows = (entries: readonly Entry[], top: number, room: number): Row[] =>
  Array.from({ length: room }, (_, i) => rowsOf(entries[i], top + 2 * i)).flat();

/** The list's first and last row, wherever the user has moved them. */
export const extentIn = (project: SheetView): [first: number, last: number] => [
  (project.place(NAMED.above)?.top ?? 0) + 1,
  (project.place(NAMED.below)?.top ?? 0) - 1,
];

/** The sheets that the list's verdicts read. One that has been deleted has its last name. */
export function listedIn(project: SheetView): { name: string; deleted: boolean }[] {
  const [first, last] = extentIn(project);
  return Array.from({ length: last - first + 1 }, (_, i) => first + i).flatMap((row) => {
    const { formula } = project.at(row, VERDICT);
    if (!formula) return [];
    const [, quoted, bare] = /'((?:[^']|'')+)'!|([^\s(),'!"=]+)!\$/.exec(formula) ?? [];
    const name = quoted?.replaceAll("''", "'") ?? bare;
    const deleted = !name || name.includes("#REF");
    return { name: deleted ? heldText(project.at(row, STATE).value) : name, deleted };
  });
}

/** How the list differs from the workbook. */
export function lapsesIn(views: readonly SheetView[]): { missing: string[]; deleted: string[] } {
  const listed = listedIn(projectIn(views) as SheetView);
  const there = views.filter(isCalculation).map(({ name }) => name);
  return {
    missing: there.filter((name) => !listed.some((row) => !row.deleted && same(row.name, name))),
    deleted: listed
      .filter((row) => row.deleted || !there.some((name) => same(row.name, name)))
      .map(({ name }) => name),
  };
}
