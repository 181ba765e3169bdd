/** The pane keeps the user's work, and every change can be undone. */
const { OWN_GRADES } = require("../support/ownValues");
const { PLACES, storeReleasedWork, usePane } = require("../support/pane");
const { SAP } = require("../support/tables");
const { describeWith } = require("../support/tools");

describeWith(["Chromium"], "the user's work", () => {
  let page;
  const { openPane, openAgain, turnTo, enter, press, values, chooseFile, tab, verdict } = usePane(
    (opened) => (page = opened),
  );
  const loads = () => page.locator(".inputs h3", { hasText: /^Load \d/ }).count();
  const holds = (key, value) =>
    page.waitForFunction(
      ([id, text]) => document.getElementById(id)?.value === text,
      [`input-${key}`, value],
    );

  describe.each(PLACES)("%s", (_, host) => {
    test("each form keeps its own design through Back, Forward, a reload and a closed pane", async () => {
      await openPane({ host: host() });
      await page.click("#card-beam");
      await enter({ L_1: "4321,5", h: 270 });
      await press("Add load");
      await page.goBack();
      await page.click("#card-column");
      await enter({ h: 540 });
      await page.goBack();
      await page.locator("#card-beam").first().waitFor();
      await page.goForward();
      await page.reload();
      expect([await values("h"), new URL(page.url()).hash]).toEqual([["540"], "#sheets/column"]);

      const closed = page;
      await openAgain();
      await closed.close();
      await press("‹ All sheets");
      await page.click("#card-beam");
      expect([await values("L_1", "h"), await loads()]).toEqual([["4321,5", "270"], 3]);
    });

    test("typing, Remove and Reset are undone and redone, after a reload too", async () => {
      await openPane({ host: host(), path: "#sheets/beam" });
      const [span] = await values("L_1");
      await page.locator("#input-L_1").selectText();
      await page.keyboard.type("4200");
      await enter({ q_2: 3.3 });
      await page.getByRole("button", { name: "Remove: Load 1" }).dblclick();
      expect([await loads(), await values("q_1")]).toEqual([1, ["3.3"]]);
      await press("Reset to the defaults");
      expect([await loads(), await values("L_1")]).toEqual([2, [span]]);

      await page.reload();
      await press("Undo");
      expect([await loads(), await values("L_1")]).toEqual([1, ["4200"]]);
      await page.keyboard.press("Control+z");
      expect([await loads(), await values("q_2")]).toEqual([2, ["3.3"]]);
      // All four digits are one step.
      await page.getByRole("button", { name: "Undo" }).dblclick();
      expect(await values("L_1")).toEqual([span]);
      await page.keyboard.press("Control+y");
      expect(await values("L_1")).toEqual(["4200"]);
    });

    test("two windows follow each other, and neither erases the other's settings", async () => {
      await openPane({ host: host(), path: "#sheets/member" });
      await enter({ b: 165 });
      const first = page;
      await openAgain();
      await holds("b", "165");
      await enter({ grade: ";" });
      await page.fill("#input-grade-name", "Mill 7");
      turnTo(first);
      await holds("grade-name", "Mill 7");
      await page.getByLabel("Author").fill("AB");
      await page.goto(page.url().replace("member", "stud-wall"));
      await page.reload();
      await enter({ grade: ";" });
      expect([await values("grade-name"), await page.getByLabel("Author").inputValue()]).toEqual([
        ["Mill 7"],
        "AB",
      ]);
    });

    test("a function's values stay, and Reset is undone", async () => {
      await openPane({ host: host(), path: "#functions/KCRIT" });
      await page.locator("[id^=argument-]").fill("1,2");
      await page.goto(page.url().replace("/KCRIT", ""));
      await page.reload();
      await page.click("#card-KCRIT");
      await press("Reset to the example");
      await press("Undo");
      // 1.56 − 0.75·1.2
      expect(await page.locator("output").innerText()).toBe("0.66");
    });

    test("a table and its mapping stay, and Clear is undone", async () => {
      await openPane({ host: host(), path: "#sheets/table" });
      await chooseFile("forces.csv", SAP);
      const meaning = () => page.getByLabel(/^M3 /);
      await meaning().selectOption("M_y_d");
      await tab("Explain");
      await page.goBack();
      await page.reload();
      await page.getByText("This is forces.csv, as it was on").waitFor();
      await press("Clear the mapping");
      expect(await meaning().inputValue()).toBe("");
      await press("Undo");
      expect(await meaning().inputValue()).toBe("M_y_d");
    });
  });

  test("a kept design says that the office's basis of its name has been corrected since", async () => {
    const basis = async (text) => {
      await enter({ basis: ";" });
      await page.fill("#input-basis-text", text);
      await page.locator("#input-basis-text").blur();
    };
    await openPane({ path: "#sheets/member" });
    await basis("FI; Office; gamma_M_glulam=1.3");
    await page.goto(page.url().replace("member", "column"));
    await enter({ h: 540 });
    await page.goBack();
    await basis("FI; Office; gamma_M_glulam=1.4");
    await page.goForward();
    await page.getByText("“Office” has other values than this design").waitFor();
    expect(await values("basis-gamma_M_glulam")).toEqual(["1.3"]);
    await press("Take the office's values");
    expect([await values("basis-gamma_M_glulam", "h"), await page.getByRole("alert").count()]).toEqual([
      ["1.4", "540"],
      0,
    ]);
  });

  test("Undo takes a basis and own values out of the settings too, after a reload as well", async () => {
    const open = (id) => page.goto(page.url().replace(/\/[\w-]+$/, `/${id}`));
    await openPane({ path: "#sheets/member" });
    await enter({ grade: ";" });
    await page.fill("#input-grade-text", OWN_GRADES[0]);
    await page.locator("#input-grade-text").blur();
    const strength = await values("grade-f_m_k");
    await enter({ "grade-f_m_k": 62 });
    await page.focus("#input-basis");
    await enter({ basis: "EN" });
    await page.reload();
    await page.getByRole("button", { name: "Undo" }).dblclick();
    await open("stud-wall");
    await page.locator("#input-w_net").waitFor();
    expect(await values("basis")).toEqual(["FI"]);
    await enter({ grade: ";" });
    expect(await values("grade-f_m_k")).toEqual(strength);
  });

  test("Redo sets the office's basis again, and Undo of another change leaves it", async () => {
    const open = async (id, key) => {
      await page.goto(page.url().replace(/\/[\w-]+$/, `/${id}`));
      await page.locator(`#input-${key}`).waitFor();
    };
    await openPane({ path: "#sheets/beam" });
    await press("Add load");
    await open("stud-wall", "w_net");
    await enter({ basis: "EN" });
    await press("Undo");
    await press("Redo");
    await open("beam", "L_1");
    await press("Undo");
    await open("rafter", "L_eaves");
    expect(await values("basis")).toEqual(["EN"]);
  });

  test.each(["{", "null", '{"now":7}', '{"past":[],"future":[],"now":{"changes":{"b":{}}}}'])(
    "a damaged entry, %s, leaves a form that works",
    async (text) => {
      const prepare = () =>
        page.addInitScript((entry) => localStorage.setItem("ec5/work 1/sheet/member", entry), text);
      await openPane({ path: "#sheets/member", prepare });
      expect(await verdict()).toBe("OK");
    },
  );

  test("where the browser stores nothing, the form works and says so", async () => {
    const refuse = () => {
      Storage.prototype.setItem = () => {
        throw new DOMException("Full", "QuotaExceededError");
      };
    };
    await openPane({ path: "#sheets/member", prepare: () => page.addInitScript(refuse) });
    await enter({ b: 42 });
    await page.getByText("a reload would lose it").waitFor();
    expect(await values("b")).toEqual(["42"]);
  });

  test("work of format 1 opens whole", async () => {
    await openPane({ path: "#sheets/beam", prepare: () => storeReleasedWork(page) });
    expect([await values("L_1", "h", "basis"), await loads()]).toEqual([["4200", "270", "EN"], 2]);
    await press("Redo");
    expect(await loads()).toBe(3);
    await page.goto(page.url().replace("beam", "table"));
    await page.getByText("The pane no longer has forces.csv").waitFor();
    await chooseFile("forces.csv", SAP);
    expect(await page.getByLabel(/^M3 /).inputValue()).toBe("M_y_d");
    await page.goto(page.url().replace("sheets/table", "functions/KCRIT"));
    expect(await page.locator("output").innerText()).toBe("0.66");
    await tab("Explain");
    expect(await page.getByLabel("Formula").inputValue()).toBe("=EC5.KCRIT(1)*2");
  });
});
