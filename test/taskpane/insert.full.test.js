/** Insert, through Microsoft's Office.js, against our strict host. Its list separator is a semicolon, as in Finland. */
const { TEMPLATE_RULES, templateRule, workingOf } = require("../../src/checking/catalogue");
const { check } = require("../../src/checking/check");
const { calculate } = require("../support/calculate");
const { ExcelHost, HostError } = require("../support/excelHost");
const { asChecked, FAULTS } = require("../support/faults");
const { differences } = require("../support/near");
const { useOfficeJs } = require("../support/officeJs");
const { OWN_BASES, OWN_GRADES } = require("../support/ownValues");
const { CASES, TOLERANCE } = require("../support/references");

const BEAM = { id: "simple-beam" };
let host, insertSheet, insertFormula;

useOfficeJs(() => host);

// Each test gets a pane that has tried no formula yet. The rules are slow to load, and are kept.
for (const path of [
  ...["workbook/templateSheets", "workbook/dataSheet", "rules/kit/refusal", "checking/catalogue"],
  ...["contents", "projectSheet", "projectSheets", "views", "wiring"].map((name) => `project/${name}`),
]) {
  const kept = require(`../../src/${path}`);
  jest.doMock(`../../src/${path}`, () => kept);
}

beforeEach(() => {
  host = Object.assign(new ExcelHost(), { listSeparator: ";" });
  jest.resetModules();
  ({ insertSheet } = require("../../taskpane/excel/insertSheet"));
  ({ insertFormula } = require("../../taskpane/excel/insertFormula"));
});

const formulasOf = (name) =>
  host
    .sheet(name)
    .cells.flat()
    .flatMap(({ formula }) => formula ?? []);
const callsOf = (name) => formulasOf(name).filter((formula) => formula.includes("EC5."));
const cellNamed = (sheet, name) =>
  host.sheet(sheet).cells[host.sheet(sheet).names.get(name).top][host.sheet(sheet).names.get(name).left];

function failOn(action, code) {
  host.before = (name) => {
    if (name === action) throw new HostError(code, "Something broke.");
  };
}

/** Once the calculation sheet has been added, and its names. */
function failInSheet() {
  host.before = (name) => {
    if (
      name === "Formulas" &&
      host.sheetNames.at(-1).startsWith("simple-beam") &&
      host.sheets.at(-1).cells.length === 0
    )
      throw new HostError("GeneralException", "Something broke.");
  };
}

describe("what is inserted", () => {
  test.each([false, true])(
    "own values get worksheets, which the sheet reads (portable: %s)",
    async (portable) => {
      const inputs = { grade: OWN_GRADES[0], basis: OWN_BASES[0] };
      expect(await insertSheet({ id: "stud-wall", inputs }, portable)).toBe(
        "Inserted the sheet “stud-wall”. It reads your own values from “stud-wall basis”, “stud-wall grade”.",
      );
      const expected = { verdict: "OK", f_m_k: 26.5, gamma_M: 1.25, k_cr_ef: 2 / 3.6, k_mod_W: 1 };
      expect(differences(calculate(host)("stud-wall"), expected, 1e-9)).toEqual([]);
    },
  );

  test.each(CASES)("$name: the add-in form calculates to the reference", async ({ id, set, expected }) => {
    const apart = workingOf(templateRule(id)).analysis ? [`${id} analysis`] : [];
    expect(await insertSheet({ id, inputs: set }, false)).toBe(
      `Inserted the sheet “${id}”${apart.map((name) => ` and its analysis “${name}”. Keep the two together`)}.`,
    );
    expect(host.largestRequest).toBeLessThan(2e6);
    expect(host.sheetNames).toEqual(["Sheet1", "EC5 data", id, ...apart]);
    expect(host.active.name).toBe(id);
    expect(callsOf(id).length).toBeGreaterThan(3);
    expect(differences(calculate(host)(id), expected, TOLERANCE)).toEqual([]);
  });

  test.each(FAULTS)("$id, $name: the add-in form calculates to the checker's result", async (fault) => {
    await insertSheet({ id: fault.id, inputs: fault.set }, false);
    expect(calculate(host)(fault.id)).toMatchObject(asChecked(fault));
  });

  test.each(TEMPLATE_RULES.map(({ sheet }) => sheet.id))(
    "%s has the same layout and values in both forms",
    async (id) => {
      await insertSheet({ id }, false);
      await insertSheet({ id }, true);
      expect(callsOf(`${id} (2)`)).toEqual([]);
      expect(host.sheet(`${id} (2)`).names).toEqual(host.sheet(id).names);
      const values = calculate(host);
      expect(differences(values(`${id} (2)`), values(id), 1e-9)).toEqual([]);
      expect(values(id).verdict).toBe(check(id).verdict);
    },
  );

  test.each([",", ";"])("no list of areas is sent where the separator is %s", async (listSeparator) => {
    const asked = new Set();
    Object.assign(host, { listSeparator, before: (name) => asked.add(name) });
    for (const schedule of [false, true])
      expect(await insertSheet({ id: "bridge-girder", schedule }, false)).toMatch(
        /^Inserted the sheet “[^”]+”\.$/,
      );
    expect([asked.has("GetRange"), asked.has("GetRanges")]).toEqual([true, false]);
  });

  test.each(["ColumnWidth", "Merge", "NumberFormat", "Rule", "AddImage", "PaperSize"])(
    "a failure at %s leaves a sheet that calculates, and is told",
    async (action) => {
      failOn(action, "GeneralException");
      expect(await insertSheet(BEAM, false)).toMatch(
        /^Inserted the sheet.*may lack formatting.*Something broke/,
      );
      expect([host.active.name, calculate(host)("simple-beam").verdict]).toEqual(["simple-beam", "OK"]);
    },
  );

  test("no sheet calls a function by a name of two letters", async () => {
    await insertSheet({ id: "curved-beam" }, false);
    expect(callsOf("curved-beam").join()).toMatch(/^(?!.*EC5\.\w\w\().*EC5\.KLAPEX\(/);
  });

  test("the screw selector brings its table, which follows its own joint", async () => {
    await insertSheet({ id: "screw-selector" }, false);
    const said = await insertSheet({ id: "screw-selector" }, false);
    expect(said).toBe("Inserted the sheet “screw-selector (2)” and its table “screw-selector table (2)”.");
    expect(host.active.name).toBe("screw-selector (2)");
    const sheetsRead = JSON.stringify(host.sheet("screw-selector table (2)").cells).match(
      /'screw-selector[^']*'!/g,
    );
    expect([...new Set(sheetsRead)]).toEqual(["'screw-selector (2)'!"]);
  });

  test("the sheet has its sketch, validation, highlights and page", async () => {
    await insertSheet(BEAM, false);
    const { images, validations, highlights, page, names } = host.sheet("simple-beam");
    const rule = (name) => validations.get(`G${names.get(name).top + 1}`);
    expect(images).toEqual([
      expect.objectContaining({ AltTextDescription: "Sketch: Simply supported floor beam" }),
    ]);
    expect(rule("L").decimal).toMatchObject({ formula1: 500, formula2: 150000 });
    expect(rule("service_class").list.source).toBe("1,2,3");
    expect(rule("grade").list.source).toMatch(/^='EC5 data'!\$A\$\d+:\$A\$\d+$/);
    expect(highlights.map(({ Formula }) => Formula)).toContainEqual(expect.stringContaining('"CHECK INPUT"'));
    expect(page).toMatchObject({ PaperSize: "A4", Zoom: { horizontalFitToPages: 1 } });
  });

  test("a blank input reads CHECK INPUT in the add-in form, and no utilisation is a number", async () => {
    await insertSheet(BEAM, false);
    cellNamed("simple-beam", "q_area").value = "";
    const values = calculate(host)("simple-beam");
    expect(values.verdict).toBe("CHECK INPUT");
    expect(values.problem).toContain(
      `Cell G${host.sheet("simple-beam").names.get("q_area").top + 1}: q_area must be`,
    );
    expect(
      Object.keys(values).filter((name) => /^u_/.test(name) && typeof values[name] === "number"),
    ).toEqual([]);
  });

  test.each(["=1+1", "+358 40", "-2", "1.5", "'quoted", "<b>"])(
    "the project name %s stays text",
    async (project) => {
      await insertSheet({ ...BEAM, identification: { project } }, true);
      expect(cellNamed("simple-beam", "project")).toEqual({ value: project });
    },
  );
});

describe("what is already in the workbook", () => {
  test("a second insert takes a free name and shares the tables, in few syncs", async () => {
    await insertSheet(BEAM, false);
    host.syncs = 0;
    await insertSheet({ ...BEAM, inputs: { L: 7000 } }, false);
    expect(host.syncs).toBeLessThanOrEqual(8);
    expect(host.sheetNames).toEqual(["Sheet1", "EC5 data", "simple-beam", "simple-beam (2)"]);
    const values = calculate(host);
    expect([values("simple-beam").verdict, values("simple-beam (2)").verdict]).toEqual(["OK", "FAIL"]);
  });

  test("a user's sheet of the same name, in any case, is left alone", async () => {
    host.addSheet("Simple-Beam").cells = [[{ value: "mine" }]];
    expect(await insertSheet(BEAM, false)).toContain("“simple-beam (2)”");
    expect(host.sheet("Simple-Beam").cells).toEqual([[{ value: "mine" }]]);
  });

  test("tables of another format are not used", async () => {
    await insertSheet(BEAM, true);
    host.sheet("EC5 data").cells[1][0].value = "EC5 format 0";
    expect(await insertSheet(BEAM, true)).toContain("Its tables are on “EC5 data (2)”");
  });

  test("edited tables are neither used nor overwritten, and the user is told", async () => {
    await insertSheet(BEAM, true);
    const edited = host.sheet("EC5 data").cells.find((row) => row[0].value === "GL30c")[1];
    edited.value = 300;
    expect(await insertSheet(BEAM, true)).toContain("Its tables are on “EC5 data (2)”");
    await insertSheet(BEAM, true);
    expect(edited.value).toBe(300);
    expect(host.sheetNames.filter((name) => name.startsWith("EC5"))).toEqual(["EC5 data", "EC5 data (2)"]);
    expect(calculate(host)("simple-beam (3)").f_m_k).toBe(30);
  });
});

describe("the trial formula", () => {
  test.each(["#NAME?", "#FIELD!", "unreadable"])(
    "where it gives %s, the sheet is portable and the pane says why",
    async (result) => {
      host.addInResult = result;
      expect(await insertSheet(BEAM, false)).toContain(
        'portable form, because Excel did not calculate =EC5.KMOD("GL30c"',
      );
      // A refused trial's sheet is removed at once, before the user can cancel.
      expect(host.syncs).toBeLessThanOrEqual(result === "unreadable" ? 9 : 8);
      expect(host.sheetNames).toEqual(["Sheet1", "EC5 data", "simple-beam"]);
      expect(callsOf("simple-beam")).toEqual([]);
    },
  );

  test.each([
    ["#BUSY!", "#VARATTU!", true],
    ["#NAME?", "#NIMI?", false],
    ["#FIELD!", "#KENTTÄ!", false],
    ["#VALUE!", "#ARVO!", false],
  ])("%s is known in another language, as %s", async (addInResult, translated, works) => {
    Object.assign(host, { addInResult, errorTexts: { [addInResult]: translated } });
    await insertSheet(BEAM, false);
    expect(callsOf("simple-beam").length > 0).toBe(works);
  });

  test("is tried again if the functions were not loaded yet", async () => {
    host.addInResult = "#NAME?";
    await insertSheet(BEAM, false);
    host.addInResult = 0.8;
    await insertSheet(BEAM, false);
    expect(callsOf("simple-beam (2)")).not.toEqual([]);
  });
});

describe("a failure leaves nothing half made, and says what to do", () => {
  test.each([
    [
      "a protected workbook",
      () => (host.protectedStructure = true),
      /Protect Workbook.*Nothing was inserted/,
    ],
    ["a cell being edited", () => (host.editing = true), /Press Enter or Esc.*Nothing was inserted/],
    [
      "an error during the trial",
      () => failOn("Formulas", "GeneralException"),
      /Something broke.*Nothing was inserted/,
    ],
    ["an error late in the write", () => failInSheet(), /Something broke.*Nothing was inserted/],
    ["a read-only workbook", () => failOn("Add", "AccessDenied"), /read-only.*Nothing was inserted/],
  ])("%s", async (_, arrange, message) => {
    arrange();
    await expect(insertSheet(BEAM, false)).rejects.toThrow(message);
    expect(host.sheetNames).toEqual(["Sheet1"]);
    Object.assign(host, { protectedStructure: false, editing: false, before() {} });
    expect(await insertSheet(BEAM, false)).toBe("Inserted the sheet “simple-beam”.");
  });

  test("earlier sheets and their tables survive a failed insert", async () => {
    await insertSheet(BEAM, false);
    failInSheet();
    await expect(insertSheet(BEAM, false)).rejects.toThrow("Nothing was inserted");
    expect(host.sheetNames).toEqual(["Sheet1", "EC5 data", "simple-beam"]);
  });

  test("a sheet that a co-author has just added is not removed", async () => {
    host.before = () => host.syncs === 3 && !host.sheet("simple-beam") && host.addSheet("simple-beam");
    await expect(insertSheet(BEAM, false)).rejects.toThrow("same name");
    expect(host.sheet("simple-beam").cells).toEqual([]);
  });

  test("where even the clean-up fails, the sheets are named", async () => {
    host.before = (name) => {
      if (name === "Formulas" || name === "Delete")
        throw new HostError("GeneralException", "Something broke.");
    };
    await expect(insertSheet(BEAM, true)).rejects.toThrow("“EC5 data” or “simple-beam”, it is unfinished");
  });

  test("bad input writes nothing", async () => {
    await expect(insertSheet({ ...BEAM, inputs: { b: -1 } }, false)).rejects.toThrow("b is -1");
    expect(host.sheetNames).toEqual(["Sheet1"]);
  });
});

describe("a function's formula", () => {
  const formula = '=EC5.KDEF("glulam",2)';

  test("goes into an empty cell", async () => {
    expect(await insertFormula(formula)).toBe("Inserted in Sheet1!B2.");
    expect(formulasOf("Sheet1")).toEqual([formula]);
  });

  test("never replaces what a cell holds", async () => {
    host.active.cells = [[], [undefined, { value: 0 }]];
    await expect(insertFormula(formula)).rejects.toThrow("Sheet1!B2 is not empty");
    expect(host.active.cells[1][1]).toEqual({ value: 0 });
  });

  test("says what to do on a protected sheet", async () => {
    host.active.protected = true;
    await expect(insertFormula(formula)).rejects.toThrow("Unprotect it");
  });
});

describe("the host itself rejects", () => {
  const names =
    (...all) =>
    (sheet) =>
      all.forEach((name) => sheet.names.add(name, sheet.getRange("A1")));
  test.each([
    ["a wrong array shape", (sheet) => (sheet.getRange("A1:B2").formulas = [[1, 2]]), "InvalidArgument"],
    [
      "a formula that cannot be read",
      (sheet) => (sheet.getRange("A1").formulas = [["=1+"]]),
      "InvalidArgument",
    ],
    ["a name that is an address", names("r"), "InvalidArgument"],
    ["a name twice", names("h", "H"), "ItemAlreadyExists"],
    ["a bad sheet name", (sheet) => sheet.context.workbook.worksheets.add("a/b"), "InvalidArgument"],
    [
      "a list of areas with commas",
      (sheet) => (sheet.getRanges("A1,B2").format.wrapText = true),
      "InvalidArgument",
    ],
    [
      "a reply over 5 MB",
      (sheet) => sheet.getRange("A1:A900000").load("valueTypes"),
      "ResponsePayloadSizeLimitExceeded",
    ],
    ["an unknown request", (sheet) => sheet.getRange("A1").clear(), "ApiNotFound"],
  ])("%s", async (_, act, code) => {
    const batch = global.Excel.run(async ({ workbook }) => void act(workbook.worksheets.getItem("Sheet1")));
    await expect(batch).rejects.toMatchObject({ code });
  });
});
