/** One pane: a CodeMirror editor, its label, and the message under it. */

import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { bracketMatching, syntaxHighlighting } from "@codemirror/language";
import type { Diagnostic } from "@codemirror/lint";
import { setDiagnostics } from "@codemirror/lint";
import type { Extension, Text } from "@codemirror/state";
import { Compartment } from "@codemirror/state";
import { EditorView, highlightSpecialChars, keymap, lineNumbers } from "@codemirror/view";
import { classHighlighter } from "@lezer/highlight";
import type { Pane } from "../../queries/model/trial.js";
import type { Fault } from "../messages.js";
import { byId } from "./dom.js";

/** The word at the position, or the whole line if there is no column. */
function diagnosticsOf(doc: Text, { position, reason }: Fault): Diagnostic[] {
  if (position === undefined) return [];
  const line = doc.line(Math.min(Math.max(position.line, 1), doc.lines));
  const from = Math.min(line.from + (position.column ?? 1) - 1, line.to);
  const word = /^(?:[\w?$:]+|.)?/u.exec(doc.sliceString(from, line.to))?.[0] ?? "";
  return [{ from, to: position.column ? from + word.length : line.to, severity: "error", message: reason }];
}

function faultText({ position, reason }: Fault): string {
  if (position === undefined) return reason;
  return `Line ${position.line}${position.column ? `, column ${position.column}` : ""}: ${reason}`;
}

export class Editor {
  private readonly view: EditorView;
  private readonly language = new Compartment();

  constructor(
    readonly pane: Pane,
    onEdit: () => void,
  ) {
    this.view = new EditorView({
      parent: byId(`${pane}-editor`),
      extensions: [
        lineNumbers(),
        history(),
        bracketMatching(),
        highlightSpecialChars(),
        syntaxHighlighting(classHighlighter),
        this.language.of([]),
        keymap.of([...defaultKeymap.filter(({ key }) => key !== "Mod-Enter"), ...historyKeymap]),
        EditorView.lineWrapping,
        EditorView.contentAttributes.of({ "aria-labelledby": `${pane}-label`, "aria-describedby": `${pane}-fault` }),
        EditorView.updateListener.of(({ docChanged }) => docChanged && onEdit()),
      ],
    });
  }

  get text(): string {
    return this.view.state.doc.toString();
  }

  set text(insert: string) {
    if (insert !== this.text) this.view.dispatch({ changes: { from: 0, to: this.view.state.doc.length, insert } });
  }

  present(isShown: boolean, label: string, language: Extension): void {
    byId(`${this.pane}-pane`).hidden = !isShown;
    byId(`${this.pane}-label`).textContent = label;
    this.view.dispatch({ effects: this.language.reconfigure(language) });
  }

  /** Marks the first of the faults that is in this pane. */
  mark(faults: readonly Fault[]): void {
    const fault = faults.find(({ pane }) => pane === this.pane);
    const { state } = this.view;
    this.view.dispatch(setDiagnostics(state, fault ? diagnosticsOf(state.doc, fault) : []));
    byId(`${this.pane}-fault`).textContent = fault ? faultText(fault) : "";
  }
}
