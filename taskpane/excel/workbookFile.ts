/** The open workbook as a file, and a file as a new workbook. */
import { Refusal } from "../../src/rules/kit/refusal";
import { t } from "../../src/rules/kit/text";
import { LARGEST_FILE, tooLarge } from "../../src/xlsx/package/zip";

const SLICE = 4 * 2 ** 20;

const promised = <Result>(ask: (answer: (result: Office.AsyncResult<Result>) => void) => void) =>
  new Promise<Result>((resolve, reject) =>
    ask(({ status, value, error }) =>
      `${status}` === "succeeded"
        ? resolve(value)
        : reject(
            new Refusal(
              t`Excel did not hand over the workbook: ${error.message} Save it, and choose the file here.`,
            ),
          ),
    ),
  );

export async function openWorkbook(): Promise<{ name: string; file: Uint8Array }> {
  const { document } = Office.context;
  const handle = await promised<Office.File>((answer) =>
    document.getFileAsync(Office.FileType.Compressed, { sliceSize: SLICE }, answer),
  );
  try {
    if (handle.size > LARGEST_FILE * 1e6) throw tooLarge();
    const file = new Uint8Array(handle.size);
    for (let index = 0, at = 0; index < handle.sliceCount; index++) {
      const { data } = await promised<Office.Slice>((answer) => handle.getSliceAsync(index, answer));
      file.set(data, at);
      at += data.length;
    }
    return { name: document.url?.split("?")[0].split(/[\\/]/).at(-1) || t`Workbook`, file };
  } finally {
    handle.closeAsync();
  }
}

export async function openAsWorkbook(file: Uint8Array): Promise<void> {
  const pieces: string[] = [];
  for (let at = 0; at < file.length; at += 0x8000)
    pieces.push(String.fromCharCode(...file.subarray(at, at + 0x8000)));
  await Excel.createWorkbook(btoa(pieces.join("")));
}
