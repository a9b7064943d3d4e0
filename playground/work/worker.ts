import type { Request } from "../messages.js";
import { respond } from "./respond.js";

addEventListener("message", ({ data }: MessageEvent<Request>) => postMessage(respond(data)));
