import { OF_THE_LANGUAGES } from "./tied/languages.js";
import { OF_THE_REWRITINGS } from "./tied/rewritings.js";
import type { Tied } from "./tied/tied.js";
import { OF_THE_TRANSLATIONS } from "./tied/translations.js";

export const TIED_FUNCTIONS: readonly Tied[] = [...OF_THE_LANGUAGES, ...OF_THE_REWRITINGS, ...OF_THE_TRANSLATIONS];
