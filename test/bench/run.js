/** npm run bench: every target of docs/performance.md, as a ratio in one run. It exits 1 if one is missed. */
const assert = require("node:assert");
const { execFileSync } = require("node:child_process");
const { join } = require("node:path");
const { check, newDesign, size } = require("../..");
const { TEMPLATE_RULES } = require("../../src/checking/catalogue");
const { SIZINGS } = require("../../src/generated/sizings");
const { schedule } = require("../../src/schedule/schedule");
const { scheduleXlsx } = require("../../src/schedule/xlsx");
const { portableWorkbook } = require("../../src/xlsx/portable");
const { FULLEST } = require("../support/beams");
const { COMMAND } = require("../support/command");
const { scriptSizes } = require("../support/scriptSizes");
const bare = require("./bare");
const { trussSolvers } = require("./frames");
const { recalculation } = require("./libreOffice");
const { sizedInPane } = require("./pane");
const { FRAMES, SCALED } = require("./scaling");
const { beams, beamsCsv, ranges, registered } = require("./workloads");

const functions = registered();
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
const short = (number) => Number(number.toPrecision(3));

function timed(run) {
  const start = performance.now();
  run();
  return performance.now() - start;
}

/** The median time of each, taken in turns so that they share the machine's moods. */
function race(rounds, ...runs) {
  const times = Array.from({ length: rounds }, () => runs.map(timed));
  return runs.map((_, i) => median(times.map((round) => round[i])));
}

function report(what, figure, sign, target, detail) {
  const met = sign === "≤" ? figure <= target : figure >= target;
  if (!met) process.exitCode = 1;
  console.log(
    `${met ? "met   " : "MISSED"} ${what.padEnd(52)} ${`${short(figure)} ${sign} ${target}`.padEnd(14)} ${detail}`,
  );
}

function againstBareLoops() {
  const all = Object.entries(bare).map(([id, loop]) => ({ id, loop, args: ranges(id, 100_000) }));
  // Each runs before any is timed, as in a workbook that calls several functions.
  for (const { id, loop, args } of all) {
    const [ours, theirs] = [functions[id](...args), loop(...args)];
    assert(
      theirs.every(([value], i) => Math.abs(ours[i][0] / value - 1) < 1e-9),
      `${id} differs from its loop`,
    );
  }
  for (const { id, loop, args } of all) {
    const [ours, theirs] = race(
      41,
      () => functions[id](...args),
      () => loop(...args),
    );
    report(`${id}, times a bare loop`, ours / theirs, "≤", 3, `${short(ours)} ms, ${short(theirs)} ms`);
  }
}

/** The collector is made to run often, so that the peak is what is needed and not what it let pile up. */
const MEASURES = {
  time: { unit: "ms", runs: 3, flags: [] },
  memory: {
    unit: "MB",
    runs: 1,
    flags: ["--expose-gc", "--heap-growing-percent=10", "--max-semi-space-size=2"],
  },
};

function tenTimesTheRows(workloads = SCALED, target = 12) {
  for (const [name, [rows]] of Object.entries(workloads)) {
    for (const [measure, { unit, runs, flags }] of Object.entries(MEASURES)) {
      const [few, many] = [rows, 10 * rows].map((count) => {
        const args = [...flags, "--require", "tsx/cjs", join(__dirname, "scaling.js"), measure, name, count];
        return median(Array.from({ length: runs }, () => Number(execFileSync(process.execPath, args))));
      });
      const detail = `${short(few)} ${unit} for ${rows} rows, ${short(many)} ${unit}`;
      report(`${name}, ${measure} for 10 × rows`, many / few, "≤", target, detail);
    }
  }
}

async function againstLibreOffice() {
  const table = beams(10_000);
  const checked = () => functions.CHECK([["simple-beam"]], table);
  const [ours] = race(9, checked);
  const file = await scheduleXlsx(schedule("simple-beam", beamsCsv(10_000)));
  const { ms, passing } = recalculation(file);
  assert.equal(passing, checked().filter((row) => row.at(-2) === "OK").length);
  report("CHECK of 10,000 rows, times faster", ms / ours, "≥", 50, `${short(ours)} ms, ${short(ms)} ms`);
}

function sizing() {
  const ratios = TEMPLATE_RULES.map(({ sheet: { id } }) => {
    // The second is as long as the standard one, but of sections so small that most searches run to its end.
    const lists = [undefined, "60..95/5 x 100..305/5"];
    const searches = lists.map((sections) => () => {
      try {
        size(id, {}, sections);
      } catch (error) {
        if (error.name !== "Refusal") throw error;
      }
    });
    const [checks, ...times] = race(5, () => Array.from({ length: 100 }, () => check(id)), ...searches);
    return { id, ms: Math.max(...times), ratio: (100 * Math.max(...times)) / checks };
  });
  const [{ id, ms, ratio }] = ratios.sort((a, b) => b.ratio - a.ratio);
  report("sizing, in single checks", ratio, "≤", 2000, `the slowest is ${id}, ${short(ms)} ms`);
}

/** Each sheet from its new design, and from its example with the forces worked out where it can be. */
function sizingFromLoads() {
  const designs = TEMPLATE_RULES.filter(({ sheet }) => sheet.id in SIZINGS).flatMap(
    ({ sheet: { id }, parameters }) => [
      [id, newDesign(id)],
      ...(parameters.some(({ key }) => key === "forces") ? [[id, { forces: "loads" }]] : []),
    ],
  );
  const ratios = designs.map(([id, inputs]) => {
    const [checks, ms] = race(
      5,
      () => Array.from({ length: 50 }, () => check(id, inputs)),
      () => size(id, inputs),
    );
    return { id, ms, ratio: (50 * ms) / checks };
  });
  const [{ id, ms, ratio }] = ratios.sort((a, b) => b.ratio - a.ratio);
  report("sizing from loads, in its own checks", ratio, "≤", 300, `the slowest is ${id}, ${short(ms)} ms`);
}

async function pane() {
  const rounds = await sizedInPane("truss", {}, 7);
  const [longest, whole] = ["longest", "whole"].map((key) => median(rounds.map((round) => round[key])));
  const detail = `${short(longest)} ms of ${short(whole)} ms`;
  report("the page's longest task, of sizing the truss", longest / whole, "≤", 0.05, detail);
}

function start() {
  const command =
    (...args) =>
    () =>
      execFileSync(process.execPath, [COMMAND, ...args]);
  const [beam, nothing] = race(21, command("check", "beam"), command("eval", "1+1"));
  report(
    "ec5 check beam, times ec5 eval 1+1",
    beam / nothing,
    "≤",
    1.5,
    `${short(beam)} ms, ${short(nothing)} ms`,
  );
}

async function continuousBeam() {
  const repeated = (count, run) => () => Array.from({ length: count }, run);
  const [beamChecks, memberChecks, sized] = race(
    21,
    repeated(20, () => check("beam", FULLEST)),
    repeated(1000, () => check("member")),
    () => size("beam", FULLEST),
  );
  const [ours, member] = [beamChecks / 20, memberChecks / 1000];
  report(
    "the fullest beam, in checks of member",
    ours / member,
    "≤",
    300,
    `${short(ours)} ms, ${short(member)} ms`,
  );
  report("sizing it, in its own checks", sized / ours, "≤", 500, `${short(sized)} ms`);
  const { ms, passing } = recalculation(await portableWorkbook([{ id: "beam", inputs: FULLEST }]));
  const { verdict, checks } = check("beam", FULLEST);
  assert.equal(passing, checks.filter(({ passed }) => passed).length + (verdict === "OK"));
  report("the same against LibreOffice, times faster", ms / ours, "≥", 50, `${short(ms)} ms`);
}

function planeFrame() {
  const { given, ours, dense } = trussSolvers(401);
  assert(Math.abs(ours() / dense() - 1) < 1e-8, "the two solvers differ");
  const repeated = (run) => () => Array.from({ length: 20 }, run);
  const [solved, called, theirs] = race(
    21,
    repeated(ours),
    repeated(() => functions.FRAMEDISPLACEMENTS(...given)),
    dense,
  );
  const detail = `${short(solved / 20)} ms, ${short(theirs)} ms; from the cells ${short(called / 20)} ms`;
  report("a truss of 400 members, times faster than dense", (20 * theirs) / solved, "≥", 20, detail);
  tenTimesTheRows(FRAMES, 15);
}

function bundle() {
  const { functions, start, largest } = scriptSizes();
  report("functions.js, KB gzipped", functions, "≤", 250, "");
  report("the pane's other scripts at its start, KB gzipped", start, "≤", 100, "");
  report("the largest script, KB gzipped", largest.size, "≤", 400, largest.name);
}

const PARTS = {
  againstBareLoops,
  sizing,
  sizingFromLoads,
  pane,
  start,
  continuousBeam,
  planeFrame,
  bundle,
  tenTimesTheRows,
  againstLibreOffice,
};

async function main(wanted = "") {
  for (const [name, part] of Object.entries(PARTS)) if (name.includes(wanted)) await part();
}
void main(process.argv[2]);
