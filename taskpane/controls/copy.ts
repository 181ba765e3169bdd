/** Puts a text on the clipboard. The frame of Excel on the web may refuse the newer way. */
import { Refusal } from "../../src/rules/kit/refusal";
import { t } from "../../src/rules/kit/text";

/** Neither way worked: the pane shows the text, for the user to copy. */
export class NotCopied extends Refusal {
  constructor(readonly text: string) {
    super(t`The clipboard cannot be used from here. Select the text below and copy it.`);
  }
}

function copiedByCommand(types: Readonly<Record<string, string>>): boolean {
  let handed = false;
  const hand = (event: ClipboardEvent) => {
    for (const [type, content] of Object.entries(types)) event.clipboardData?.setData(type, content);
    handed = event.clipboardData !== null;
    event.preventDefault();
  };
  // Safari copies only while something is selected.
  const [focused, field] = [document.activeElement, document.createElement("textarea")];
  Object.assign(field, { value: types["text/plain"], readOnly: true, className: "unseen" });
  document.body.append(field);
  field.select();
  document.addEventListener("copy", hand);
  try {
    return document.execCommand("copy") && handed;
  } catch {
    return false;
  } finally {
    document.removeEventListener("copy", hand);
    field.remove();
    if (focused instanceof HTMLElement) focused.focus();
  }
}

export async function copy(text: string, html?: string): Promise<void> {
  const types = { "text/plain": text, ...(html === undefined ? {} : { "text/html": html }) };
  try {
    if (html === undefined) return await navigator.clipboard.writeText(text);
    const blobs = Object.entries(types).map(([type, content]) => [type, new Blob([content], { type })]);
    await navigator.clipboard.write([new ClipboardItem(Object.fromEntries(blobs))]);
  } catch {
    if (!copiedByCommand(types)) throw new NotCopied(text);
  }
}
