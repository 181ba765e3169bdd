/** Whether the pane is changing the workbook, so that nothing reads it half made. */

let [begun, ended] = [0, 0];

export const isWriting = (): boolean => begun > ended;

/** Goes up whenever the pane changes the workbook. */
export const writings = (): number => begun;

/** `Excel.run`, for a task that changes the workbook over several requests. */
export async function writing<Result>(
  task: (context: Excel.RequestContext) => Promise<Result>,
): Promise<Result> {
  begun++;
  try {
    return await Excel.run(task);
  } finally {
    ended++;
  }
}
