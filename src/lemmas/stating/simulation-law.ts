import type { Reading } from "../../simulations/reading.js";
import type { Simulation } from "../../simulations/simulation.js";
import { type Law, type LawDefinition, law } from "./law.js";
import type { Statement } from "./statement.js";
import { simulates } from "./statement.js";

/** Definition 2.3, for one query. */
export const simulating =
  <S, T>(triple: (reading: Reading) => Simulation<S, T>) =>
  (reading: Reading): ((q: S) => Statement) => {
    const simulation = triple(reading);
    return (q) => simulates(simulation, q);
  };

/** The same for all queries of a domain. */
export const simulationLaw = <S, T>(
  triple: (reading: Reading) => Simulation<S, T>,
  over: Omit<LawDefinition<S>, "name" | "states"> & { readonly name?: string },
): Law => law({ name: "simulation", ...over, states: simulating(triple) });
