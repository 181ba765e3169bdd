/** The command's line of progress. Its table comes through a named pipe, so that the test decides how long it takes. */
const { execFileSync, spawn } = require("node:child_process");
const { once } = require("node:events");
const { writeFile } = require("node:fs/promises");
const { setTimeout: pause } = require("node:timers/promises");
const { COMMAND, useCommand } = require("../support/command");
const { TOOLS, describeWith } = require("../support/tools");

const ERASE = "\r\x1b[K";

describeWith(["Python"], "a long command", () => {
  const { at } = useCommand();

  /** Resolves to all that it printed. */
  async function run(start, isLongEnough) {
    execFileSync("mkfifo", [at("a.csv")]);
    const [program, ...args] = [
      ...start,
      process.execPath,
      COMMAND,
      "schedule",
      "member",
      at("a.csv"),
      "-o",
      at("b.csv"),
    ];
    const command = spawn(program, args);
    let said = "";
    for (const stream of [command.stdout, command.stderr]) stream.on("data", (text) => (said += text));
    const started = Date.now();
    while (!isLongEnough(said, Date.now() - started)) {
      if (command.exitCode !== null) throw new Error(said);
      await pause(50);
    }
    await writeFile(at("a.csv"), "Member,b,h,l_ef,My\nB1,140,360,100,10");
    await once(command, "close");
    return said;
  }

  test("shows on a terminal that it is at work, and erases that before its result", async () => {
    const terminal = [TOOLS.Python, "-c", "import pty, sys; pty.spawn(sys.argv[1:])"];
    const lines = (await run(terminal, (said) => said.includes("Working…"))).split(ERASE);
    expect([lines[0], lines[1], lines.at(-1)]).toEqual([
      "",
      expect.stringMatching(/^Working… \d+ s$/),
      expect.stringMatching(/^(?![^]*Working)[^]*OK/),
    ]);
  });

  test("prints none into a file or a pipe", async () => {
    expect(await run([], (_, ms) => ms > 3000)).toMatch(/^(?![^]*Working)[^]*OK/);
  });
});
