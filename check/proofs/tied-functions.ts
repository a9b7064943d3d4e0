import { OF_THE_LANGUAGES } from "./tied/languages.js";
import { OF_THE_REWRITINGS } from "./tied/rewritings.js";
import { OF_THE_STANDARD } from "./tied/standard.js";
import { TABLE_2_CELLS } from "./tied/table-2.js";
import type { Tied } from "./tied/tied.js";
import { OF_THE_TRANSLATIONS } from "./tied/translations.js";

export const TIED_FUNCTIONS: readonly Tied[] = [
  ...OF_THE_LANGUAGES,
  ...OF_THE_REWRITINGS,
  ...OF_THE_TRANSLATIONS,
  ...OF_THE_STANDARD,
  TABLE_2_CELLS,
];
