export const RESULTS_FILE = "results.json";

/** Paths inside the folder, and their contents. */
export type Files = ReadonlyMap<string, string>;
