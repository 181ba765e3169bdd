import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { TEMPLATE_RULES, templateRule } from "../../src/checking/catalogue";
import { leadersText } from "../../src/compiler/help";
import type { RuleParameter } from "../../src/compiler/program";
import { language, t } from "../../src/rules/kit/text";
import type { Pair } from "../../src/schedule/mapping";
import { LARGEST_FILE, tooLarge } from "../../src/xlsx/package/zip";
import { useTask } from "../controls/Action";
import { Field } from "../controls/Field";
import { UndoButtons, Unstored } from "../kept/UndoButtons";
import { isTexts } from "../kept/isTexts";
import { useKept } from "../kept/useKept";
import { usePane } from "../pane";
import { typedValue } from "../sheets/form";
import { usePremises } from "../sheets/premises";
import { ColumnChoices } from "./ColumnChoices";
import type { Preview } from "./preview";
import { keepSource, type Source } from "./sources";
import { TableActions } from "./TableActions";
import { TableResult } from "./TableResult";
import { usePreview } from "./usePreview";

type Choices = Readonly<Record<string, string>>;

const changed = (choices: Choices, key: string, value: string): Choices =>
  Object.fromEntries([
    ...Object.entries(choices).filter(([other]) => other !== key),
    ...(value ? [[key, value]] : []),
  ]);

interface Mapped {
  /** The template's. */
  readonly id: string;
  readonly table?: Pick<Source, "read" | "name">;
  readonly meanings: Choices;
  readonly values: Choices;
  readonly sheets?: readonly string[];
}

const UNMAPPED = { meanings: {}, values: {}, sheets: undefined };

const isMapped = ({ id, meanings, values, sheets = [] }: Mapped): boolean =>
  TEMPLATE_RULES.some(({ sheet }) => sheet.id === id) &&
  isTexts(meanings) &&
  isTexts(values) &&
  Array.isArray(sheets);

/** Checks the user's own table, and shows how each column is read before anything is written. */
export function TableCheck(): JSX.Element {
  const { inExcel } = usePane();
  const kept = useKept<Mapped>("table", { id: "member", ...UNMAPPED }, isMapped);
  const { id, table, meanings, values, sheets } = kept.now;
  const set = (changes: Partial<Mapped>) => kept.set({ ...kept.now, ...changes });
  const { start, status } = useTask();
  const [unstored, setUnstored] = useState(false);
  const [unread, setUnread] = useState<number>();
  const { values: premises, links } = usePremises(id);
  const mapping: Pair[] = [...Object.entries(meanings), ...Object.entries(values)];
  const options = { mapping, sheets, premises };
  const previewing = usePreview(id, table?.read, options);
  // While another table is being read, or has been refused, the verdict of the last must not stand for it.
  const { source, shown, current } =
    unread !== undefined && unread === table?.read ? ({} as Partial<typeof previewing>) : previewing;
  const read = (reading: () => Promise<Omit<Source, "read">>) =>
    start(async () => {
      setUnread(table?.read);
      const found = { ...(await reading()), read: Date.now() };
      setUnstored(!(await keepSource(found)));
      // A newer version of the same table keeps its mapping.
      set({ table: { read: found.read, name: found.name }, ...(found.name !== table?.name && UNMAPPED) });
      setUnread(undefined);
      return "";
    });
  const readSelection = () =>
    read(async () => {
      const { place, grid } = await (await import("../excel/selectedTable")).selectedTable();
      return { name: place.sheet, place, content: [{ grid }] };
    });
  const choose = ({ currentTarget: input }: JSX.TargetedEvent<HTMLInputElement>) => {
    const file = input.files?.[0];
    if (file)
      read(async () => {
        if (file.size > LARGEST_FILE * 1e6) throw tooLarge();
        return { name: file.name, content: new Uint8Array(await file.arrayBuffer()) };
      });
    // So that the same file can be chosen again.
    input.value = "";
  };
  const presetOf = ({ key, domain, leaders, initial }: RuleParameter) =>
    typedValue(
      domain,
      premises[key] ?? (domain.kind === "number" && leaders ? leadersText(leaders) : initial),
    );
  const isRead = ({ name, chosen }: Preview["sheets"][number]) => sheets?.includes(name) ?? chosen;
  const open = templateRule(id).parameters.filter(({ key }) => key in values || shown?.lacking.includes(key));

  return (
    <div class="narrow table-check">
      <p>{t`A table from an analysis program or a colleague: one row a member, or one for each of its combinations.`}</p>
      <div class="field word">
        <label for="table-template">{t`Check it as`}</label>
        <select
          id="table-template"
          value={id}
          onChange={(event) => set({ id: event.currentTarget.value, ...UNMAPPED })}
        >
          {TEMPLATE_RULES.map(({ sheet, summary }) => (
            <option key={sheet.id} value={sheet.id}>
              {t(summary)}
            </option>
          ))}
        </select>
      </div>
      <div class="buttons">
        {inExcel && <button class="primary" onClick={readSelection}>{t`Read the selection`}</button>}
        <label class={inExcel ? "secondary picker" : "primary picker"}>
          {t`Choose a table…`}
          <input type="file" accept=".csv,.txt,.tsv,.xlsx,.xlsm" onChange={choose} />
        </label>
      </div>
      {status}
      {table && unread !== table.read && (
        <p class="quiet">
          {current && !source
            ? t`The pane no longer has ${table.name}. Choose it again: its mapping is kept.`
            : t`This is ${table.name}, as it was on ${new Date(table.read).toLocaleString(language() === "fi" ? "fi-FI" : "en-GB", { dateStyle: "medium", timeStyle: "short" })}.`}
        </p>
      )}
      {source && shown && (
        <>
          {shown.sheets.length > 1 && <h3>{t`Worksheets`}</h3>}
          {shown.sheets.length > 1 &&
            shown.sheets.map(({ name, chosen }) => (
              <label key={name} class="choice">
                <input
                  type="checkbox"
                  checked={isRead({ name, chosen })}
                  onChange={() =>
                    set({
                      sheets: shown.sheets.flatMap((sheet) =>
                        isRead(sheet) !== (sheet.name === name) ? sheet.name : [],
                      ),
                    })
                  }
                />
                {name}
              </label>
            ))}
          <ColumnChoices
            id={id}
            columns={shown.columns}
            chosen={meanings}
            onChoice={(column, meaning) => set({ meanings: changed(meanings, column, meaning) })}
          />
          {open.length > 0 && (
            <details>
              <summary>{t`Inputs that the table lacks: ${open.length}`}</summary>
              <p class="quiet">{t`Each is the same in every row. Until you change it, it is the project's or the office's, and otherwise the example's.`}</p>
              {open.map((parameter) => (
                <Field
                  key={parameter.key}
                  id={`table-${parameter.key}`}
                  parameter={parameter}
                  value={
                    values[parameter.key] ?? (parameter.domain.kind === "word" ? presetOf(parameter) : "")
                  }
                  placeholder={presetOf(parameter)}
                  onChange={(value) => set({ values: changed(values, parameter.key, value) })}
                />
              ))}
            </details>
          )}
          {current && shown.refusal && (
            <p class="problem" role="alert">
              {shown.refusal}
            </p>
          )}
          {current && shown.checked && <TableResult checked={shown.checked} />}
          {current && shown.checked && (
            <TableActions id={id} checked={shown.checked} source={source} options={options} links={links} />
          )}
        </>
      )}
      <div class="actions">
        <div class="buttons">
          {previewing.again && <button class="primary" onClick={previewing.again}>{t`Check it`}</button>}
          <button
            class="secondary"
            disabled={mapping.length === 0 && !sheets}
            onClick={() => set(UNMAPPED)}
          >{t`Clear the mapping`}</button>
          <UndoButtons of={kept} />
        </div>
        <Unstored of={{ unstored: unstored || kept.unstored }} />
        {previewing.status}
      </div>
    </div>
  );
}
