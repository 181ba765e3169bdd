/** No English is left on the Finnish pane, and its numbers have decimal commas. */
const { FUNCTION_RULES, TEMPLATE_RULES } = require("../../src/checking/catalogue");
const { FINNISH } = require("../../src/language/finnish");
const { insertProject } = require("../../taskpane/excel/insertProject");
const { useLanguage } = require("../../src/language");
const { calculator } = require("../support/calculate");
const { englishIn } = require("../support/english");
const { ExcelHost } = require("../support/excelHost");
const { namedCells } = require("../support/namedCells");
const { useOfficeJs } = require("../support/officeJs");
const { PLACES, usePane } = require("../support/pane");
const { fileOf, projectOf, SMALL } = require("../support/projects");
const { describeWith } = require("../support/tools");

/** Run in the page: every text of the tab that shows, folded ones too, but for symbols and what is typed for a program. */
function textsShown() {
  const root = document.body.cloneNode(true);
  for (const part of root.querySelectorAll(
    "[hidden], code, textarea, script, noscript, header option, sub, tspan:not([font-size='12'])",
  ))
    part.replaceWith("_");
  for (const part of root.querySelectorAll("msub > :nth-child(2), msubsup > :nth-child(2)")) part.remove();
  const labels = [...root.querySelectorAll("*")].flatMap((part) =>
    ["aria-label", "title", "label", "alt"].flatMap((name) => part.getAttribute(name) ?? []),
  );
  for (const part of root.querySelectorAll("*"))
    if (!part.matches("i, var, tspan")) (part.after("\n"), part.before("\n"));
  const typed = [...document.querySelectorAll(".field input:not([hidden] *)")].map(
    ({ value }) => `= ${value}`,
  );
  return [...root.textContent.split("\n"), ...labels, ...typed];
}

/** A clause has points too, but stands after no sign and before no unit. */
const POINTED = /[=:<>≤≥→] ?−?\d+\.\d+(?![.\d(]| ?[A-Z])|\d\.\d+(·| (k?N|mm|m\b|MPa))|^−?0\.\d+$/;

describeWith(["Chromium"], "the Finnish pane", () => {
  let page, host;
  useOfficeJs(() => host);
  const { openPane, enter, chooseFile, verdict } = usePane((opened) => (page = opened));
  const { select, type } = namedCells(() => host);
  const press = (name) => page.getByRole("button", { name: FINNISH.get(name), exact: true }).click();
  const go = (address) => page.evaluate((hash) => (location.hash = hash), address);
  let texts;
  const read = async (selector) => {
    await page.locator(`${selector}:visible`).first().waitFor();
    (await page.evaluate(textsShown)).forEach((text) => texts.add(text));
  };
  // A mapping and a place in a file are typed for the program.
  const faults = () => [
    ...englishIn([...texts].map((text) => text.replace(/=ignore|calculations\[\S+/g, ""))),
    ...[...texts].filter((text) => POINTED.test(text)),
  ];
  beforeEach(() => {
    texts = new Set();
    host = Object.assign(new ExcelHost(), { calculator, rowAndColumn: "RS" });
  });

  test("every sheet's form and report", async () => {
    await openPane({ locale: "fi-FI" });
    await read("#card-beam");
    for (const { sheet, summary } of TEMPLATE_RULES) {
      await go(`sheets/${sheet.id}`);
      await page.getByRole("heading", { name: FINNISH.get(summary), exact: true, level: 2 }).waitFor();
      await read(".drawing svg");
      await press("Report");
      await read(".report svg");
    }
    expect([texts.size > 5000, faults()]).toEqual([true, []]);
  });

  test("every function's form", async () => {
    await openPane({ locale: "fi-FI", path: "#functions" });
    await read("#card-KMOD");
    for (const { worksheet } of FUNCTION_RULES) {
      await go(`functions/${worksheet.id}`);
      await read(`#panel-1 a[href$="#${worksheet.id}"]`);
    }
    expect([texts.size > 2000, faults()]).toEqual([true, []]);
  });

  test.each(PLACES)("the tools, the verdicts and the messages, %s", async (_, newHost) => {
    await openPane({ host: newHost(), locale: "fi-FI", path: "#sheets/beam" });
    await enter({ h: 90 });
    expect(await verdict()).toBe("HYLÄTTY");
    await press("Size it");
    await read(".sizer .variants");
    await enter({ spacing: "", limit_inst: "x", shape_1: "area", grade: ";", basis: ";" });
    expect([await verdict(), await page.inputValue("#input-basis-start")]).toEqual(["SYÖTEVIRHE", "FI"]);
    await read(".own");
    await go("sheets/table");
    await chooseFile("voimat.csv", "Sauva;b;h;l_ef;My;Muu\nP1;140;360;100;95,5;1\nP2;140;;100;5;1");
    await read(".column-choice");
    await go("sheets/frame");
    await read("#panel-0 select");
    await go("sheets/project");
    await page.locator(".project").waitFor();
    await chooseFile("p.json", fileOf([{ template: "rafter", inputs: { b: -1, spacing: 5.5 } }]));
    await read(".outcome.problem");
    for (const tab of ["explain", "share", "test"]) {
      await go(tab);
      await read(`[role=tabpanel] .narrow`);
    }
    expect(faults()).toEqual([]);
  });

  test("an inserted sheet's form, and what Explain says of its cells", async () => {
    await useLanguage("fi");
    const calculations = [
      { ...SMALL[0], name: "lumi" },
      { template: "rafter", name: "katto", inputs: { s_roof: { link: "lumi.s_roof" } } },
    ];
    await insertProject(projectOf(calculations), true).finally(() => useLanguage("en"));
    type("project", "s_k", 6);
    select("katto", "verdict");
    await openPane({ host, locale: "fi-FI" });
    await enter({ service_class: 2 });
    await read(".pending");
    await go("explain");
    await read(".origins");
    await page.locator(".origins button").first().click();
    await read(".working");
    expect(faults()).toEqual([]);
  });

  test("Copy formula gives Finnish separators", async () => {
    await openPane({ locale: "fi-FI", path: "#functions/SCREWPULLOUT" });
    await page.locator("[id^=argument-]").first().fill("8,5");
    await press("Copy formula");
    await page.getByText("Kopioitu").waitFor();
    expect(await page.evaluate(() => navigator.clipboard.readText())).toMatch(/^=EC5.SCREWPULLOUT\(8,5;\d+;/);
  });
});
