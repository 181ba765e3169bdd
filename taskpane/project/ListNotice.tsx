import type { JSX } from "preact";
import { t } from "../../src/rules/kit/text";
import type { Survey } from "../excel/projectList";

/** Says how the project's list differs from the workbook. Nothing where it does not. */
export function ListNotice({ project }: Pick<Survey, "project">): JSX.Element | null {
  const { missing = [], deleted = [] } = project ?? {};
  if (missing.length + deleted.length === 0) return null;
  return (
    <p class="verdict notice" role="alert">
      {missing.length > 0 &&
        `${t`Missing from the project's list, and so from its verdict: ${missing.join(", ")}.`} `}
      {deleted.length > 0 && `${t`Listed, but deleted: ${deleted.join(", ")}.`} `}
      {t`Refresh the list under “${t`A whole building`}”.`}
    </p>
  );
}
