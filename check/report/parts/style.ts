/** Every page carries this, so that a saved page stands alone. */
export const STYLE = `
:root { color-scheme: light dark; --ink: #1c2128; --soft: #555f6b; --paper: #fff; --panel: #f5f6f8; --rule: #d5d9df;
  --link: #0b57a4; --good: #116333; --good-bg: #e3f4e8; --bad: #a11d25; --bad-bg: #fdeaea; --open: #744e00; --open-bg: #fcf1d4; }
@media screen and (prefers-color-scheme: dark) { :root { --ink: #e4e8ee; --soft: #a3adba; --paper: #14171c; --panel: #1e232a; --rule: #39414c;
  --link: #82b8f5; --good: #7fd69b; --good-bg: #16301f; --bad: #ff9d9d; --bad-bg: #3b1b1e; --open: #ecc668; --open-bg: #352b10; } }
* { box-sizing: border-box; }
body { margin: 0 auto; padding: 1rem 1.25rem 3rem; max-width: 64rem; color: var(--ink); background: var(--paper);
  font: 16px/1.55 system-ui, -apple-system, "Segoe UI", sans-serif; overflow-wrap: break-word; }
h1, h2, .lead, .statement { font-family: Charter, "Bitstream Charter", Georgia, serif; }
h1 { font-size: 2rem; line-height: 1.2; margin: 1.6rem 0 .3rem; }
h2 { font-size: 1.35rem; margin: 2.4rem 0 .7rem; padding-bottom: .2rem; border-bottom: 1px solid var(--rule); }
h3 { font-size: 1.02rem; margin: 1.5rem 0 .4rem; }
h4 { font-size: .78rem; margin: .8rem 0 .2rem; color: var(--soft); font-weight: 600; }
p { margin: .6rem 0; }
a { color: var(--link); text-underline-offset: .15em; }
nav { display: flex; flex-wrap: wrap; gap: .2rem .8rem; padding-bottom: .6rem; border-bottom: 1px solid var(--rule); font-size: .9rem; }
nav a { text-decoration: none; } nav a:first-child { font-weight: 700; margin-right: auto; }
footer { margin-top: 3rem; padding-top: .6rem; border-top: 1px solid var(--rule); }
footer, .note, figcaption { color: var(--soft); font-size: .86rem; }
.lead { font-size: 1.2rem; line-height: 1.5; }
.statement { font-size: 1.1rem; margin: .8rem 0; padding: .2rem 0 .2rem 1rem; border-left: 3px solid var(--rule); }
math { display: inline-flex; flex-wrap: wrap; align-items: baseline; max-width: 100%; row-gap: .3em;
  font-family: "Latin Modern Math", "STIX Two Math", "Cambria Math", math, serif; }
:is(msub, msup, msubsup, munder) > :not(:first-child) { font-size: 72%; }
.formulas { margin: .4rem 0; padding: .4rem .7rem; background: var(--panel); border-radius: 4px; overflow: auto hidden; }
.example { margin: .7rem 0; padding: 0 0 .1rem 1rem; border-left: 3px solid var(--rule); }
.example dl { display: grid; grid-template-columns: fit-content(35%) minmax(0, 1fr); gap: .25rem 1rem; align-items: baseline; margin: .2rem 0; }
.example dt { color: var(--soft); font-size: .88rem; } .example dd { margin: 0; overflow: auto hidden; }
.answers { display: flex; flex-wrap: wrap; gap: 0 3rem; margin-bottom: .4rem; }
.formulas > div { padding: .18rem 0; }
code, pre { font-family: ui-monospace, Menlo, Consolas, "DejaVu Sans Mono", monospace; font-size: .84em; overflow-wrap: anywhere; }
pre { margin: .2rem 0; padding: .5rem .7rem; background: var(--panel); border-radius: 4px; white-space: pre-wrap; }
mark { background: var(--open-bg); color: inherit; text-decoration: underline; }
.line { display: block; }
.good { color: var(--good); background: var(--good-bg); } .bad { color: var(--bad); background: var(--bad-bg); }
.open { color: var(--open); background: var(--open-bg); } .none { color: var(--soft); background: var(--panel); }
.badge { padding: .08em .5em; border-radius: 3px; font: 600 .8rem/1.5 system-ui, sans-serif; white-space: nowrap; }
.standing { white-space: normal; -webkit-box-decoration-break: clone; box-decoration-break: clone; }
.banner { padding: .5rem .8rem; border-radius: 4px; }
.matrix table { min-width: 56rem; table-layout: fixed; } .matrix th:first-child { width: 22%; } .matrix .note { font-size: .76rem; line-height: 1.3; display: inline-block; }
.matrix a { text-decoration-color: var(--rule); }
.scroll { overflow-x: auto; margin: .6rem 0; }
table { border-collapse: collapse; font-size: .88rem; font-variant-numeric: tabular-nums; }
.wide table { width: 100%; }
th, td { padding: .3rem .6rem; text-align: left; vertical-align: top; border-bottom: 1px solid var(--rule); }
thead th { color: var(--soft); font-weight: 600; border-bottom: 2px solid var(--rule); vertical-align: bottom; }
.n { text-align: right; } td.n, .whole { white-space: nowrap; } sup { line-height: 0; } tr.bad { font-weight: 700; }
:target { outline: 2px solid var(--link); outline-offset: 4px; }
.columns { display: grid; gap: 0 1.5rem; grid-template-columns: repeat(auto-fit, minmax(min(100%, 17rem), 1fr)); }
.lists { grid-template-columns: repeat(auto-fill, minmax(min(100%, 17rem), 1fr)); } .bounds { min-width: 13rem; }
.columns > * { min-width: 0; }
.figures { display: grid; gap: .8rem; grid-template-columns: repeat(auto-fit, minmax(9.5rem, 1fr)); margin: 1.2rem 0; }
.figures div { padding: .7rem .9rem; background: var(--panel); border-radius: 4px; font-size: .86rem; line-height: 1.35; }
.figures b { display: block; font: 700 1.7rem/1.3 Charter, Georgia, serif; }
.bar { display: block; height: .9rem; margin-top: .2rem; background: var(--link); print-color-adjust: exact; }
td:has(.bar) { width: 45%; min-width: 6rem; }
article { margin: 1.2rem 0; padding: 0 1rem .6rem; border: 1px solid var(--rule); border-radius: 4px; }
article h3 { margin-top: .9rem; } summary { cursor: pointer; color: var(--link); margin: .4rem 0; }
figure { margin: 1rem 0; } svg { display: block; margin: auto; height: auto; }
svg text { fill: var(--ink); font-family: Helvetica, Arial, "Liberation Sans", sans-serif; }
.triangle { width: 100%; min-width: 40rem; max-width: 52rem; } .triangle a text { fill: var(--link); }
.triangle a .good, .triangle a .bad, .triangle a .open, .triangle a .none { fill: currentColor; }
.triangle rect { fill: var(--panel); stroke: var(--soft); } .triangle line { stroke: var(--soft); stroke-width: 1.6; } .triangle marker path { fill: var(--soft); }
.graph { width: 100%; min-width: 46rem; } .graph text { font-size: 10px; } .edge path { stroke: var(--soft); } .edge polygon { stroke: var(--soft); fill: var(--soft); }
.node path { stroke: currentColor; } .node.good path { fill: var(--good-bg); } .node.bad path { fill: var(--bad-bg); }
.node.open path { fill: var(--open-bg); } .node.none path { fill: var(--panel); }
@media print { body { font-size: 10pt; max-width: none; } nav { display: none; } .scroll { overflow: visible; } .graph, .triangle, .bounds { min-width: 0; }
  table { font-size: 8pt; } th, td { padding: .2rem .35rem; } .badge { font-size: 7.5pt; }
  article, tr, figure, pre { break-inside: avoid; } h2, h3, h4 { break-after: avoid; } details::details-content { content-visibility: visible; } }
`;
