/** What the playground is asked, and how an address carries that. */

export const TASKS = ["compare", "duplicates", "evaluate", "translate"] as const;
export const TRIAL_NOTATIONS = ["rq", "pattern", "dl", "ra"] as const;
export const TRIAL_TARGETS = ["datalog", "mra", "sparql", "sql"] as const;
export const PANES = ["first", "second", "data"] as const;

export type Pane = (typeof PANES)[number];

export interface Trial extends Readonly<Record<Pane, string>> {
  readonly task: (typeof TASKS)[number];
  readonly notation: (typeof TRIAL_NOTATIONS)[number];
  readonly to: (typeof TRIAL_TARGETS)[number];
  /** `repaired`, `printed`, or the id of the one finding that is left as printed. */
  readonly reading: string;
  /** Whether a comparison counts copies. */
  readonly as: "bags" | "sets";
}

export const BLANK_TRIAL: Trial = {
  task: "compare",
  notation: "rq",
  to: "datalog",
  reading: "repaired",
  as: "bags",
  first: "",
  second: "",
  data: "",
};

/** The texts that the task reads. */
export const panesOf = ({ task }: Trial): readonly Pane[] =>
  task === "compare" ? PANES : task === "duplicates" ? ["first"] : ["first", "data"];

/** Without its `#`. It leaves out what is as in the blank trial, but for the task. */
export function fragmentOf(trial: Partial<Trial>): string {
  const blank = new Map(Object.entries({ ...BLANK_TRIAL, task: "" }));
  const entries = Object.entries({ ...BLANK_TRIAL, ...trial }).filter(([name, value]) => value !== blank.get(name));
  return new URLSearchParams(entries).toString();
}

/** A choice that is missing or unknown is that of the blank trial. */
export function trialFrom(fields: { get(name: string): unknown }): Trial {
  const text = (name: keyof Trial): string => String(fields.get(name) ?? BLANK_TRIAL[name]);
  const choice = <T extends string>(name: keyof Trial, choices: readonly [T, ...T[]]): T =>
    choices.find((one) => one === text(name)) ?? choices[0];
  return {
    task: choice("task", TASKS),
    notation: choice("notation", TRIAL_NOTATIONS),
    to: choice("to", TRIAL_TARGETS),
    reading: text("reading"),
    as: choice("as", ["bags", "sets"]),
    first: text("first"),
    second: text("second"),
    data: text("data"),
  };
}
