/** The thread that draws a command's progress, once the command has taken a while. */
import { workerData } from "node:worker_threads";
import { Line } from "./line";

/** In seconds from the start of the command. */
const PATIENCE = 1.5;

const { shared, label } = workerData as { shared: Line["shared"]; label: string };
const line = new Line(shared);

setInterval(() => {
  const seconds = process.uptime();
  if (seconds > PATIENCE)
    line.draw(`${label} ${line.percent > 0 ? `${line.percent} %, ` : ""}${Math.floor(seconds)} s`);
}, 200);
