/** One workload at one size, in a process of its own: `scaling.js time|memory <name> <rows>` prints the figure. */
const { GCProfiler } = require("node:v8");
const { scheduleCsv } = require("../../src/schedule/csv");
const { schedule } = require("../../src/schedule/schedule");
const { scheduleXlsx } = require("../../src/schedule/xlsx");
const { share } = require("../../src/share");
const { longTruss, tables } = require("../support/frames");
const { beams, beamsCsv, callingBook, ranges, registered } = require("./workloads");

const functions = registered();

/** The smaller number of rows, what makes the input, and what is measured. */
const SCALED = {
  "a range, SCREWPULLOUT": [
    20_000,
    (n) => ranges("SCREWPULLOUT", n),
    (args) => functions.SCREWPULLOUT(...args),
  ],
  "a schedule, CHECK": [20_000, beams, (table) => functions.CHECK([["simple-beam"]], table)],
  "a schedule, CSV to CSV": [20_000, beamsCsv, (file) => scheduleCsv(schedule("simple-beam", file))],
  "a schedule, CSV to live xlsx": [1000, beamsCsv, (file) => scheduleXlsx(schedule("simple-beam", file))],
  Share: [2000, callingBook, share],
};

const truss = (members) => tables(longTruss(members));

const FRAMES = Object.fromEntries(
  ["FRAMEDISPLACEMENTS", "FRAMEFORCES"].map((id) => [
    `a truss, ${id}`,
    [401, truss, (given) => functions[id](...given)],
  ]),
);

const MEASURES = {
  async time(run) {
    const start = performance.now();
    await run();
    return performance.now() - start;
  },
  /** The most that the heap and its buffers hold beyond the input, in MB. */
  async memory(run) {
    const held = ({ usedHeapSize, externalMemory }) => usedHeapSize + externalMemory;
    const profiler = new GCProfiler();
    profiler.start();
    global.gc();
    const result = await run();
    global.gc();
    const [first, ...later] = profiler.stop().statistics;
    const peak = later.reduce((most, { beforeGC }) => Math.max(most, held(beforeGC.heapStatistics)), 0);
    return result && (peak - held(first.afterGC.heapStatistics)) / 1e6;
  },
};

async function main(measure, name, rows) {
  const [, make, run] = SCALED[name] ?? FRAMES[name];
  await run(make(200));
  const input = make(Number(rows));
  console.log(await MEASURES[measure](() => run(input)));
}

if (require.main === module) void main(...process.argv.slice(2));

module.exports = { FRAMES, SCALED };
