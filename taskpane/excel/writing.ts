/** Whether the pane is changing the workbook, so that nothing reads it half made. */

let tasks = 0;

export const isWriting = (): boolean => tasks > 0;

/** `Excel.run`, for a task that adds or removes sheets over several requests. */
export async function writing<Result>(
  task: (context: Excel.RequestContext) => Promise<Result>,
): Promise<Result> {
  tasks++;
  try {
    return await Excel.run(task);
  } finally {
    tasks--;
  }
}
