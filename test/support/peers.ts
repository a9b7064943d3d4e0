import { startPeer } from "../../check/crosscheck/peers.js";
import { installedVersion } from "../../cli/files/installed-engines.js";

export const installedPeer = (engine) => startPeer(engine, installedVersion(engine));
