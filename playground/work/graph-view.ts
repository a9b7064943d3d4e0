/** A few triples as a drawing: the nodes on an ellipse, and one arrow for all predicates between two of them. */

import type { Html } from "../../check/report/parts/html.js";
import { html } from "../../check/report/parts/html.js";

export type Triple = readonly [subject: string, predicate: string, object: string];

interface Point {
  readonly x: number;
  readonly y: number;
}

const WIDTH = 420;
const LONGEST_LABEL = 14;
const HALF_HEIGHT = 13;

/** The end of an IRI, or the start of a literal. The table beside the drawing has the whole terms. */
function labelOf(term: string): string {
  const short = /^<.*[/#:]([^/#:]+)>$/.exec(term)?.[1] ?? term.replace(/\^\^<.*>$/, "");
  return short.length > LONGEST_LABEL ? `${short.slice(0, LONGEST_LABEL - 1)}…` : short;
}

const halfWidth = (term: string): number => 10 + 4 * labelOf(term).length;

const at = ({ x, y }: Point): string => `${x.toFixed(1)} ${y.toFixed(1)}`;

/** Where the line from a node's centre to `toward` leaves its box. */
function border(term: string, centre: Point, toward: Point): Point {
  const [dx, dy] = [toward.x - centre.x, toward.y - centre.y];
  const share = Math.min((halfWidth(term) + 2) / Math.abs(dx), (HALF_HEIGHT + 2) / Math.abs(dy));
  return { x: centre.x + share * dx, y: centre.y + share * dy };
}

const arrow = (path: string, label: string, { x, y }: Point): Html =>
  html`<path d="${path}" marker-end="url(#head)"/><rect class="gap" x="${x - 3.2 * label.length}" y="${y - 7}" width="${6.4 * label.length}" height="14"/><text class="predicate" x="${x}" y="${y}">${label}</text>`;

function edgeView(from: string, to: string, label: string, [a, b]: readonly [Point, Point], middle: number): Html {
  if (from === to) {
    const side = a.y > middle + 1 ? 1 : -1;
    const near = (dx: number, dy: number): Point => ({ x: a.x + dx, y: a.y + side * dy });
    return arrow(
      `M${at(near(-7, 14))}C${at(near(-26, 48))} ${at(near(26, 48))} ${at(near(7, 15))}`,
      label,
      near(0, 49),
    );
  }
  // Each arrow bends to its left, so that two opposite ones stay apart.
  const bent = (share: number): Point => ({
    x: (a.x + b.x) / 2 + share * (b.y - a.y),
    y: (a.y + b.y) / 2 - share * (b.x - a.x),
  });
  const control = bent(0.16);
  return arrow(`M${at(border(from, a, control))}Q${at(control)} ${at(border(to, b, control))}`, label, bent(0.08));
}

export function graphView(triples: readonly Triple[]): Html {
  const nodes = [...new Set(triples.flatMap(([subject, , object]) => [subject, object]))];
  const radius = nodes.length > 2 ? 85 : 0;
  const middle = radius + (triples.some(([subject, , object]) => subject === object) ? 62 : 40);
  const placeOf = (term: string): Point => {
    const angle = Math.PI + (2 * Math.PI * nodes.indexOf(term)) / nodes.length;
    return { x: WIDTH / 2 + (nodes.length > 1 ? 135 : 0) * Math.cos(angle), y: middle + radius * Math.sin(angle) };
  };
  const edges = nodes.flatMap((from) =>
    nodes.map((to) => {
      const labels = triples.flatMap(([s, p, o]) => (s === from && o === to ? [labelOf(p)] : []));
      return labels.length > 0 && edgeView(from, to, labels.join(", "), [placeOf(from), placeOf(to)], middle);
    }),
  );
  const boxes = nodes.map((term) => {
    const { x, y } = placeOf(term);
    const half = halfWidth(term);
    return html`<rect x="${x - half}" y="${y - HALF_HEIGHT}" width="${2 * half}" height="${2 * HALF_HEIGHT}" rx="${term.startsWith('"') ? 0 : HALF_HEIGHT}"/><text x="${x}" y="${y}">${labelOf(term)}</text>`;
  });
  return html`<svg class="facts" viewBox="0 0 ${WIDTH} ${2 * middle}" role="img" aria-label="The triples as a graph"><marker id="head" viewBox="0 0 8 8" refX="8" refY="4" markerWidth="7" markerHeight="7" orient="auto"><path d="M0 0L8 4L0 8z"/></marker>${edges}${boxes}</svg>`;
}
