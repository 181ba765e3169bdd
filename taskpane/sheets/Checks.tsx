import type { JSX } from "preact";
import { checkText, governing, loadsOnly, type Outcome } from "../../src/checking/check";
import { headlineOf } from "../../src/checking/headline";
import { t } from "../../src/rules/kit/text";
import { Banner, Prose, Sign } from "../controls/Text";

export function Verdict({
  outcome: { verdict, checks, problems },
  proviso,
}: {
  outcome: Outcome;
  proviso?: string;
}): JSX.Element {
  const named = governing(checks);
  return (
    <Banner sticky verdict={verdict}>
      {named ? (
        <>
          <Prose text={`${named.description}: ${checkText(named)}`} />
          {named.value === false && named.where && `. ${named.where}`}
        </>
      ) : (
        <Prose text={problems[0]?.message ?? loadsOnly()} />
      )}
      {proviso && (
        <b class="proviso">
          <Prose text={proviso} />
        </b>
      )}
    </Banner>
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

/** What the next calculation takes from this one. */
export function Headline({ outcome }: { outcome: Outcome }): JSX.Element | null {
  const steps = headlineOf(outcome);
  if (steps.length === 0) return null;
  return (
    <>
      <h3>{t`Results`}</h3>
      <ul class="headline" aria-label={t`Results`}>
        {steps.map(({ key, description, text, unit }) => (
          <li key={key} data-gives={key}>
            <span>
              <Prose text={description} /> <Sign name={key} />
            </span>
            <b>{`${text}\u00a0${unit}`}</b>
          </li>
        ))}
      </ul>
    </>
  );
}
