/** The style sheet of the docs page, light or dark as the browser prefers. */
export const PAGE_STYLE = `
:root {
  color-scheme: light dark;
  --page: #f4f5f7; --card: #fff; --well: #f9fafb; --line: #dde1e6; --text: #1b2028; --soft: #5b6573;
  --accent: #2456c9; --on-accent: #fff; --good: #136c3a; --bad: #b3261e;
  --mono: 13px/1.55 ui-monospace, Menlo, Consolas, "DejaVu Sans Mono", monospace;
}
@media (prefers-color-scheme: dark) {
  :root {
    --page: #12151a; --card: #1b1f27; --well: #151920; --line: #313845; --text: #e6e9ee; --soft: #9aa5b4;
    --accent: #86abff; --on-accent: #0d1526; --good: #6fd39a; --bad: #ff948c;
  }
}
* { box-sizing: border-box; }
[hidden] { display: none !important; }
body { max-width: 1180px; margin: 0 auto; padding: 24px 20px; background: var(--page); color: var(--text);
  font: 15px/1.45 system-ui, sans-serif; }
header { display: flex; flex-wrap: wrap; align-items: baseline; gap: 12px; margin-bottom: 18px; }
header a { margin-left: auto; color: var(--accent); }
h1 { margin: 0; font-size: 24px; overflow-wrap: anywhere; }
h2 { margin: 0 auto 0 0; font-size: 15px; }
p { margin: 0; overflow-wrap: anywhere; }
form { display: grid; grid-template-columns: repeat(2, minmax(0, 1fr)); gap: 16px; }
@media (max-width: 760px) { form { grid-template-columns: minmax(0, 1fr); } .bar .hint { display: none; } }
.card { display: flex; flex-direction: column; gap: 12px; padding: 16px; background: var(--card);
  border: 1px solid var(--line); border-radius: 10px; }
.choices { grid-column: 1 / -1; flex-flow: row wrap; gap: 12px 16px; }
.choices label { display: grid; flex: 1 1 200px; min-width: 0; gap: 4px; font-size: 13px; font-weight: 600; }
.bar { display: flex; flex-wrap: wrap; align-items: center; gap: 10px; }
.bar select { width: 204px; text-overflow: ellipsis; }
.bar span:last-child { margin-left: auto; }
.hint, #version, #route, #notice, th { color: var(--soft); }
.hint, #version { font-size: 13px; }
#route { flex-basis: 100%; font: var(--mono); overflow-wrap: anywhere; }
select, input, button { height: 36px; min-width: 0; padding: 0 10px; border: 1px solid var(--line); border-radius: 6px;
  background: var(--card); color: inherit; font: 14px system-ui, sans-serif; }
button { padding: 0 18px; border-color: var(--accent); background: var(--accent); color: var(--on-accent);
  font-weight: 600; cursor: pointer; }
button.quiet { border-color: var(--line); background: none; color: inherit; font-weight: 400; }
button:hover { filter: brightness(1.1); }
:focus-visible { outline: 2px solid var(--accent); outline-offset: 1px; }
textarea, #outcome { padding: 12px; border: 1px solid var(--line); border-radius: 6px; background: var(--well);
  color: inherit; overflow: auto; }
textarea { height: 280px; font: var(--mono); resize: vertical; }
#outcome { flex: 1 1 0; min-height: 280px; }
#outcome > * + * { margin-top: 12px; }
pre { margin: 0; font: var(--mono); }
#status { font-size: 13px; font-weight: 600; }
.good { color: var(--good); }
.bad { color: var(--bad); }
table { width: 100%; border-collapse: collapse; font-size: 14px; }
th, td { padding: 6px 12px 6px 0; text-align: left; vertical-align: baseline; }
th { font-size: 12px; font-weight: 600; white-space: nowrap; }
td { border-top: 1px solid var(--line); overflow-wrap: anywhere; }
td:last-child { min-width: 9em; }
td.path { font: var(--mono); white-space: nowrap; }
.fields { overflow-x: auto; }
`;
