import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { VERSION } from "../src/generated/product";
import { LANGUAGES, useLanguage } from "../src/language";
import { language, t, type Language } from "../src/rules/kit/text";
import { usePlace } from "./address";
import { HelpLink } from "./controls/HelpLink";
import { lazy } from "./controls/lazy";
import { Tabs } from "./controls/Tabs";
import { PaneContext } from "./pane";
import { ListNotice } from "./project/ListNotice";
import { useSurvey } from "./project/useSurvey";
import { reportAt } from "./report/address";
import { LeftOverNotice } from "./selfTest/LeftOverNotice";
import { SelfTestTab } from "./selfTest/SelfTestTab";
import { loadSettings, logError, saveSettings, type Settings } from "./settings";
import { ShareTab } from "./share/ShareTab";
import { OutdatedNotice } from "./sheets/OutdatedNotice";
import { SheetsTab } from "./sheets/SheetsTab";
import { functionsAreStale } from "./site";

const FunctionsTab = lazy(
  async () => (await import(/* webpackChunkName: "catalogue" */ "./functions/FunctionsTab")).FunctionsTab,
);
const ExplainTab = lazy(
  async () => (await import(/* webpackChunkName: "working" */ "./explain/ExplainTab")).ExplainTab,
);
const Report = lazy(async () => (await import(/* webpackChunkName: "working" */ "./report/Report")).Report);

/** Draws again once the language has loaded. Returns whether the first one has. */
function useSpoken(wanted: Language): boolean {
  const [spoken, setSpoken] = useState<Language | undefined>(wanted === "en" ? wanted : undefined);
  useEffect(() => {
    void useLanguage(wanted)
      .catch(logError)
      .then(() => setSpoken((document.documentElement.lang = language())));
  }, [wanted]);
  return spoken !== undefined;
}

/** @param locale that of Office, or else of the browser */
export function App({ inExcel, locale }: { inExcel: boolean; locale: string }): JSX.Element | null {
  const [settings, setSettings] = useState(loadSettings);
  const change = (changed: Partial<Settings>) => {
    setSettings((before) => ({ ...before, ...changed }));
    saveSettings(changed);
  };
  // Another window may change them too.
  useEffect(
    () =>
      window.addEventListener(
        "storage",
        ({ key }) => key?.includes("settings") && setSettings(loadSettings()),
      ),
    [],
  );
  const place = usePlace();
  const survey = useSurvey(inExcel);
  const report = reportAt(place.hash);
  const wanted =
    LANGUAGES.find(report?.language ?? settings.language) ?? (/^fi\b/i.test(locale) ? "fi" : "en");
  if (!useSpoken(wanted)) return null;
  return (
    <PaneContext.Provider value={{ inExcel, place, settings, change, survey }}>
      {report && <Report request={report} />}
      {/* Hidden, not removed, so that what was typed stays. */}
      <div hidden={report !== undefined}>
        <header>
          <h1>
            <img src="icon-64.png" alt="" width="22" height="22" /> EC5 for Excel
          </h1>
          <HelpLink>{t`Help`}</HelpLink>
          <select
            aria-label={t`Language`}
            value={wanted}
            onChange={(event) => change({ language: event.currentTarget.value })}
          >
            {LANGUAGES.entries.map(([code, name]) => (
              <option key={code} value={code} lang={code}>
                {name}
              </option>
            ))}
          </select>
        </header>
        <main>
          {inExcel && functionsAreStale() && (
            <p class="verdict notice" role="alert">
              {t`Excel has cached functions of another release than this pane. Close Excel and open it again, or clear the Office cache. Until then, sheets are inserted in portable form.`}
            </p>
          )}
          {inExcel && <OutdatedNotice />}
          {inExcel && <LeftOverNotice />}
          <ListNotice project={survey.project} />
          <Tabs
            tabs={{
              sheets: { name: t`Sheets`, panel: (shown) => <SheetsTab shown={shown} /> },
              functions: { name: t`Functions`, panel: () => <FunctionsTab /> },
              explain: { name: t`Explain`, panel: (shown) => <ExplainTab shown={shown} /> },
              share: { name: t`Share`, panel: () => <ShareTab /> },
              test: { name: t`Test`, panel: () => <SelfTestTab /> },
            }}
          />
        </main>
        <footer>{t`Version ${VERSION}. Nothing leaves this computer. The engineer stays responsible for the design.`}</footer>
      </div>
    </PaneContext.Provider>
  );
}
