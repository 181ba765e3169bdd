import type { JSX } from "preact";
import type { Link } from "../../src/checking/links";
import { excelLiteral } from "../../src/compiler/excel";
import { t } from "../../src/rules/kit/text";
import { mappingText } from "../../src/schedule/mapping";
import type { ScheduleOptions } from "../../src/schedule/schedule";
import { address, area } from "../../src/workbook/model";
import { useTask, type Task } from "../controls/Action";
import { handOver } from "../controls/handOver";
import { save } from "../controls/save";
import { insertFormula } from "../excel/insertFormula";
import type { Located } from "../excel/usedCells";
import { usePane } from "../pane";
import { NAMESPACE } from "../site";
import { inWorker } from "../work/inWorker";
import type { Source } from "./sources";
import type { Summary } from "./summary";

interface Props {
  readonly id: string;
  readonly checked: Summary;
  readonly source: Source;
  readonly options: ScheduleOptions;
  /** The inputs that a project gives, unless the table or the mapping does. */
  readonly links: Readonly<Record<string, Link>>;
}

/** Writes the result, and shows the mapping as CHECK and the command take it. */
export function TableActions({ id, checked: { premised }, source, options, links }: Props): JSX.Element {
  const { inExcel } = usePane();
  const { start, status } = useTask();
  const pairs = [...(options.mapping ?? []), ...premised];
  const text = mappingText(pairs);
  const name = t`${source.name.replace(/\.\w{3,4}$/, "")} (checked)`;
  const workbook: Task = async (progress) =>
    handOver(name, "xlsx", await inWorker(progress, "tableFile", id, source, options, "xlsx"), inExcel);
  const csv: Task = async (progress) =>
    save(name, "csv", await inWorker(progress, "tableFile", id, source, options, "csv"));
  // An empty column between them keeps the results out of an Excel table.
  const beside = async ({ sheet, top, left, bottom, right }: Located) => {
    const { mappingFormula, projectCells } = await import(
      /* webpackChunkName: "survey" */ "../excel/projectCells"
    );
    const taken = Object.entries(links).filter(([input]) => premised.some(([key]) => key === input));
    const cells = await projectCells(Object.fromEntries(taken));
    const args = [
      excelLiteral(id),
      area(top, left, bottom, right),
      ...(text ? [mappingFormula(pairs, cells)] : []),
    ];
    return insertFormula(`=${NAMESPACE}.CHECK(${args.join(",")})`, { sheet, cell: address(top, right + 2) });
  };
  const { place } = source;
  return (
    <>
      {text && (
        <p class="quiet">
          {t`This mapping, for CHECK or --map:`} <code>{text}</code>
        </p>
      )}
      <div class="buttons">
        <button class="primary" onClick={() => start(workbook)}>
          {inExcel ? t`Open as a live workbook` : t`Download a live workbook`}
        </button>
        {place && (
          <button
            class="secondary"
            onClick={() => start(() => beside(place))}
          >{t`Insert CHECK beside it`}</button>
        )}
        {!inExcel && (
          <button class="secondary" onClick={() => start(csv)}>
            {t`Download as CSV`}
          </button>
        )}
      </div>
      {status}
    </>
  );
}
