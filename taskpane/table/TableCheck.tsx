import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { TEMPLATE_RULES, templateRule } from "../../src/checking/catalogue";
import type { RuleParameter } from "../../src/compiler/program";
import { language, t } from "../../src/rules/kit/text";
import type { Pair } from "../../src/schedule/mapping";
import { LARGEST_FILE, tooLarge } from "../../src/xlsx/package/zip";
import { useTask } from "../controls/Action";
import { Field } from "../controls/Field";
import { usePane } from "../pane";
import { usePremises } from "../sheets/premises";
import { ColumnChoices } from "./ColumnChoices";
import { preview, type Source } from "./preview";
import { TableActions } from "./TableActions";
import { TableResult } from "./TableResult";

type Choices = Readonly<Record<string, string>>;

const changed = (choices: Choices, key: string, value: string): Choices =>
  Object.fromEntries([
    ...Object.entries(choices).filter(([other]) => other !== key),
    ...(value ? [[key, value]] : []),
  ]);

/** Checks the user's own table, and shows how each column is read before anything is written. */
export function TableCheck(): JSX.Element {
  const { inExcel } = usePane();
  const [id, setId] = useState("member");
  const [source, setSource] = useState<Source>();
  const [meanings, setMeanings] = useState<Choices>({});
  const [values, setValues] = useState<Choices>({});
  const [sheets, setSheets] = useState<readonly string[]>();
  const { start, status } = useTask();
  const { values: premises, links } = usePremises(id);
  const mapping: Pair[] = [...Object.entries(meanings), ...Object.entries(values)];
  const shown = useMemo(
    () => source && preview(id, source, { mapping, sheets, premises }),
    [id, source, meanings, values, sheets, JSON.stringify(premises), language()],
  );
  const restart = () => (setMeanings({}), setValues({}), setSheets(undefined));
  const read = (reading: () => Promise<Source>) =>
    start(async () => {
      setSource(undefined);
      const found = await reading();
      restart();
      setSource(found);
      return t`Read ${found.name}.`;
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
  const presetOf = ({ key, leaders, initial }: RuleParameter) =>
    `${premises[key] ?? leaders?.join(", ") ?? initial}`;
  const open = templateRule(id).parameters.filter(({ key }) => key in values || shown?.lacking.includes(key));

  return (
    <div class="narrow table-check">
      <p>{t`A table from an analysis program or a colleague: one row a member, or one for each of its combinations.`}</p>
      <div class="field word">
        <label for="table-template">{t`Check it as`}</label>
        <select
          id="table-template"
          value={id}
          onChange={(event) => (setId(event.currentTarget.value), restart())}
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
      {source && shown && (
        <>
          {shown.sheets.length > 1 && <h3>{t`Worksheets`}</h3>}
          {shown.sheets.length > 1 &&
            shown.sheets.map(({ name, chosen }) => (
              <label key={name} class="choice">
                <input
                  type="checkbox"
                  checked={chosen}
                  onChange={() =>
                    setSheets(
                      shown.sheets.flatMap((sheet) =>
                        sheet.chosen !== (sheet.name === name) ? sheet.name : [],
                      ),
                    )
                  }
                />
                {name}
              </label>
            ))}
          <ColumnChoices
            id={id}
            columns={shown.columns}
            chosen={meanings}
            onChoice={(column, meaning) => setMeanings(changed(meanings, column, meaning))}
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
                  onChange={(value) => setValues(changed(values, parameter.key, value))}
                />
              ))}
            </details>
          )}
          {shown.refusal && (
            <p class="problem" role="alert">
              {shown.refusal}
            </p>
          )}
          {shown.checked && <TableResult checked={shown.checked} />}
          {shown.checked && (
            <TableActions checked={shown.checked} source={source} mapping={mapping} links={links} />
          )}
        </>
      )}
    </div>
  );
}
