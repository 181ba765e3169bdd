/** Corrects what hucre writes otherwise than a spreadsheet needs it. */
import { encoded, pack, unpack } from "./package/zip";

const MENDS: readonly (readonly [part: RegExp, from: RegExp, to: string])[] = [
  // A line is not said to be straight, and every kink and jump would be rounded off.
  [/^xl\/charts\/chart\d+\.xml$/, /<\/c:yVal>/g, '$&<c:smooth val="0"/>'],
  // By the schema, a font's size comes before its colour.
  [/^xl\/styles\.xml$/, /(<color [^>]*\/>)(<sz [^>]*\/>)/g, "$2$1"],
];

export function mended(file: Uint8Array): Uint8Array {
  const parts = unpack(file);
  for (const [name, part] of parts) {
    const [, from, to] = MENDS.find(([pattern]) => pattern.test(name)) ?? [];
    if (from && to) parts.set(name, encoded([new TextDecoder().decode(part).replace(from, to)]));
  }
  return pack(parts);
}
