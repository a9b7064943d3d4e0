/** What the page and its worker say to each other. */

import type { Pane, Trial } from "../queries/model/trial.js";
import type { Position } from "../src/syntax/text/input-error.js";

export interface Request {
  readonly trial: Trial;
  /** Only look for faults in the texts. */
  readonly onlyRead: boolean;
}

export interface Fault {
  readonly pane: Pane;
  readonly reason: string;
  readonly position?: Position | undefined;
}

export interface Reply {
  /** The verdict in one line. */
  readonly headline: string;
  /** Markup, in which users' text is escaped. */
  readonly markup: string;
  readonly faults: readonly Fault[];
}
