/** ec5 site: the add-in's files, for the address that they will be served from. */
import { existsSync, mkdirSync, readdirSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { NAMESPACE, SITE_URL } from "../generated/product";
import { Refusal } from "../rules/kit/refusal";
import { t } from "../rules/kit/text";
import { shown } from "../rules/kit/value";
import { causeOf, writeWhole } from "./files";
import { EXIT } from "./terminal";

/** Beside lib/, which this is bundled into. */
export const BUILT_SITE = resolve(__dirname, "../dist");

function siteAddress(text: string): string {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (url?.protocol !== "https:" || url.search || url.hash || url.username || url.password)
    throw new Refusal(
      t`--url is ${shown(text)}, but must be an https address without a query, such as https://example.com/ec5.`,
    );
  // Nothing is left that XML or JSON would read otherwise.
  const path = url.pathname
    .replace(/\/*$/, "/")
    .replace(/['&]/g, (sign) => `%${sign.charCodeAt(0).toString(16)}`);
  if (/["'&]/.test(url.host))
    throw new Refusal(
      t`--url is ${shown(text)}, but must be an https address without a query, such as https://example.com/ec5.`,
    );
  return url.origin + path;
}

/** Without what an Excel may reject the whole of the metadata for: ids of two letters, and enums. */
function plainMetadata(json: string): string {
  const whole = JSON.parse(json) as { functions: { id: string }[] };
  const kept = { ...whole, functions: whole.functions.filter(({ id }) => id.length > 2) };
  return JSON.stringify(
    kept,
    (key, value: unknown) => (key === "enums" || key === "customEnumId" ? undefined : value),
    1,
  );
}

export function runSite(options: {
  url: string;
  output: string;
  namespace?: string;
  plain?: boolean;
}): number {
  const address = siteAddress(options.url);
  const namespace = (options.namespace ?? NAMESPACE).toUpperCase();
  if (!/^[A-Z][A-Z0-9]{0,19}$/.test(namespace))
    throw new Refusal(
      t`--namespace is ${shown(namespace)}, but must be up to 20 letters and digits, starting with a letter.`,
    );
  const { output } = options;
  const names = readdirSync(BUILT_SITE);
  const earlierSite = existsSync(join(output, "functions.json")) && existsSync(join(output, "taskpane.html"));
  const taken = names.find((name) => existsSync(join(output, name)));
  if (resolve(output) === BUILT_SITE || (taken && !earlierSite))
    throw new Refusal(
      t`${output} already holds ${taken ?? ""}. Give an empty folder, or that of an earlier site.`,
    );
  try {
    mkdirSync(output, { recursive: true });
  } catch (error) {
    throw new Refusal(t`${output} cannot be written: ${causeOf(error)}.`);
  }
  const named = new RegExp(
    `\\b${NAMESPACE}(?=\\.[A-Z])|(?<=(?:Namespace" DefaultValue|namespace" content)=")${NAMESPACE}`,
    "g",
  );
  for (const name of names) {
    const content = readFileSync(join(BUILT_SITE, name));
    const text =
      /\.(xml|json|html)$/.test(name) &&
      content
        .toString()
        .replace(named, namespace)
        .replaceAll(SITE_URL, () => address);
    const isMetadata = /^functions(\.\w+)?\.json$/.test(name);
    writeWhole(
      join(output, name),
      text ? (options.plain && isMetadata ? plainMetadata(text) : text) : content,
    );
  }
  console.log(t`Wrote the site to ${output}. Serve it at ${address}, and give Excel its manifest.xml.`);
  return EXIT.OK;
}
