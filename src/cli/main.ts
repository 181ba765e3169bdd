/** The ec5 command. */
import { Command, CommanderError } from "commander";
import { createSecureContext } from "node:tls";
import { NAMESPACE, SITE_URL, VERSION } from "../generated/product";
import { LANGUAGES, useLanguage } from "../language";
import { accept } from "../rules/kit/accept";
import { Refusal } from "../rules/kit/refusal";
import { t, type Language } from "../rules/kit/text";
import { runCheck, runEval, runList, runSize } from "./calculate";
import { readInput } from "./files";
import { showProgress } from "./progress";
import { isProject, runProject, runProjectCheck } from "./project";
import { runSchedule } from "./schedule";
import { serve, servedText } from "./serve";
import { BUILT_SITE, runSite } from "./site";
import { EXIT } from "./terminal";
import { runShare, runWorkbook } from "./write";

/** Not 1, which says that a check failed. */
const EXIT_DEFECT = 3;

const exitWith =
  <Args extends unknown[]>(run: (...args: Args) => number | Promise<number>) =>
  async (...args: Args) => {
    showProgress();
    process.exitCode = await run(...args);
  };

async function runServe({ port, cert, key }: { port: string; cert?: string; key?: string }): Promise<number> {
  const number = accept(
    "--port",
    { kind: "number", unit: "", min: 0, open: false, max: 65535, whole: true },
    port,
  ) as number;
  const certificate =
    cert && key ? { cert: Buffer.from(readInput(cert)), key: Buffer.from(readInput(key)) } : undefined;
  try {
    if (cert || key) createSecureContext(certificate ?? { cert: "-" });
  } catch {
    throw new Refusal(t`--cert and --key must be a certificate and its key, both in PEM.`);
  }
  console.log(servedText(await serve(BUILT_SITE, number, certificate), certificate !== undefined));
  return EXIT.OK;
}

const repeated = (value: string, earlier: string[] = []) => [...earlier, value];
const SET = ["--set <key=value>", "change an input; may be repeated", repeated] as const;
const NEW = ["--new", "start from a new design, in place of the worked example"] as const;
const OUTPUT = "-o, --output <file>";

const program = new Command("ec5")
  .description("Timber design to Eurocode 5 with the Finnish annexes")
  .version(VERSION)
  .showHelpAfterError("See ec5 --help.")
  .exitOverride()
  .hook("preAction", (_, command) =>
    useLanguage(accept("--lang", { kind: "word", words: LANGUAGES }, command.opts().lang) as Language),
  );

const command = (name: string, description: string) =>
  program.command(name).description(description).option("--lang <language>", "en or fi", "en");

command("eval", "print the value of a formula")
  .argument("<formula>", `such as '=${NAMESPACE}.KMOD("GL30c",1,"medium")'`)
  .option("--explain", "print the working first")
  .action(exitWith(runEval));

command("list", "list the templates and functions, or one template's inputs")
  .argument("[id]", "a template")
  .option(...NEW)
  .action(exitWith(runList));

command(
  "check",
  "print a template's checks or a project's summary; exits 0 for OK, 1 for FAIL and 2 for bad input",
)
  .argument("<id>", "a template; or a project: hall, house, a .json file or a workbook")
  .option(...NEW)
  .option(...SET)
  .option("--json", "print the inputs and every step as JSON")
  .action(exitWith((id: string, options) => (isProject(id) ? runProjectCheck : runCheck)(id, options)));

command("size", "find the least timber or the fewest fasteners that pass; exits 1 if nothing does")
  .argument("<id>", "a template")
  .option(...NEW)
  .option(...SET)
  .option("--sections <list>", 'in place of the standard ones, such as "90 115 x 180..900/45; 140 x 360"')
  .option("--json", "print the result as JSON")
  .action(exitWith(runSize));

command("schedule", "check a table of members; exits as check does for the worst")
  .argument("<id>", "a template")
  .argument("<table>", "a .csv or .xlsx file whose header names inputs")
  .requiredOption(OUTPUT, "the .xlsx or .csv file to write")
  .option(
    "--map <column=input>",
    "what a column means, as P=N, FX=-N, M3=My or Cost=ignore; may be repeated",
    repeated,
  )
  .option(SET[0], "an input for every row; may be repeated", repeated)
  .option(
    "--sheet <name>",
    "a worksheet to read, in place of all that hold members; may be repeated",
    repeated,
  )
  .action(exitWith(runSchedule));

command("workbook", "write a workbook that needs no add-in, one sheet a template")
  .argument("<id...>", "templates, all, or validation")
  .requiredOption(OUTPUT, "the .xlsx file to write")
  .option(...NEW)
  .option(...SET)
  .option("--project <text>", "for the top of each sheet")
  .option("--author <text>", "likewise")
  .option("--checker <text>", "likewise")
  .option("--date <text>", "likewise; today if omitted")
  .action(exitWith(runWorkbook));

command("project", "write a whole building as one linked workbook that needs no add-in")
  .argument("<project>", "hall, house or a .json file")
  .requiredOption(OUTPUT, "the .xlsx file to write, or a .json file for an example's description")
  .option(SET[0], "change an input, as s_k=3 or purlin.h=405; may be repeated", repeated)
  .option("--project <text>", "for the cover")
  .option("--revision <text>", "likewise")
  .option("--author <text>", "likewise")
  .option("--checker <text>", "likewise")
  .option("--date <text>", "likewise; today if omitted")
  .action(exitWith(runProject));

command("share", "write a copy of a workbook that needs no add-in; exits 1 if a call stays")
  .argument("<workbook>", "an .xlsx or .xlsm file, or a template")
  .requiredOption(OUTPUT, "the copy to write")
  .option("--namespace <name>", "that of your add-in, if it was deployed under another")
  .action(exitWith(runShare));

command("site", "write the add-in's files and manifest for a web address")
  .requiredOption("--url <address>", "where they will be served, such as https://example.com/ec5")
  .requiredOption("-o, --output <folder>", "the folder to write")
  .option("--namespace <name>", `in place of ${NAMESPACE}`)
  .option("--plain", "leave out the two-letter names and the lists of words, for an Excel that rejects them")
  .action(exitWith(runSite));

command("serve", "serve the pane to this machine alone")
  .option("--port <number>", "0 for any that is free", process.env.PORT || new URL(SITE_URL).port)
  .option("--cert <file>", "a certificate for localhost, since Excel needs https")
  .option("--key <file>", "its key")
  .action(exitWith(runServe));

// A reader such as `head` may stop listening.
process.stdout.on("error", () => process.exit(process.exitCode));

program.parseAsync().catch((error: unknown) => {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode && EXIT["CHECK INPUT"];
    return;
  }
  console.error(error instanceof Refusal ? error.message : error);
  process.exitCode = error instanceof Refusal ? EXIT["CHECK INPUT"] : EXIT_DEFECT;
});
