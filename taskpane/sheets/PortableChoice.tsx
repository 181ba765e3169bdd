import type { JSX } from "preact";
import { t } from "../../src/rules/kit/text";
import { usePane } from "../pane";

export function PortableChoice(): JSX.Element {
  const { settings, change } = usePane();
  return (
    <label class="choice">
      <input
        type="checkbox"
        checked={settings.portable}
        onChange={(event) => change({ portable: event.currentTarget.checked })}
      />
      {t`Portable: works without the add-in`}
    </label>
  );
}
