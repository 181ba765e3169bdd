/** Defaults that follow other inputs, and inputs of a part that is not there, wherever a sheet is worked. */
const { TEMPLATE_RULES } = require("../../src/checking/catalogue");
const { check } = require("../../src/checking/check");
const { valueOf } = require("../../src/compiler/evaluate");
const { keysIn } = require("../../src/compiler/program");
const { TEMPLATES } = require("../../src/generated/functions");
const { insertSheet } = require("../../taskpane/excel/insertSheet");
const { loadAddIn } = require("../support/addIn");
const { calculate } = require("../support/calculate");
const { useCommand } = require("../support/command");
const { ExcelHost } = require("../support/excelHost");
const { useOfficeJs } = require("../support/officeJs");
const { ABSENT_PLATE } = require("./absentPlate");

const LENGTHS = { l_y: 8000, l_z: 8000, l_ef: 8720 };
/** λ_rel = 8000·√12/140/π·√(24.5/10800) = 3.001, so k = 5.138 and k_c = 0.1074. */
const K_C_Z = expect.closeTo(0.1074, 4);

describe("a default that follows", () => {
  test("follows what was read, however it was typed, until it is given", () => {
    expect(check("member", { L: "8 000" })).toMatchObject({
      inputs: LENGTHS,
      following: ["l_y", "l_z", "l_ef"],
    });
    expect(check("member", { L: 8000, l_z: 2000 })).toMatchObject({
      inputs: { l_y: 8000, l_z: 2000 },
      following: ["l_y", "l_ef"],
    });
    const { parameters } = TEMPLATE_RULES.find(({ sheet }) => sheet.id === "member");
    expect(TEMPLATES.member(...parameters.map(({ key }) => (key === "L" ? "8000" : undefined)))).toEqual(
      TEMPLATES.member(...parameters.map(({ key }) => ({ L: 8000, ...LENGTHS })[key])),
    );
  });

  test("leaves the blame with a bad leader, and is not blank", () => {
    const blamed = (inputs) => check("member", inputs).problems.map(({ key }) => key);
    expect([blamed({ L: "long" }), blamed({ l_z: "" })]).toEqual([["L"], ["l_z"]]);
  });

  test("in EC5.CHECK", () => {
    const { spill } = loadAddIn();
    expect(spill("CHECK", "member", [["L"], [8000]])[1]).toEqual(
      spill("CHECK", "member", [
        ["L", "l_y", "l_z", "l_ef"],
        [8000, 8000, 8000, 8720],
      ])[1],
    );
  });

  describe("in the command", () => {
    const { ec5 } = useCommand();
    test("is listed", () => {
      expect(ec5("check", "member", "--set", "L=8000").stdout).toContain(
        "l_y = 8000, l_z = 8000, l_ef = 8720",
      );
      expect(ec5("list", "member").stdout).toMatch(/l_z .*Default: L/);
    });
  });

  describe.each([true, false])("in an inserted sheet (portable: %s)", (portable) => {
    let host;
    useOfficeJs(() => host);
    test("is a formula, and one that was entered is not", async () => {
      host = new ExcelHost();
      await insertSheet({ id: "member", inputs: { l_y: 4000 } }, portable);
      const { cells, names } = host.sheet("member");
      cells[names.get("L").top][names.get("L").left] = { value: 8000 };
      expect(calculate(host)("member")).toMatchObject({ ...LENGTHS, l_y: 4000, k_c_z: K_C_Z });
    });
  });
});

describe("an input of a part that is not there", () => {
  test.each(ABSENT_PLATE)("bolted-joint %j reads %s", (inputs, verdict) => {
    expect(check("bolted-joint", inputs).verdict).toBe(verdict);
  });

  test.each(
    TEMPLATE_RULES.filter(({ parameters }) => parameters.some(({ when }) => when)).map((rule) => [
      rule.sheet.id,
      rule,
    ]),
  )("%s: while it is not used, no number in it changes a check", (id, { parameters }) => {
    // A larger load beside the example's forces is meant to fail.
    const outcome = (inputs) =>
      check(id, inputs).checks.flatMap(({ key, value }) => (key === "ok_forces" ? [] : [[key, value]]));
    for (const { key, domain, when } of parameters.filter(
      // The rows of the beam have tests of their own.
      ({ when, domain }) => when && domain.kind === "number" && new Set(keysIn(when)).size === 1,
    )) {
      const decider = parameters.find((other) => other.key === keysIn(when)[0]);
      const values = decider.domain.words?.words ?? [decider.domain.min];
      for (const value of values.filter((tried) => !valueOf(when, new Map([[decider.key, tried]]), key))) {
        const absent = { [decider.key]: value };
        for (const number of [0, domain.min, Math.min(domain.max, 1e5)])
          expect([key, number, outcome({ ...absent, [key]: number })]).toEqual([
            key,
            number,
            outcome(absent),
          ]);
      }
    }
  });
});
