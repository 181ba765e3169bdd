/** The parts of an Office file. */
import { buf as crc32 } from "crc-32";
import { unzipSync, zipSync, type UnzipFileInfo } from "fflate";
import { Refusal } from "../../rules/kit/refusal";
import { t } from "../../rules/kit/text";

export type Parts = Map<string, Uint8Array>;

/** In megabytes, unpacked. */
export const LARGEST_FILE = 200;

export const tooLarge = (): Refusal =>
  new Refusal(
    t`The file is larger than ${LARGEST_FILE} MB unpacked, which is the limit. Split it into several.`,
  );

export const damaged = (cause: string): Refusal =>
  new Refusal(t`The file is damaged (${cause}). Open it in Excel, let Excel repair it, and save it again.`);

export const notAWorkbook = (): Refusal =>
  new Refusal(t`The file is not an Excel workbook. It must be an .xlsx or .xlsm file.`);

const startsWith = (file: Uint8Array, ...bytes: number[]) => bytes.every((byte, i) => file[i] === byte);

export const isZip = (file: Uint8Array): boolean => startsWith(file, 0x50, 0x4b, 3, 4);

/** The container of .xls files, and of any encrypted workbook. */
export const isCompound = (file: Uint8Array): boolean => startsWith(file, 0xd0, 0xcf, 0x11, 0xe0);

/** The checksums that the zip's directory lists, in its order. fflate does not check them. */
function listedChecksums(file: Uint8Array, count: number): number[] {
  const view = new DataView(file.buffer, file.byteOffset, file.byteLength);
  const [short, long] = [(at: number) => view.getUint16(at, true), (at: number) => view.getUint32(at, true)];
  let end = file.length - 22;
  while (long(end) !== 0x06054b50) end--;
  const zip64 = end >= 20 && long(end - 20) === 0x07064b50;
  let at = zip64 ? long(long(end - 12) + 48) : long(end + 16);
  return Array.from({ length: count }, () => {
    const checksum = long(at + 16);
    at += 46 + short(at + 28) + short(at + 30) + short(at + 32);
    return checksum;
  });
}

/** Refuses, with the cause, a file that is no sound zip of a size that we take. */
export function unpack(file: Uint8Array): Parts {
  if (isCompound(file)) {
    const encrypted = new TextDecoder("utf-16le").decode(file).includes("EncryptedPackage");
    throw new Refusal(
      encrypted
        ? t`The file is encrypted. In Excel, remove its password or sensitivity label and save a copy.`
        : t`The file is in the old .xls format. Save it from Excel as .xlsx.`,
    );
  }
  if (!isZip(file)) throw notAWorkbook();
  try {
    // The sizes are read from the directory, before anything is unpacked.
    const listed: UnzipFileInfo[] = [];
    let size = 0;
    unzipSync(file, {
      filter(entry) {
        size += Math.max(entry.originalSize, entry.size) + 100;
        if (size > LARGEST_FILE * 1e6) throw tooLarge();
        return listed.push(entry) < 0;
      },
    });
    const parts = new Map(Object.entries(unzipSync(file)));
    const checksums = listedChecksums(file, listed.length);
    const broken = listed.find(({ name }, i) => crc32(parts.get(name) as Uint8Array) >>> 0 !== checksums[i]);
    if (broken) throw damaged(broken.name);
    // Some zip programs on Windows write paths with backslashes.
    return new Map(
      [...parts].map(([name, part]) => [name.replaceAll("\\", "/").replace(/^\.?\//, ""), part]),
    );
  } catch (error) {
    throw error instanceof Refusal ? error : damaged((error as Error).message);
  }
}

/** With a fixed date, so that the same parts make the same file. */
export const pack = (parts: Parts): Uint8Array =>
  zipSync(Object.fromEntries(parts), { level: 3, mtime: new Date(2000, 0, 1) });

/** A part from pieces of text, which together may be longer than a string can be. */
export function encoded(pieces: Iterable<string>): Uint8Array {
  const part = new PartWriter();
  for (const piece of pieces) part.write(piece);
  return part.bytes();
}

export class PartWriter {
  private readonly chunks: Uint8Array[] = [];
  private text = "";

  write(piece: string): void {
    this.text += piece;
    if (this.text.length > 1e5) this.flush();
  }

  bytes(): Uint8Array {
    this.flush();
    const whole = new Uint8Array(this.chunks.reduce((sum, { length }) => sum + length, 0));
    this.chunks.reduce((at, chunk) => (whole.set(chunk, at), at + chunk.length), 0);
    return whole;
  }

  private flush(): void {
    this.chunks.push(new TextEncoder().encode(this.text));
    this.text = "";
  }
}
