/** The parts around the grid: the bars, the panel and the dialog. */
export const editorStyles = new CSSStyleSheet();

editorStyles.replaceSync(`
:host { --granted: light-dark(#17692f, #7fd896); --revoked: light-dark(#b3261e, #ff9c94); --marked: light-dark(#9a6700, #f0c419); }
:host(:disabled) { opacity: 0.6; }
:is(.draft, .past, .panel, dialog) :is(p, h2) { margin: 0; overflow-wrap: anywhere; }
:is(.draft, .past, .panel, dialog) :is(button, select, input:not([type="checkbox"])) {
  font: inherit; min-height: var(--line); padding: 0.15em 0.8em; border: 1px solid var(--faint); border-radius: 0.3em; color: var(--text); background: var(--back);
}
:is(.draft, .past, .panel, dialog) button:hover { background: var(--head); }
:is(.draft, .past, .panel, dialog) button.primary { border-color: var(--accent); color: var(--back); background: var(--accent); font-weight: 600; }
dialog button.primary[data-danger] { border-color: var(--revoked); background: var(--revoked); }
:is(.draft, .past, .panel, dialog) button.quiet { border-color: transparent; background: none; }
:is(.draft, .past, .panel, dialog) button[aria-disabled] { opacity: 0.5; }
.buttons { flex: none; display: flex; flex-wrap: wrap; gap: 0.4em; justify-content: end; margin-inline-start: auto; }
@media (max-width: 420px) { .toolbar:has([data-do]:not([hidden])) { column-gap: 0.25em; & > button { flex: 1 0 auto; padding-inline: 0.25em; } } }
.toolbar button[aria-expanded="true"][data-do] { color: var(--back); background: var(--accent); border: 2px solid var(--accent); border-radius: 0.2em; }

.draft, .past { flex: none; display: flex; flex-wrap: wrap; gap: 0.4em 0.8em; align-items: center; padding: 0.45em 0.7em; border: 1px solid var(--rule); background: var(--head); }
:is(.draft, .past) > p { flex: 1 1 9em; unicode-bidi: plaintext; }
.draft { position: sticky; bottom: 0; z-index: 5; border-top: 0; color: var(--muted); }
.draft[data-dirty] { color: var(--text); }
.draft[data-trouble] { color: var(--text); background: color-mix(in srgb, var(--refused) 14%, var(--back)); }
.draft[data-trouble] > p, .past > p { flex-basis: 20em; }
.past { border-bottom: 0; background: color-mix(in srgb, var(--accent) 12%, var(--back)); }
.cell[data-changed] { background: linear-gradient(135deg, var(--marked) 0.42em, transparent 0.46em), linear-gradient(var(--tint), var(--tint)) color-mix(in srgb, #f0c419 16%, var(--base)); }
.cell[data-clash] { background: repeating-linear-gradient(135deg, color-mix(in srgb, var(--refused) 32%, var(--base)) 0 0.3em, var(--base) 0.3em 0.6em); }
@media (forced-colors: active) { .cell[data-changed] { border-inline-start: 4px solid; } .cell[data-clash] { border: 3px dashed; } }

.frame[data-panel] { container-type: inline-size; --panel: clamp(19em, 30cqw, 26em); }
.panel { position: absolute; z-index: 4; inset: 0; display: flex; flex-direction: column; background: var(--back); }
@container (min-width: 44em) {
  .panel { inset-inline-start: auto; width: var(--panel); border-inline-start: 1px solid var(--rule); }
  .frame[data-panel] > :is([role="grid"], .bar, .empty) { margin-inline-end: var(--panel); }
}
@container (width < 44em) {
  .frame[data-panel]:not([data-past]) > [role="grid"] { visibility: hidden; }
  .frame[data-panel]:not([data-past]) > .bar { position: absolute; z-index: 5; inset: auto 0 calc(var(--line) + 1em); }
  .frame[data-panel="history"][data-past] > .panel { display: none; }
}
.panel-head { display: flex; align-items: center; justify-content: space-between; padding-inline: 0.7em 0.2em; border-bottom: 1px solid var(--rule); background: var(--head); }
:is(.panel, dialog) h2 { font-size: 1.05em; outline: none; }
.panel-body { flex: 1; min-height: 0; display: flex; flex-direction: column; }
.panel-body > .buttons { margin: 0; padding: 0.45em 0.7em; border-top: 1px solid var(--rule); }
.panel-body > :is(.list, .scroller) { flex: 1; min-height: 0; overflow-y: auto; }
.hint:not(:empty) { unicode-bidi: plaintext; padding: 0.5em 0.8em; color: var(--muted); font-size: 0.9em; }
.list { margin: 0; padding: 0; list-style: none; }
.list > li { display: flex; flex-wrap: wrap; align-items: center; padding-inline: 0.3em; border-top: 1px solid var(--rule); }
.show { display: grid; place-items: center; width: var(--line); height: var(--line); }
.panel .list .name { flex: 1 1 0; padding-inline: 0.3em; text-align: start; overflow-wrap: anywhere; }
.list > li:has(> .actions), .list > li[data-shown] { background: color-mix(in srgb, var(--accent) 9%, var(--back)); }
.actions { flex: 1 0 100%; display: grid; grid-template-columns: repeat(3, 1fr); gap: 0.3em; padding: 0.1em 0.4em 0.5em; font-size: 0.9em; }
.panel .actions button { padding-inline: 0.2em; }

.filters { display: grid; grid-template-columns: repeat(2, minmax(0, 1fr)); gap: 0.4em 0.5em; padding: 0 0.7em 0.7em; font-size: 0.9em; }
.field { display: grid; gap: 0.15em; min-width: 0; }
.field > span { color: var(--muted); }
:is(.panel, dialog) .field > :is(select, input[type]) { width: 100%; min-width: 0; padding-inline: 0.4em; }
summary { padding: calc(var(--line) / 2 - 0.7em) 0.7em; cursor: pointer; }
.panel button.chip { margin: 0 0.7em 0.5em; border-color: var(--accent); border-radius: 1em; }
.steps > li { position: relative; display: block; padding: 0.2em 0.7em 0.6em; }
.steps > li:hover { background: var(--head); }
.panel button.step { display: flex; gap: 0.5em; align-items: baseline; width: 100%; padding: 0.3em 0 0; min-height: 0; text-align: start; font-weight: 600; overflow-wrap: anywhere; }
.step::after { content: ""; position: absolute; inset: 0; cursor: pointer; }
.version, .facts { color: var(--muted); font-weight: normal; font-size: 0.9em; }
.version { flex: none; }
.panel .reason { margin-top: 0.25em; padding-inline-start: 0.5em; border-inline-start: 2px solid var(--faint); white-space: pre-line; }
.changes { display: grid; gap: 0.5em; }
.steps .changes:not(:empty) { gap: 0.25em; margin-top: 0.3em; font-size: 0.9em; }
.role-name { font-weight: 600; }
.steps .role-name { font-weight: normal; color: var(--muted); }
.way { font-weight: 600; }
.granted .way { color: var(--granted); }
.revoked .way { color: var(--revoked); }

dialog { width: min(34em, 100vw - 1.5em); max-width: none; max-height: none; padding: 0; border: 1px solid var(--faint); border-radius: 0.5em; color: var(--text); background: var(--back); box-shadow: 0 8px 30px #0005; }
dialog::backdrop { background: #0006; }
dialog form { display: flex; flex-direction: column; gap: 0.8em; max-height: calc(100dvh - 1.5em); padding: 1em; overflow-y: auto; }
.dialog-body { min-height: 3em; overflow-y: auto; padding: 0.6em; border: 1px solid var(--rule); border-radius: 0.3em; }
.choice { display: flex; gap: 0.5em; align-items: center; min-height: var(--line); }
.error { color: var(--revoked); white-space: pre-line; unicode-bidi: plaintext; }
.error:empty { position: absolute; }
`);
