/** Long work leaves the pane alive, shows its progress, and can be cancelled. */
const { ExcelHost } = require("../support/excelHost");
const { PLACES, usePane } = require("../support/pane");
const { describeWith } = require("../support/tools");

describeWith(["Chromium"], "long work", () => {
  let page;
  const { openPane, enter, press, values, chooseFile, outcome, verdict } = usePane(
    (opened) => (page = opened),
  );

  /** Keeps the worker's script back until the result is called, so that no job can end before its test has cancelled it. */
  async function holdWorker() {
    let release;
    const held = new Promise((resume) => (release = resume));
    await page
      .context()
      .route(/worker[^/]*\.js$/, (route) => held.then(() => route.continue()).catch(() => {}));
    return release;
  }
  const cancel = async () => (await press("Cancel"), outcome("Cancelled."));

  describe.each(PLACES)("%s", (_, newHost) => {
    test("sizing runs in a worker, whose bar moves, and which Cancel ends", async () => {
      await openPane({ host: newHost(), path: "#sheets/truss" });
      // Nothing passes, so every section is tried.
      await enter({ L: 60000 });
      const [worker] = await Promise.all([page.waitForEvent("worker"), press("Size it")]);
      await page.waitForFunction(() => document.querySelector(".sizer progress")?.value > 0);
      await Promise.all([worker.waitForEvent("close"), cancel()]);
      expect([await values("L"), await page.locator(":focus").innerText()]).toEqual([["60000"], "Size it"]);
    });

    test("a change to the form drops the sizing that it outdates", async () => {
      await openPane({ host: newHost(), path: "#sheets/simple-beam" });
      const release = await holdWorker();
      await press("Size it");
      await enter({ L: 7200 });
      await page.locator(".sizer progress").waitFor({ state: "detached" });
      release();
      await press("Size it");
      await page.locator(".sizer .variants button").first().waitFor();
      expect(await page.locator(".sizer .variants strong").first().innerText()).toMatch(/90.*450/);
    });

    test("a table's check is cancelled, has no verdict, and is taken up again", async () => {
      await openPane({ host: newHost(), path: "#sheets/table" });
      const release = await holdWorker();
      const rows = Array.from({ length: 3000 }, (_, i) => `B${i},140,360,100,${i === 2999 ? 80 : 10}`);
      await chooseFile("long.csv", ["Member,b,h,l_ef,My", ...rows].join("\n"));
      await cancel();
      expect(await page.locator(".verdict").count()).toBe(0);
      release();
      await press("Check it");
      // 140 × 360 GL30c carries 76.4 kNm times k_mod.
      expect([await verdict(), await page.locator(".members tr").first().innerText()]).toEqual([
        "FAIL",
        expect.stringMatching(/^B2999\s/),
      ]);
    });

    test("a project that is cancelled leaves nothing", async () => {
      const host = newHost();
      await openPane({ host, path: "#sheets/project" });
      const downloads = [];
      page.on("download", (file) => downloads.push(file));
      await holdWorker();
      await press("Timber house");
      await cancel();
      expect([downloads, host?.sheetNames ?? ["Sheet1"]]).toEqual([[], ["Sheet1"]]);
    });
  });

  describe("in Excel", () => {
    /** Holds Excel's answers from the time that the workbook has such a sheet, until the result is called. */
    function holdAt(host, pattern) {
      let release;
      const held = new Promise((resume) => (release = resume));
      const reached = new Promise((resume) => {
        const execute = host.execute.bind(host);
        host.execute = (request) => {
          const answer = execute(request);
          return host.sheetNames.some((name) => pattern.test(name))
            ? (resume(), held.then(() => answer))
            : answer;
        };
      });
      return { reached, release };
    }

    test.each([
      ["#sheets/beam", "Insert sheet", /^beam$/],
      ["#sheets/project", "Glulam hall", /^project$/],
      ["#test", "Run the self-test", /^EC5 self-test \d/],
    ])("at %s, “%s” that is cancelled half way takes its sheets away", async (path, button, sheet) => {
      const host = Object.assign(new ExcelHost(), { addInResult: 0.8 });
      const { reached, release } = holdAt(host, sheet);
      await openPane({ host, path });
      await press(button);
      await reached;
      await press("Cancel");
      release();
      await outcome("Cancelled.");
      expect(host.sheetNames).toEqual(["Sheet1"]);
    });

    test("a self-test that an edited cell breaks off cleans up once the editing ends", async () => {
      const host = Object.assign(new ExcelHost(), { addInResult: 0.8 });
      const { reached, release } = holdAt(host, /^EC5 self-test \d/);
      await openPane({ host, path: "#test" });
      await press("Run the self-test");
      await reached;
      host.editing = true;
      release();
      await outcome("Press Enter or Esc in Excel, so that the test can remove its sheets.");
      host.editing = false;
      await outcome("sheets have been removed");
      expect([host.sheetNames, await page.locator(".verdict").count()]).toEqual([["Sheet1"], 0]);
    });

    test("the sheets of a self-test whose pane was closed go when it next opens, and the user's stay", async () => {
      const host = Object.assign(new ExcelHost(), { addInResult: 0.8 });
      host.addSheet("EC5 self-test notes");
      const { reached, release } = holdAt(host, /^EC5 self-test \d/);
      await openPane({ host, path: "#test" });
      await press("Run the self-test");
      await reached;
      await page.reload();
      release();
      await page.getByText("A self-test was broken off.").waitFor();
      expect(host.sheetNames).toEqual(["Sheet1", "EC5 self-test notes"]);
    });
  });
});
