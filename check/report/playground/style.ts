/** What the playground needs besides the style of all pages. */
export const PLAYGROUND_STYLE = `
[hidden] { display: none !important; }
.controls { display: flex; flex-wrap: wrap; align-items: end; gap: .5rem 1rem; margin: .8rem 0; }
.controls label { display: grid; gap: .1rem; max-width: 100%; min-width: 0; }
.controls label, .pane > span { color: var(--soft); font-size: .82rem; font-weight: 600; }
select, button { min-width: 0; max-width: 100%; min-height: 2.2rem; padding: .3rem .6rem; font: 1rem system-ui, sans-serif; color: var(--ink);
  background: var(--panel); border: 1px solid var(--soft); border-radius: 4px; }
select { width: 100%; max-width: 20rem; text-overflow: ellipsis; }
button { cursor: pointer; } button[aria-disabled="true"] { opacity: .5; cursor: default; }
#run { color: var(--paper); background: var(--link); border-color: var(--link); font-weight: 600; padding-inline: 1.4rem; }
#status { align-self: center; margin: 0; } #spoken { position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%); }
.pane { margin-bottom: .6rem; }
:focus-visible, .pane .cm-editor.cm-focused { outline: 2px solid var(--link); outline-offset: 1px; }
.pane .cm-editor { max-height: 22rem; font-size: .86rem; background: var(--panel); border: 1px solid var(--rule); border-radius: 4px; }
.pane .cm-editor .cm-scroller { font-family: ui-monospace, Menlo, Consolas, "DejaVu Sans Mono", monospace; }
.pane .cm-editor .cm-content { caret-color: var(--ink); }
.columns .cm-editor { min-height: 7rem; }
.pane .cm-editor .cm-gutters, .pane .cm-editor .cm-tooltip { color: var(--soft); background: var(--panel); border-color: var(--rule); }
.tok-keyword { color: var(--link); font-weight: 600; } .tok-variableName { color: var(--good); }
.tok-string, .tok-number { color: var(--open); } .tok-comment { color: var(--soft); font-style: italic; }
.fault { margin: .2rem 0; padding: .2rem .6rem; border-radius: 4px; font-size: .86rem; } .fault:empty { display: none; }
#result.stale { opacity: .45; } #result h2 { margin: .4rem 0; padding: .5rem .8rem; border: 0; border-radius: 4px; font-size: 1.15rem; }
#result pre { max-height: 30rem; overflow: auto; } #result td code { overflow-wrap: break-word; }
.facts { width: 100%; max-width: 26rem; } .facts text { font-size: 13px; text-anchor: middle; dominant-baseline: central; }
.facts rect { fill: var(--panel); stroke: var(--soft); } .facts path { fill: none; stroke: var(--soft); stroke-width: 1.4; } .facts marker path { fill: var(--soft); stroke: none; }
.facts .predicate { fill: var(--link); } .facts .gap { fill: var(--paper); stroke: none; }
`;
