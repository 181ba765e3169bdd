/** help.js: the search of the help page. The page has every text that it shows. */
import type { Found } from "../src/search/search";

const MOST_LISTED = 15;

const field = document.querySelector("input") as HTMLInputElement;
const results = document.getElementById("found") as HTMLElement;
const status = results.querySelector("p") as HTMLElement;

function entryOf({ id, kind, titles }: Found): Node {
  const listed = document.querySelector(`nav a[href="#${id}"]`)?.parentElement;
  if (kind === "function" && listed) return listed.cloneNode(true);
  const [item, link] = [document.createElement("li"), document.createElement("a")];
  link.href = `taskpane.html#sheets/${id}`;
  link.textContent = titles[document.documentElement.lang as keyof Found["titles"]];
  item.append(link);
  return item;
}

field.addEventListener("input", async () => {
  const { search } = await import(/* webpackChunkName: "search" */ "../src/search/search");
  for (const part of results.querySelectorAll<HTMLElement>("[data-kind]")) {
    const found = search(field.value, part.dataset.kind as Found["kind"]).slice(0, MOST_LISTED);
    part.querySelector("ul")?.replaceChildren(...found.map(entryOf));
    part.hidden = found.length === 0;
  }
  status.textContent = results.querySelector("li") ? "" : (status.dataset.none ?? "");
  results.hidden = field.value.trim() === "";
});
