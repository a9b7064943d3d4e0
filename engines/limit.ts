/** A computation was given up before it had an answer. It leads to `incomplete`, never to a pass. */
export class LimitReached extends Error {}

/** A multiplicity is too large to hold exactly. That is so of one query; the next may be fine. */
export class TooManyCopies extends LimitReached {}
