import type { JSX } from "preact";
import { checkText, governing, type Outcome } from "../../src/checking/check";
import { t } from "../../src/rules/kit/text";
import { Prose } from "../controls/Text";

export function Verdict({ outcome: { verdict, checks, problems } }: { outcome: Outcome }): JSX.Element {
  const named = governing(checks);
  return (
    <p class="verdict" data-verdict={verdict} role="status">
      <strong>{verdict}</strong>
      <span>
        {named ? <Prose text={`${named.description}: ${checkText(named)}`} /> : problems[0].message}
      </span>
    </p>
  );
}

export function Checks({ outcome: { checks } }: { outcome: Outcome }): JSX.Element {
  return (
    <ul class="checks" aria-label={t`Checks`}>
      {checks.map((item) => (
        <li key={item.key} data-check={item.key} class={item.passed ? undefined : "failed"}>
          <span>
            <Prose text={item.description} />
          </span>
          <b>
            {checkText(item)}
            {!item.passed && " ✕"}
          </b>
          {typeof item.value === "number" && (
            <span class="bar">
              <span style={{ width: `${Math.min(item.value, 1) * 100}%` }} />
            </span>
          )}
          {item.where && <span class="quiet where">{item.where}</span>}
        </li>
      ))}
    </ul>
  );
}
