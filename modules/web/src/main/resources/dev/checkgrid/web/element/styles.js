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
  --muted: color-mix(in srgb, var(--text) 72%, var(--back));
  display: flex; flex-direction: column; height: 32em; min-width: 0; color: var(--text); background: var(--back);
}
@media (pointer: coarse) { :host { --line: var(--checkgrid-line-height, max(2.1em, 44px)); } }
:host([hidden]), [hidden] { display: none !important; }
* { box-sizing: border-box; }

.toolbar { display: flex; flex-wrap: wrap; gap: 0.4em; align-items: center; padding-block-end: 0.5em; }
.toolbar > :is(input, select, button) { font: inherit; min-height: var(--line); padding-inline: 0.6em; }
.toolbar button, .message, .empty { unicode-bidi: plaintext; }
.toolbar input { flex: 1 1 9em; min-width: 0; }
.toolbar button[aria-disabled] { opacity: 0.55; }
.matches { color: var(--muted); }
.matches:empty { position: absolute; }

.frame { position: relative; flex: 1; min-height: 0; display: flex; flex-direction: column; border: 1px solid var(--rule); }
.probe { position: absolute; height: var(--line); visibility: hidden; }
.empty { position: absolute; inset: 60% 0 auto; margin: 0; text-align: center; color: var(--muted); }
.message { white-space: pre-line; overflow-wrap: anywhere; background: color-mix(in srgb, #e0a400 20%, var(--back)); }
.message:not(:empty) { padding: 0.5em 0.7em; border-inline-start: 4px solid #e0a400; }

[role="grid"] {
  flex: 1; min-height: 0; overflow: auto; outline: none; overflow-anchor: none; user-select: none; -webkit-user-select: none;
  touch-action: manipulation; scroll-padding-inline-start: var(--label); scrollbar-gutter: stable;
}
[role="rowgroup"] { width: calc(var(--label) + var(--columns) * var(--column)); }
.head { position: sticky; top: 0; z-index: 3; background: var(--head); font-weight: 600; }
.body { overflow: clip; }
.body::before { content: ""; display: block; margin-top: var(--offset, 0); }
[role="row"] { display: grid; grid-template-columns: var(--label) repeat(var(--columns), var(--column)); }
.body [role="row"], .bands { height: var(--line); }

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
:focus .cell[data-focus] { outline: 2px solid var(--accent); outline-offset: -3px; }
[role="grid"] [role="row"] .cell[data-refused] { outline: 2px solid var(--refused); outline-offset: -3px; cursor: not-allowed; }

.cell[data-label] {
  position: sticky; inset-inline-start: 0; z-index: 2; justify-content: start; overflow: hidden;
  padding-inline-start: calc(var(--depth) * 0.9em); border-inline-end: 1px solid var(--rule);
}
.text, .aside { overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
.aside { flex: 1 1 0; margin-inline: 0.5em; color: var(--muted); font-weight: normal; text-align: match-parent; }
.aside:not(:empty) { min-width: 1.2em; }
.aside[data-color]::before { content: ""; display: inline-block; width: 0.6em; height: 0.6em; margin-inline-end: 0.3em; background: #f0c419; }
.aside[data-color="blue"]::before { background: #4fa3e8; }
.aside[data-color="green"]::before { background: #55b96a; }
.fold, .star { flex: none; display: grid; place-items: center; width: 1.3em; height: var(--line); }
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
.head > :last-child .cell:not([data-label]) .text { white-space: normal; overflow-wrap: anywhere; text-align: center; line-height: 1.2; }
.upright .head > :last-child .cell:not([data-label]) .text {
  writing-mode: vertical-rl; rotate: 180deg; height: var(--name); max-width: 100%; text-align: left; direction: ltr;
}
.upright .head > :last-child .cell { border-inline-end: 1px solid var(--rule); }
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
.box[aria-checked="mixed"]::after { background: var(--back); clip-path: inset(42% 22%); }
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
@media (forced-colors: active) { .box, .fold, .star { forced-color-adjust: none; --accent: Highlight; } }
`);
