/** Stands in for the pane's worker in Node, which has none. Only what a worker could be sent, and could send, gets through. */
const { serialize } = require("node:v8");
const { JOBS } = require("../../taskpane/work/jobs");

/** Throws on a function, as `postMessage` does. */
function sent(value) {
  serialize(value);
  return value;
}

async function inWorker(progress, name, ...args) {
  progress(0);
  return sent(await JOBS[name](...sent(args)));
}

module.exports = { inWorker };
