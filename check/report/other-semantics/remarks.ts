/** Our reading of some witnesses on the what-if page. A remark is shown only while its claim has a witness. */
import type { Column } from "../../results/what-if.js";

export interface Remark {
  readonly semantics: string;
  readonly claim: string;
  readonly text: string;
}

export const REMARKS: readonly Remark[] = [];

export const remarksOn = ({ name, claims }: Column): Remark[] =>
  REMARKS.filter(
    ({ semantics, claim }) => semantics === name && claims.some((fate) => fate.claim === claim && fate.witness),
  );
