/** What a workbook says itself, where that adds to the verdicts of its inputs. A saved verdict never improves one. */
import { TEMPLATE_RULES } from "../checking/catalogue";
import { PROJECT_RULE } from "../checking/offers";
import { t } from "../rules/kit/text";
import { NAMED } from "../workbook/draft";
import { FRAME_VERDICT } from "../workbook/frameSheet";
import { FORMAT } from "../workbook/imprint";
import { isCalculation, lapsesIn, savedVerdict } from "./contents";
import { verdictOf, type Solved } from "./solve";
import type { Stored } from "./storedProject";
import { scheduleIn } from "./storedSchedule";
import { projectIn, type SheetView } from "./views";

/** A line of a summary, in place of a calculation's own or besides them. */
export interface Saved {
  readonly name: string;
  readonly verdict: string;
  readonly reason: string;
}

/** How far from the corner to look for a sheet's marks. */
const [ROWS, COLUMNS] = [20, 300];

/** A calculation's cells without its names, as when they are pasted on a new sheet. */
function isPasted(view: SheetView): boolean {
  if (view.has(NAMED.format)) return false;
  for (let row = 0; row < Math.min(ROWS, view.height); row++)
    for (let column = 1; column < COLUMNS; column++)
      if (view.at(row, column).value === FORMAT)
        return TEMPLATE_RULES.some(({ sheet }) => sheet.id === view.at(row, column - 1).value);
  return false;
}

/** The line of a sheet of ours that is no calculation sheet to be worked through. */
function lineOf(view: SheetView): Omit<Saved, "name"> | undefined {
  if (view.has(FRAME_VERDICT) || view.template === PROJECT_RULE)
    return { verdict: `${savedVerdict(view).value}`, reason: t`As it was saved.` };
  if (!isCalculation(view) && !isPasted(view)) return undefined;
  return (
    scheduleIn(view) ?? {
      verdict: "CHECK INPUT",
      reason: t`It cannot be worked through: its first row or its names are lost, or it is from a later release. Insert it again with your own inputs.`,
    }
  );
}

export function savedIn({ views, manual }: Stored, solved: Solved): { saved: Saved[]; warnings: string[] } {
  const project = projectIn(views);
  const { missing = [], deleted = [] } = project ? lapsesIn(views) : {};
  const warnings = [
    ...missing.map((name) => t`“${name}” is missing from the contents. It is counted here.`),
    ...(manual ? [t`The workbook's calculation is manual, so its saved values may be out of date.`] : []),
  ];
  const saved: Saved[] = deleted.map((name) => ({
    name,
    verdict: "CHECK INPUT",
    reason: t`It is listed, but deleted.`,
  }));
  const compare = (view: SheetView, verdict: string) => {
    const { name } = view;
    const [held, problem] = [NAMED.verdict, NAMED.problem].map((named) => view.named(named)?.value);
    if (typeof held !== "string" || held === verdict) return;
    const reason = t`“${name}” was saved as ${held}, but its inputs give ${verdict}.`;
    const cause = (typeof problem === "string" && problem) || t`Recalculate it, or insert it again.`;
    if (verdict === "OK" || held === "CHECK INPUT")
      saved.push({ name, verdict: "CHECK INPUT", reason: `${reason} ${cause}` });
    else warnings.push(reason);
  };
  for (const view of views.filter((other) => other !== project)) {
    const outcome = solved.calculations.find(({ name }) => name === view.name)?.outcome;
    const line = outcome ? undefined : lineOf(view);
    if (outcome) compare(view, outcome.verdict);
    if (line) saved.push({ name: view.name, ...line });
  }
  if (
    project &&
    verdictOf(
      solved,
      saved.map(({ verdict }) => verdict),
    ) === "OK"
  )
    compare(project, "OK");
  return { saved, warnings };
}
