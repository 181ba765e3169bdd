/** ec5 site and ec5 serve. */
const { existsSync, mkdirSync, readdirSync } = require("node:fs");
const { get } = require("node:http");
const { serve } = require("../../src/cli/serve");
const { DIST } = require("../support/addIn");
const { refused, useCommand } = require("../support/command");

const URL_OF_SITE = "https://example.com/tools/ec5";
const { at, ec5, read, write } = useCommand();

test("a site points at its own address alone, and every link leads to a file of it", () => {
  expect(ec5("site", "--url", URL_OF_SITE, "-o", "site").status).toBe(0);
  expect(readdirSync(at("site"))).toEqual(readdirSync(DIST));
  const links = ["manifest.xml", "functions.json", "functions.fi.json"].flatMap((name) =>
    read(`site/${name}`, "utf8").match(/https:[^"#<]*/g),
  );
  expect(links.length).toBeGreaterThan(500);
  expect(
    links.filter(
      (link) =>
        !link.startsWith(`${URL_OF_SITE}/`) || !existsSync(at("site", link.slice(URL_OF_SITE.length))),
    ),
  ).toEqual([]);
  expect(read("site/taskpane.html", "utf8")).toMatch(
    /Content-Security-Policy"\s+content="default-src 'none';(?![^"]*unsafe)/,
  );
  // A site is updated in place.
  expect(ec5("site", "--url", URL_OF_SITE, "-o", "site").status).toBe(0);
});

test("--plain leaves out the ids of two letters and the enums, and nothing else", () => {
  expect(ec5("site", "--url", URL_OF_SITE, "-o", "whole").status).toBe(0);
  expect(ec5("site", "--url", URL_OF_SITE, "-o", "plain", "--plain").status).toBe(0);
  for (const name of ["functions.json", "functions.fi.json"]) {
    const [whole, plain] = ["whole", "plain"].map((folder) => JSON.parse(read(`${folder}/${name}`, "utf8")));
    const lost = whole.functions.filter(({ id }) => !plain.functions.some((other) => other.id === id));
    expect(lost.map(({ id }) => id).sort()).toEqual(["KC", "KH", "KL", "KP", "KR", "KV"]);
    expect(read(`whole/${name}`, "utf8")).toMatch(/"customEnumId"[^]*"enums"/);
    expect(read(`plain/${name}`, "utf8")).not.toMatch(/"customEnumId"|"enums"/);
    expect([plain.allowErrorForDataTypeAny, plain.functions[0].helpUrl]).toEqual([
      true,
      whole.functions[0].helpUrl,
    ]);
  }
});

test.each([
  [["--url", "http://example.com"], /must be an https address/],
  [["--url", "example.com"], /must be an https address/],
  [["--url", "https://example.com/?a=1"], /without a query/],
  [["--url", URL_OF_SITE, "--namespace", "a b"], /letters and digits/],
  [["--url", URL_OF_SITE], /already holds help\.html/],
])("site %j is refused, and no file is touched", (args, message) => {
  mkdirSync(at("site"));
  write("site/help.html", "mine");
  expect(ec5("site", ...args, "-o", "site")).toMatchObject(refused(message));
  expect([readdirSync(at("site")), read("site/help.html", "utf8")]).toEqual([["help.html"], "mine"]);
});

test("the server listens on loopback, serves nothing beside its folder, and says when its port is taken", async () => {
  mkdirSync(at("site"));
  write("site/a.txt", "inside");
  write("b.txt", "beside");
  const server = await serve(at("site"), 0);
  const { address, port } = server.address();
  const status = (path) =>
    new Promise((done) => get({ host: address, port, path }, (answer) => done(answer.resume().statusCode)));
  try {
    expect(address).toBe("127.0.0.1");
    const paths = ["/a.txt", "/../b.txt", "/%2e%2e/b.txt", "/..%5cb.txt", "/%"];
    expect(await Promise.all(paths.map(status))).toEqual([200, 404, 404, 404, 404]);
    expect(ec5("serve", "--port", `${port}`)).toMatchObject(refused(/is in use/));
  } finally {
    server.close();
  }
  expect(ec5("serve", "--port", "http")).toMatchObject(refused(/--port is "http"/));
  expect(ec5("serve", "--port", "0", "--cert", "b.txt", "--key", "b.txt")).toMatchObject(refused(/PEM/));
});
