/** The choices and the three editors, as one trial. */

import type { Trial } from "../../queries/model/trial.js";
import { PANES, panesOf, trialFrom } from "../../queries/model/trial.js";
import type { Fault } from "../messages.js";
import { byId, element } from "./dom.js";
import { Editor } from "./editor.js";
import { LOOKS } from "./languages.js";

const CHOICES = ["task", "notation", "as", "to", "reading"] as const;

const select = (name: string): HTMLSelectElement => element(`select[name="${name}"]`, HTMLSelectElement);

export class Form {
  private readonly editors: readonly Editor[];
  private isFilling = false;

  constructor(onEdit: () => void, onChoice: () => void) {
    this.editors = PANES.map((pane) => new Editor(pane, () => this.isFilling || onEdit()));
    for (const name of CHOICES) {
      select(name).addEventListener("change", () => {
        this.arrange();
        onChoice();
      });
    }
  }

  get trial(): Trial {
    const choices = CHOICES.map((name): [string, string] => [name, select(name).value]);
    return trialFrom(new Map([...choices, ...this.editors.map(({ pane, text }): [string, string] => [pane, text])]));
  }

  set trial(trial: Trial) {
    this.isFilling = true;
    for (const editor of this.editors) editor.text = trial[editor.pane];
    this.isFilling = false;
    for (const name of CHOICES) {
      const choice = select(name);
      choice.value = trial[name];
      if (choice.selectedIndex < 0) choice.selectedIndex = 0;
    }
    this.arrange();
  }

  mark(faults: readonly Fault[]): void {
    for (const editor of this.editors) editor.mark(faults);
  }

  /** Shows what the task needs. */
  private arrange(): void {
    const { trial } = this;
    const { task, notation } = trial;
    const { query, data, dataFormat } = LOOKS[notation];
    byId("as-choice").hidden = task !== "compare";
    byId("to-choice").hidden = task !== "translate";
    byId("reading-choice").hidden = task !== "translate";
    const labels = {
      first: task === "compare" ? "First query" : "Query",
      second: "Second query",
      data: `Data${task === "evaluate" ? "" : ", if you like"} (${dataFormat})`,
    };
    for (const editor of this.editors) {
      const { pane } = editor;
      editor.present(panesOf(trial).includes(pane), labels[pane], pane === "data" ? data : query);
    }
  }
}
