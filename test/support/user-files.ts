import * as Effect from "effect/Effect";
import { readData, readQuery } from "../../cli/files/user-files.js";

export const queryIn = (file) => Effect.runSync(readQuery(file, () => {}));
export const dataIn = (q, path) => Effect.runSync(readData(q, path, () => {}));
