/** A computation was given up before it had an answer. It leads to `incomplete`, never to a pass. */
export class LimitReached extends Error {}
