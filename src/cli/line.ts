/** The line of progress, which two threads share. */
import { writeSync } from "node:fs";

const [STATE, PERCENT] = [0, 1];
const [EMPTY, DRAWING, DRAWN, ENDED] = [0, 1, 2, 3];

const [STDERR, ERASE] = [2, "\r\x1b[K"];

export class Line {
  constructor(readonly shared = new Int32Array(new SharedArrayBuffer(8))) {}

  get percent(): number {
    return Atomics.load(this.shared, PERCENT);
  }

  set percent(percent: number) {
    if (percent > this.percent) Atomics.store(this.shared, PERCENT, percent);
  }

  /** Does nothing once the line has ended. */
  draw(text: string): void {
    if (this.claim(DRAWING) === ENDED) return;
    try {
      writeSync(STDERR, ERASE + text);
    } finally {
      Atomics.store(this.shared, STATE, DRAWN);
    }
  }

  end(): void {
    if (this.claim(ENDED) === DRAWN) writeSync(STDERR, ERASE);
  }

  /** Waits while the other thread draws. Returns the state that it found. */
  private claim(state: number): number {
    for (;;) {
      const found = [EMPTY, DRAWN].find(
        (idle) => Atomics.compareExchange(this.shared, STATE, idle, state) === idle,
      );
      if (found !== undefined) return found;
      if (Atomics.load(this.shared, STATE) === ENDED) return ENDED;
    }
  }
}
