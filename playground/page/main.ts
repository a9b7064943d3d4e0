/** Keeps the address, the form and the result in step. */

import { fragmentOf, trialFrom } from "../../queries/model/trial.js";
import { byId, element } from "./dom.js";
import { Form } from "./form.js";
import { Runner } from "./runner.js";

/** How long typing must pause before the texts are read and the address is written. */
const PAUSE_MS = 350;

const menu = element("#menu", HTMLSelectElement);
const result = byId("result");
const runner = new Runner();
const reader = new Runner();
const form = new Form(edited, chosen);
let pause: ReturnType<typeof setTimeout> | undefined;

/** `spoken` is for screen readers alone, as the result shows it. */
function tell(status: string, spoken = ""): void {
  byId("status").textContent = status;
  byId("spoken").textContent = spoken;
  byId("cancel").setAttribute("aria-disabled", String(!runner.isBusy));
}

function remember(): void {
  const fragment = fragmentOf(form.trial);
  history.replaceState(null, "", `#${fragment}`);
  menu.value = [...menu.options].some(({ value }) => value === fragment) ? fragment : "";
}

/** What is shown, and what is under way, is about other texts from now on. */
function outdate(): void {
  clearTimeout(pause);
  runner.cancel();
  reader.cancel();
  result.classList.add("stale");
}

function run(): void {
  outdate();
  const start = performance.now();
  runner.start({ trial: form.trial, onlyRead: false }, ({ headline, markup, faults }) => {
    result.innerHTML = markup;
    result.classList.remove("stale");
    form.mark(faults);
    const seconds = ((performance.now() - start) / 1000).toFixed(1);
    tell(markup === "" ? headline : `Done in ${seconds} s.`, headline);
  });
  tell("Running…");
}

function chosen(): void {
  remember();
  run();
}

function edited(): void {
  outdate();
  tell("Edited; run it again.");
  pause = setTimeout(() => {
    remember();
    reader.start({ trial: form.trial, onlyRead: true }, ({ faults }) => form.mark(faults));
  }, PAUSE_MS);
}

function cancel(): void {
  if (!runner.isBusy) return;
  runner.cancel();
  result.replaceChildren();
  tell("Cancelled, with no verdict.");
}

function openAddress(): void {
  const firstExample = element("#menu optgroup option", HTMLOptionElement).value;
  form.trial = trialFrom(new URLSearchParams(location.hash.slice(1) || firstExample));
  chosen();
}

menu.addEventListener("change", () => {
  location.hash = menu.value;
});
byId("run").addEventListener("click", chosen);
byId("cancel").addEventListener("click", cancel);
addEventListener("hashchange", openAddress);
addEventListener("keydown", (event) => {
  if (event.key === "Escape") cancel();
  if (event.key !== "Enter" || !(event.ctrlKey || event.metaKey)) return;
  event.preventDefault();
  chosen();
});
openAddress();
