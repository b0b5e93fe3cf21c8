/** A sheet that is built by script needs no leave from a Content-Security-Policy. */
export const styles = new CSSStyleSheet();

styles.replaceSync(`
:host {
  --back: var(--checkgrid-background, Canvas);
  --text: var(--checkgrid-text, CanvasText);
  --accent: var(--checkgrid-accent, light-dark(#2563c4, #7ab0ff));
  --recent: var(--checkgrid-recent, #7340d0);
  --refused: var(--checkgrid-refused, #e04444);
  --line: var(--checkgrid-line-height, 2.1em);
  --rule: color-mix(in srgb, var(--text) 14%, var(--back));
  --head: color-mix(in srgb, var(--text) 6%, var(--back));
  --faint: color-mix(in srgb, var(--text) 46%, var(--back));
  --notice: color-mix(in srgb, #e0a400 20%, var(--back));
  --muted: color-mix(in srgb, var(--text) 72%, var(--back));
  display: flex; flex-direction: column; height: 32em; min-width: 0; overflow-y: auto;
  color: var(--text); background: var(--back);
}
/* A smaller window is a zoomed one, in which everything is large already. */
@media (pointer: coarse) and (min-width: 250px) and (min-height: 250px) { :host { --line: var(--checkgrid-line-height, max(2.1em, 44px)); } }
:host([hidden]), [hidden] { display: none !important; }
* { box-sizing: border-box; }

.toolbar { flex: none; display: flex; flex-wrap: wrap; gap: 0.4em; align-items: center; padding: 2px 2px 0.5em; }
@media (max-height: 400px) { .toolbar { flex-wrap: nowrap; overflow-x: auto; padding-bottom: 2px; } }
.toolbar > :is(input, select, button), .undo-step { flex: none; font: inherit; min-width: var(--line); min-height: var(--line); padding-inline: 0.6em; }
button, .message, .empty, .matches, .paused, .place { unicode-bidi: plaintext; }
.toolbar > input[type] { flex: 1 1 9em; min-width: 6em; }
.why[aria-pressed="true"] { color: var(--back); background: var(--accent); border: 2px solid var(--accent); border-radius: 0.2em; }
.toolbar button[aria-disabled] { opacity: 0.55; }
.matches { color: var(--muted); white-space: nowrap; }
.matches:empty { position: absolute; }

.frame {
  --row: max(var(--line), var(--lines, 1) * 1.15em + 0.3em);
  position: relative; flex: 1 0 0; display: flex; flex-direction: column; border: 1px solid var(--rule);
  min-height: calc(var(--header, 0px) + var(--least, 0) * var(--row) + 2px);
}
.probe { position: absolute; height: var(--row); visibility: hidden; }
.empty { position: absolute; inset: 60% 0 auto; margin: 0; text-align: center; color: var(--muted); }
.paused { position: absolute; z-index: 4; inset: auto 1em 1em; width: fit-content; margin: 0 auto; padding: 0.3em 0.8em; border: 1px solid var(--rule); border-radius: 1em; color: var(--muted); background: var(--head); font-size: 0.85em; pointer-events: none; }
.bar { flex: none; position: sticky; bottom: 0; z-index: 4; display: flex; align-items: center; background: var(--notice); }
.message { flex: 1; white-space: pre-line; overflow-wrap: anywhere; }
.undo-step { margin: 0.2em 0.4em; }
.menu { inset: auto; margin: 0; padding: 0.25em 0; max-height: 100dvh; border: 1px solid var(--faint); border-radius: 0.3em; color: var(--text); background: var(--back); box-shadow: 0 2px 10px #0004; }
.menu button { display: block; width: 100%; min-height: var(--line); padding-inline: 1em 2.5em; border: 0; font: inherit; text-align: start; color: inherit; background: none; outline-offset: -2px; }
.menu button:is(:hover, :focus) { background: color-mix(in srgb, var(--accent) 16%, var(--back)); }
.menu button[aria-disabled] { color: var(--faint); }
.message:not(:empty) { padding: 0.5em 0.7em; border-inline-start: 4px solid #e0a400; }

[role="grid"] {
  flex: 1; min-height: 0; overflow: auto; outline: none; overflow-anchor: none; user-select: none; -webkit-user-select: none;
  touch-action: manipulation; -webkit-touch-callout: none; scrollbar-gutter: stable;
  /* Scripts read the size of a box from this, in pixels. */
  scroll-margin-top: var(--line);
}
[data-asking] .cell[data-style] { cursor: help; }
[role="rowgroup"] { width: var(--width); }
.head { position: sticky; top: 0; z-index: 3; background: var(--head); font-weight: 600; }
.body { overflow: clip; }
[role="row"] { display: grid; grid-template-columns: var(--label) var(--columns); }
.body [role="row"] { position: relative; top: var(--offset, 0); height: var(--row); grid-template-rows: var(--row); }
.bands { height: var(--line); }

.cell {
  --base: var(--back); --tint: transparent;
  position: relative; display: flex; align-items: center; justify-content: center; min-width: 0;
  background: linear-gradient(var(--tint), var(--tint)) var(--base); border-bottom: 1px solid var(--rule);
}
.head .cell { --base: var(--head); }
[data-group] .cell { --base: color-mix(in srgb, var(--text) 3%, var(--back)); font-weight: 600; }
.cell[data-crossed], [data-crossed] > .cell { --tint: color-mix(in srgb, var(--text) 5%, transparent); }
.cell[data-previewed] { --tint: color-mix(in srgb, var(--accent) 13%, transparent); outline: 1px dashed var(--accent); outline-offset: -3px; }
[role="row"] .cell[aria-selected="true"] { --tint: color-mix(in srgb, var(--accent) 22%, transparent); }
.cell[data-by] { outline: 2px solid var(--recent); outline-offset: -3px; }
.cell[data-by]:not([data-by] ~ *):not(:has([data-by]) + [role="row"] > *)::after {
  content: attr(data-by); position: absolute; z-index: 1; top: 0; inset-inline-start: 75%; padding: 0 0.3em; border-radius: 0.3em;
  font: 600 0.75em/1.4 sans-serif; white-space: nowrap; color: white; background: var(--recent); pointer-events: none;
}
[data-chosen] .cell[data-focus]:not([data-by]) { outline: 2px solid var(--faint); outline-offset: -3px; }
[role="grid"]:is(:focus, [data-asking]) [role="row"] .cell[data-focus] { outline: 2px solid var(--accent); outline-offset: -3px; }
.frame [role="grid"] [role="row"] .cell[data-refused] { outline: 2px solid var(--refused); outline-offset: -3px; cursor: not-allowed; }

.cell[data-label] {
  position: sticky; inset-inline-start: 0; z-index: 2; justify-content: start; overflow: hidden;
  padding-inline: calc(var(--depth) * 0.9em) 1.3em; border-inline-end: 1px solid var(--rule);
}
.narrow .cell[data-label] { padding-inline-end: 0.2em; }
.text, .aside { overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
.body .text { display: -webkit-box; -webkit-box-orient: vertical; -webkit-line-clamp: var(--lines, 1); white-space: normal; overflow-wrap: anywhere; line-height: 1.15; padding-block: 0.05em; }
.aside { flex: 1 1 0; min-width: 1.2em; margin-inline: 0.5em; color: var(--muted); font-weight: normal; text-align: match-parent; }
.aside:empty { display: none; }
.aside[data-color]::before { content: ""; display: inline-block; width: 0.6em; height: 0.6em; margin-inline-end: 0.3em; background: #f0c419; }
.aside[data-color="blue"]::before { background: #4fa3e8; }
.aside[data-color="green"]::before { background: #55b96a; }
.fold, .star { flex: none; display: grid; place-items: center; width: 1.3em; height: var(--line); }
.narrow .fold { width: 0.2em; }
.narrow [aria-expanded] .fold { width: 1.2em; }
.narrow .cell[data-label] > .box { width: calc(var(--line) * 0.6); }
.star { position: absolute; inset-inline-end: 0; }
.narrow .star { top: 0; height: 1.3em; }
[aria-expanded] .fold::before { content: ""; width: 0.6em; height: 0.45em; background: var(--muted); clip-path: polygon(0 0, 100% 0, 50% 100%); }
[aria-expanded="false"] .fold::before { rotate: -90deg; }
[aria-expanded="false"]:dir(rtl) .fold::before { rotate: 90deg; }
.star::before {
  content: ""; width: 0.95em; height: 0.95em;
  clip-path: polygon(50% 0, 63% 35%, 100% 38%, 71% 62%, 80% 100%, 50% 79%, 20% 100%, 29% 62%, 0 38%, 37% 35%);
}
.star:not([data-on]) { display: none; }
:is([data-crossed] > *, [data-focus]) > .star { display: grid; }
.star::before { background: var(--rule); }
.star[data-on]::before { background: #e0a400; }

.head > :last-child .cell { flex-direction: column; justify-content: end; padding-top: 0.4em; }
.head > :last-child .cell:not([data-label]) .text { white-space: normal; overflow-wrap: anywhere; text-align: center; font-size: 0.87em; line-height: 1.2; padding-inline: 0.25em; }
.upright .head > :last-child .cell:not([data-label]) .text {
  writing-mode: vertical-rl; rotate: 180deg; height: var(--name); max-width: 100%; padding: 0; text-align: left;
}
.head > :last-child .cell { border-inline-end: 1px solid var(--rule); }
.short .head > :last-child .cell:not([data-label]) { flex-direction: row-reverse; justify-content: center; padding-top: 0; }
.short .head > :last-child .cell:not([data-label]) .text { text-align: start; padding-inline: 0; }
.short .head > :last-child .cell:not([data-label]) .box { width: calc(var(--line) * 0.7); }
.short .head > :last-child .cell[data-label] { padding-top: 0; }
.short :is(.bands, .bands .box) { height: min(var(--line), 1.8em); }
.narrow .bands .cell { justify-content: start; }
.short .place { font-size: 0.75em; top: 0; }
.head > :last-child .cell[data-label] { flex-direction: row; justify-content: start; align-items: end; line-height: var(--line); }
.place { position: absolute; top: 0.2em; inset-inline: 0.5em; line-height: 1.2; overflow: hidden; text-overflow: ellipsis; white-space: nowrap; color: var(--muted); }
.place:not(:empty)::after { content: " ›"; }
.bands::before { content: ""; position: sticky; inset-inline-start: 0; z-index: 2; background: var(--head); }
.bands .cell { border-inline: 1px solid var(--rule); margin-inline-end: -1px; padding-inline-end: 0.2em; }

.box { flex: none; position: relative; display: grid; place-items: center; width: min(var(--line), 100%); height: var(--line); }
:is([data-label], .bands .cell) > .box { width: calc(var(--line) * 0.8); }
.box[aria-checked]::before, .box[aria-checked]::after { content: ""; grid-area: 1 / 1; box-sizing: border-box; width: 1.1em; height: 1.1em; }
.box[aria-checked]::before { border: 1.5px solid var(--muted); border-radius: 0.2em; background: var(--back); }
.box:is([aria-checked="true"], [aria-checked="mixed"])::before { border-color: var(--accent); background: var(--accent); }
.box[aria-checked="true"]::after { background: var(--back); clip-path: polygon(15% 52%, 26% 41%, 42% 57%, 74% 24%, 85% 35%, 42% 79%); }
.box[aria-checked="mixed"]::after { background: var(--back); clip-path: inset(43% 24%); }
/* A box that sums up others is smaller and has no colour, so that the grants stand out. */
.cell:not([data-style]) .box[aria-checked]::before { border: 1px solid var(--faint); background: none; scale: 0.82; }
.cell:not([data-style]) .box:is([aria-checked="true"], [aria-checked="mixed"])::after { background: var(--muted); scale: 0.82; }
[data-style="radio"] .box[aria-checked]::before { border-radius: 50%; }
[data-style="radio"] .box[aria-checked="true"]::after { clip-path: circle(22%); }
[data-style="switch"] .box { width: 2.4em; }
[data-style="switch"] .box[aria-checked]::before { width: 2.2em; border-radius: 1em; }
[data-style="switch"] .box[aria-checked]::after { clip-path: circle(34%); z-index: 1; }
[data-style="switch"] .box[aria-checked="false"]::after { background: var(--muted); margin-inline-end: 1.1em; }
[data-style="switch"] .box[aria-checked="true"]::after { margin-inline-start: 1.1em; }
.box[aria-disabled] { opacity: 0.5; }
.box[aria-busy]::before { opacity: 0.55; outline: 2px dotted var(--accent); outline-offset: 1px; }
.cell:has([data-locked])::before {
  content: ""; position: absolute; inset-inline-start: min(50% + 0.75em, 100% - 0.5em); width: 0.5em; height: 0.65em; background: var(--muted); opacity: 0.7;
  clip-path: polygon(0 42%, 14% 42%, 14% 12%, 32% 0, 68% 0, 86% 12%, 86% 42%, 68% 42%, 68% 16%, 32% 16%, 32% 42%, 100% 42%, 100% 100%, 0 100%);
}
.parents { max-width: 100%; padding-inline: 0.25em; font-size: 0.78em; font-weight: normal; line-height: 1.2; text-align: center; overflow-wrap: anywhere; color: var(--muted); }
.parents:empty { display: none; }
.short .parents { order: -1; text-align: start; }
.cell[data-sign]::before { content: ""; position: absolute; inset-inline-end: min(50% + 0.75em, 100% - 0.7em); width: 0.7em; height: 0.7em; }
.cell[data-sign][data-style="switch"]::before { inset-inline-end: min(50% + 1.25em, 100% - 0.7em); }
.cell[data-sign="inherited"]::before { background: var(--muted); clip-path: polygon(5% 0, 23% 0, 23% 58%, 60% 58%, 60% 32%, 100% 66%, 60% 100%, 60% 75%, 5% 75%); }
.cell[data-sign="inherited"]:dir(rtl)::before { scale: -1 1; }
.cell[data-sign="override-on"]::before { background: var(--text); clip-path: polygon(38% 0, 62% 0, 62% 38%, 100% 38%, 100% 62%, 62% 62%, 62% 100%, 38% 100%, 38% 62%, 0 62%, 0 38%, 38% 38%); }
.cell[data-sign="override-off"]::before { border-radius: 50%; scale: 1.15; background: linear-gradient(var(--back), var(--back)) center / 62% 22% no-repeat var(--refused); }
@media (forced-colors: active) { .box, .fold, .star, .cell[data-sign]::before { forced-color-adjust: none; --accent: Highlight; } }
`);
