/** taskpane.js: starts the pane alone, and hands it to Excel once Office.js says that it runs there. */
import { render } from "preact";
import { App } from "./App";

const show = (inExcel: boolean, locale = navigator.language) =>
  render(<App inExcel={inExcel} locale={locale} />, document.getElementById("pane") as HTMLElement);

function followOfficeTheme(): void {
  const background = Office.context.officeTheme?.bodyBackgroundColor;
  if (background)
    document.documentElement.dataset.theme = parseInt(background.slice(1, 3), 16) < 128 ? "dark" : "light";
}

// The second click of a double click would land on whatever the first has brought there, such as the next load's Remove.
document.addEventListener(
  "click",
  (event) =>
    event.detail > 1 &&
    (event.target as Element).closest("button:not([data-repeats])") &&
    event.stopPropagation(),
  true,
);

// A long form's main button is many presses of Tab away.
document.addEventListener("keydown", ({ key, ctrlKey, metaKey }) => {
  if (key === "Enter" && (ctrlKey || metaKey))
    document.querySelector<HTMLElement>(".actions .primary:not([hidden] *)")?.click();
});

show(false);

document.addEventListener("DOMContentLoaded", () => {
  if (typeof Office === "undefined") return;
  void Office.onReady(({ host }) => {
    if (host !== Office.HostType.Excel) return;
    followOfficeTheme();
    show(true, Office.context.displayLanguage);
  });
});
