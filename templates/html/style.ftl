[#-- The style sheet, which every page carries inside it so that it needs no other file and no network. --]
:root { --accent: #184e82; --shade: #e4edf7; --signal: #b83e1c; --quiet: #5b6470; --line: #d5dae0; }
body { max-width: 46rem; margin: 2.5rem auto; padding: 0 1rem; color: #16191d; background: #fff;
  font: 1.08rem/1.5 "Latin Modern Roman", Cambria, Charter, Georgia, serif; }
math { font-family: "Latin Modern Math", "Cambria Math", "STIX Two Math", math; }
header { display: flex; flex-wrap: wrap; gap: .3rem 2rem; justify-content: space-between; align-items: end;
  border-bottom: 2px solid var(--accent); padding-bottom: .5rem; }
header p, h1 { margin: 0; overflow-wrap: anywhere; }
h1 { font-size: 1.8rem; line-height: 1.25; }
.course { font-variant: small-caps; }
header > div { flex: 1 1 12rem; }
header .student { margin-left: auto; text-align: right; }
h2 { display: flex; gap: 1rem; justify-content: space-between; align-items: baseline; margin: 2rem 0 .5rem;
  color: var(--accent); font-size: 1.25rem; break-after: avoid; }
h2 small { color: #16191d; font-size: .95rem; font-weight: normal; white-space: nowrap; }
h3 { margin: 1.2rem 0 .2rem; font-size: 1.08rem; break-after: avoid; }
h3.solution { color: var(--accent); font-style: italic; font-weight: normal; border-bottom: 1px solid var(--accent); }
p { margin: .6rem 0; }
code, pre { font: .88em/1.4 ui-monospace, Consolas, "DejaVu Sans Mono", monospace; }
.instructions { font-size: .97rem; }
.part { padding-left: 2rem; }
.part > span { float: left; margin-left: -2rem; }
.result { background: var(--shade); padding: .5rem .8rem; }
.display { margin: .7rem 0; padding: .15rem 0; text-align: center; overflow: auto hidden; break-inside: avoid; }
.display table { margin: auto; border-collapse: collapse; white-space: nowrap; }
.equations td { padding: .12rem .14em; }
.ruled td { padding: .2rem .6em; }
td.l { text-align: left; } td.c { text-align: center; } td.r { text-align: right; }
td.rule { border-left: 1px solid; } tr.rule td { border-top: 1px solid; }
td.shaded { background: var(--shade); }
td > math > mo:only-child { margin: 0 .05em; }
mfrac { font-size: 1.12em; }
.boxed { border: 1px solid; padding: .15em .2em; }
.matrix { margin: .1em .15em; padding: 0 .1em; border: solid; border-width: 0 1px;
  background: linear-gradient(currentColor 0 0) 0 0, linear-gradient(currentColor 0 0) 100% 0,
    linear-gradient(currentColor 0 0) 0 100%, linear-gradient(currentColor 0 0) 100% 100%;
  background-size: .3em 1px; background-repeat: no-repeat; }
mtd { padding: .22em .4em; text-align: right; text-align: -webkit-right; }
figure { margin: 1rem auto; text-align: center; break-inside: avoid; }
figure svg { width: 100%; max-width: 30rem; }
figcaption { max-width: 36rem; margin: auto; font-size: .95rem; }
svg path { fill: none; stroke: #16191d; }
svg .region { fill: var(--shade); }
svg .grid { stroke: #000; stroke-opacity: .08; }
svg .axis { marker-end: url(#axis-head); }
svg .boundary { stroke: var(--accent); stroke-width: 1.3; }
svg .guide { stroke: var(--quiet); stroke-width: 1.3; stroke-dasharray: 5 3; }
svg .result { stroke: var(--accent); stroke-width: 2.4; }
svg .arrow { stroke: var(--signal); stroke-width: 2.4; marker-end: url(#arrow-head); }
svg .plain { fill: #fff; stroke: #16191d; }
svg .stressed { fill: var(--signal); stroke: var(--signal); }
svg text { font-size: 15px; text-anchor: middle; dominant-baseline: central; }
svg .minor { font-size: 13px; fill: var(--quiet); }
.plain-link { color: #16191d; stroke-width: 1.2; }
.stressed-link { color: var(--signal); stroke-width: 3; }
.faint-link { color: #9aa1ab; stroke-width: .9; }
.diagram path { stroke: currentColor; }
.diagram polygon { fill: currentColor; }
.diagram circle { fill: #fff; stroke: var(--accent); stroke-width: 1.3; }
.shaded-node circle { fill: var(--accent); }
.shaded-node text { fill: #fff; }
@media print { body { margin: 0 auto; font-size: 11pt; print-color-adjust: exact; }
  .whole { break-inside: avoid; } }
