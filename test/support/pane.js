/** The built pane in Chromium. No request leaves this machine: office.js is blocked, or served from the package. */
const { readFileSync } = require("node:fs");
const { chromium } = require("playwright-core");
const { serve } = require("../../src/cli/serve");
const { DIST } = require("./addIn");
const { calculator } = require("./calculate");
const { ExcelHost } = require("./excelHost");
const { OFFICE_JS } = require("./officeJs");
const { PATIENCE, TOOLS } = require("./tools");

const CDN = "https://appsforoffice.microsoft.com/lib/1/hosted/office.js";

/** Run in the page. The handshake with Excel, its events and its file are ours; every batch is Office.js's own. */
function handshake(displayLanguage, file) {
  const Office = (window.Office = { ...window.Office, EventType: {}, FileType: {} });
  const succeed = (answer, value) => answer({ status: "succeeded", value });
  const SLICE = 500;
  Office.context = {
    displayLanguage,
    document: {
      url: "C:\\Work\\Hall.xlsx",
      addHandlerAsync: (_, handler) => (window.selectionChanged = handler),
      removeHandlerAsync: () => delete window.selectionChanged,
      getFileAsync: (_, __, answer) =>
        succeed(answer, {
          size: file.length,
          sliceCount: Math.ceil(file.length / SLICE),
          getSliceAsync: (i, then) => succeed(then, { data: file.slice(i * SLICE, (i + 1) * SLICE) }),
          closeAsync: () => (window.fileClosed = true),
        }),
    },
  };
  Office.onReady = (then) => then({ host: Office.HostType.Excel });
}

/**
 * Each test then fails on an error in the page, a breach of its security policy or a request to anyone else.
 * @param told is given each page that opens
 * @param site returns the folder to serve
 */
function usePane(told, site = () => DIST) {
  let server, browser, page, outside, errors;
  beforeAll(async () => {
    server = await serve(site(), 0);
    browser = await chromium.launch({ executablePath: TOOLS.Chromium });
  });
  afterAll(async () => {
    await browser.close();
    server.close();
  });
  afterEach(async () => {
    await page.context().close();
    expect(errors).toEqual([]);
    // Office.js asks for further files of its own, from beside itself.
    expect(outside.filter((url) => !url.startsWith(new URL(".", CDN).href))).toEqual([]);
  });

  function turnTo(other) {
    told((page = other));
    return page;
  }

  /** Opens the same address in another window of the same browser, and turns to that. */
  async function openAgain() {
    const address = page.url();
    await turnTo(await page.context().newPage()).goto(address);
    return page;
  }

  /** @param host makes it a pane in Excel, whose workbook as a file is `file` */
  async function openPane({
    host,
    file = [],
    locale = "en-GB",
    onOfficeJs,
    prepare,
    path = "",
    ...look
  } = {}) {
    const context = await browser.newContext({
      viewport: { width: 320, height: 700 },
      permissions: ["clipboard-read", "clipboard-write"],
      locale: host ? "en-GB" : locale,
      ...look,
    });
    context.setDefaultTimeout(PATIENCE);
    [outside, errors] = [[], []];
    context.on("weberror", (found) => errors.push(found.error().message));
    context.on(
      "console",
      (message) => /Content Security Policy/.test(message.text()) && errors.push(message.text()),
    );
    turnTo(await context.newPage());
    const body = `${OFFICE_JS};(${handshake})("${locale}", [${file}])`;
    const officeJs =
      onOfficeJs ??
      ((route) => (host ? route.fulfill({ contentType: "text/javascript", body }) : route.abort()));
    await context.route(
      ({ hostname }) => hostname !== "127.0.0.1",
      (route) => {
        outside.push(route.request().url());
        return route.request().url() === CDN ? officeJs(route) : route.abort();
      },
    );
    if (host)
      await context.exposeFunction("excelHost", async (request) =>
        JSON.stringify(await host.execute(request)),
      );
    await prepare?.();
    await page.goto(`http://127.0.0.1:${server.address().port}/${path}`, {
      waitUntil: host ? "load" : "commit",
    });
  }

  async function enter(inputs) {
    for (const [key, value] of Object.entries(inputs)) {
      const field = page.locator(`#input-${key}`);
      await ((await field.evaluate(({ tagName }) => tagName)) === "SELECT"
        ? field.selectOption(`${value}`)
        : field.fill(`${value}`));
    }
  }

  async function download(name = "Download workbook") {
    const [file] = await Promise.all([
      page.waitForEvent("download"),
      page.getByRole("button", { name }).click(),
    ]);
    return { name: file.suggestedFilename(), bytes: readFileSync(await file.path()) };
  }

  return {
    openPane,
    openAgain,
    turnTo,
    enter,
    press: (name) => page.getByRole("button", { name, exact: true }).click(),
    values: (...keys) => Promise.all(keys.map((key) => page.inputValue(`#input-${key}`))),
    chooseFile: (name, content) =>
      page
        .locator("input[type=file]:not([hidden] *)")
        .setInputFiles({ name, mimeType: "text/plain", buffer: Buffer.from(content) }),
    download,
    tab: (name) => page.getByRole("tab", { name }).click(),
    outcome: (text) => page.locator(".outcome:visible", { hasText: text }).waitFor(),
    verdict: () => page.locator(".verdict:visible strong").innerText(),
  };
}

/** For `describe.each`: a name, and what gives the host. */
const PLACES = [
  ["in a browser", () => undefined],
  ["in Excel", () => Object.assign(new ExcelHost(), { calculator })],
];

/** Gives a page that has not loaded yet what the pane stored in its first format. */
const storeReleasedWork = (page) =>
  page.addInitScript((entries) => {
    if (localStorage.length === 0)
      for (const [key, value] of Object.entries(entries)) localStorage.setItem(key, JSON.stringify(value));
  }, require("../release/work-1/storage.json"));

module.exports = { PLACES, storeReleasedWork, usePane };
