/** The names of the workbook's sheets, in order. */
export async function tabs(context: Excel.RequestContext): Promise<string[]> {
  const worksheets = context.workbook.worksheets.load("items/name");
  await context.sync();
  return worksheets.items.map(({ name }) => name);
}
