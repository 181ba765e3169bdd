/** A sparse symmetric matrix that stores each row from its first entry to the diagonal, and is solved as L·D·Lᵀ in place. */

export class Skyline {
  private readonly entries: Float64Array;
  /** Entry (i, j) stands at offsets[i] + j. */
  private readonly offsets: Int32Array;

  /** @param firsts for each row, its first column that may hold an entry */
  constructor(private readonly firsts: Int32Array) {
    this.offsets = new Int32Array(firsts.length);
    let stored = 0;
    firsts.forEach((first, row) => {
      this.offsets[row] = stored - first;
      stored += row - first + 1;
    });
    this.entries = new Float64Array(stored);
  }

  /** How many multiplications `factorise` would take, roughly. */
  static work(firsts: Int32Array): number {
    return firsts.reduce((sum, first, row) => sum + (row - first) ** 2 / 2, 0);
  }

  clear(): void {
    this.entries.fill(0);
  }

  /** In the lower triangle: column ≤ row. */
  add(row: number, column: number, value: number): void {
    this.entries[this.offsets[row] + column] += value;
  }

  at(row: number, column: number): number {
    return column < this.firsts[row] ? 0 : this.entries[this.offsets[row] + column];
  }

  /**
   * Returns whether the matrix is positive definite.
   * @param least a pivot must be above this share of its diagonal entry. Unless it is 0, the share stands in for one that is
   * not, so that `solve` shows how the equations give way.
   */
  factorise(least = 0): boolean {
    const { entries, offsets, firsts } = this;
    let definite = true;
    for (let i = 0; i < firsts.length; i++) {
      const row = offsets[i];
      for (let j = firsts[i] + 1; j < i; j++) {
        const other = offsets[j];
        let sum = 0;
        for (let k = Math.max(firsts[i], firsts[j]); k < j; k++) sum += entries[row + k] * entries[other + k];
        entries[row + j] -= sum;
      }
      const diagonal = entries[row + i];
      for (let j = firsts[i]; j < i; j++) {
        const factor = entries[row + j] / entries[offsets[j] + j];
        entries[row + i] -= factor * entries[row + j];
        entries[row + j] = factor;
      }
      if (entries[row + i] > least * diagonal) continue;
      if (least === 0) return false;
      entries[row + i] = least * (diagonal || 1);
      definite = false;
    }
    return definite;
  }

  /** After `factorise`. */
  solve(right: Float64Array): Float64Array {
    const { entries, offsets, firsts } = this;
    const x = right.slice();
    for (let i = 0; i < x.length; i++)
      for (let j = firsts[i]; j < i; j++) x[i] -= entries[offsets[i] + j] * x[j];
    for (let i = 0; i < x.length; i++) x[i] /= entries[offsets[i] + i];
    for (let i = x.length - 1; i > 0; i--)
      for (let j = firsts[i]; j < i; j++) x[j] -= entries[offsets[i] + j] * x[i];
    return x;
  }
}
