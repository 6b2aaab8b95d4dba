[#-- What report.html adds to the style sheet. --]
body { max-width: 64rem; font-variant-numeric: lining-nums tabular-nums; }
a { color: var(--accent); }
nav { display: flex; flex-wrap: wrap; gap: 0 1rem; font-size: .95rem; }
small, .quiet, dt { color: var(--quiet); font-weight: normal; }
.quiet { font-size: .92rem; }
.alert { color: var(--signal); font-weight: bold; }
#grades { display: grid; grid-template-columns: 11rem minmax(0, 1fr); gap: 0 2rem; align-items: center; }
#grades > p { grid-column: 1 / -1; }
dl { display: grid; gap: .6rem; margin: .5rem 0; }
dt { font-size: .92rem; }
dd { margin: 0; font-size: 1.6rem; line-height: 1.1; font-weight: bold; }
.histogram { position: relative; display: flex; gap: 3px; height: 9.6rem; margin: .5rem .8rem 1.8rem .3rem; padding: 0;
  border-bottom: 1px solid; }
.histogram li { position: relative; display: flex; flex: 1; flex-direction: column; justify-content: end; text-align: center; }
.histogram i { background: var(--accent); }
.histogram .provisional { background: repeating-linear-gradient(135deg, #c79a2e 0 4px, #fdf0c8 4px 8px); }
.histogram span, .histogram::after { position: absolute; top: 100%; left: -1.5px; transform: translateX(-50%);
  color: var(--quiet); font-size: .85rem; }
.histogram::after { content: "100"; left: 100%; }
.sides { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(20rem, 100%), 1fr)); gap: 0 2rem; }
.sides h3 { margin-top: .3rem; }
article { margin: .5rem 0; padding: .35rem .8rem; border-left: 4px solid #8a6100; background: #fdf8e9;
  font-size: .97rem; overflow-wrap: anywhere; break-inside: avoid; }
article p, article ul { margin: .15rem 0; }
article ul { padding-left: 1.2rem; }
#lookalikes article { border-color: var(--accent); background: #f3f7fb; }
table { width: 100%; border-collapse: collapse; font-size: .97rem; }
th, td { padding: .35rem .55rem; border-bottom: 1px solid var(--line); text-align: left; vertical-align: baseline; }
thead th { border-color: #16191d; white-space: nowrap; }
tbody th { font-weight: normal; }
.number { text-align: right; white-space: nowrap; }
.bar { display: inline-block; width: 5rem; height: .65rem; background: var(--shade); }
.bar i { display: block; height: 100%; background: var(--accent); }
summary { cursor: pointer; white-space: nowrap; }
#mistakes th code { white-space: nowrap; font-weight: bold; }
.example { width: 45%; overflow-wrap: anywhere; }
input { box-sizing: border-box; width: 20rem; max-width: 100%; padding: .35rem .6rem; font: inherit; }
.scroll { overflow-x: auto; }
#class tbody th { min-width: 8rem; overflow-wrap: anywhere; }
#class td { white-space: nowrap; }
#class tr > :first-child { position: sticky; left: 0; background: #fff; }
th button { padding: 0; border: 0; background: none; color: inherit; font: inherit; cursor: pointer; }
th button::after { content: " ↕"; color: #9aa1ab; }
[aria-sort=ascending] button::after { content: " ↑"; color: var(--accent); }
[aria-sort=descending] button::after { content: " ↓"; color: var(--accent); }
td.review { background: #fdf8e9; color: #755200; }
td.wrong, td.blank { background: #fcf2ee; color: var(--signal); }
td.partial { color: var(--signal); }
td.missing, td.excused { color: var(--quiet); }
@media (max-width: 44rem) {
  body { margin-top: 1rem; }
  #grades { display: block; }
  dl { display: flex; justify-content: space-between; }
  .cards thead { display: none; }
  .cards tr { display: flex; flex-wrap: wrap; gap: 0 1rem; padding: .5rem 0; border-bottom: 1px solid var(--line); }
  .cards th, .cards td { padding: 0; border: 0; }
  .cards th, .cards .wide { width: 100%; }
  .cards th { font-weight: bold; }
  .cards [data-label]::before { content: attr(data-label) " "; color: var(--quiet); }
}
@media print { nav, #finder { display: none; } }
