[#import "page.ftl" as page]
[#import "/common/feedback.ftl" as words]
[#assign style]
.total { font-size: 1.3rem; margin-top: 1rem; }
.entry { display: grid; grid-template-columns: 9.5rem minmax(0, 1fr); gap: 0 1rem; margin: .3rem 0;
  padding: .35rem .7rem; border-left: 4px solid var(--tone); break-inside: avoid; }
.entry p { margin: .1rem 0; }
.entry pre { margin: .2rem 0; overflow-x: auto; }
.entry .verdict { color: var(--tone); font-weight: bold; }
.own .display { margin: .2rem 0 .4rem; }
.own table { margin: 0; }
.own td.shaded { background: #fff; color: var(--signal); outline: 2px solid; outline-offset: -2px; }
.own .equations td { padding: .25rem .25em; }
summary { font-size: .88rem; cursor: pointer; }
.entry small, .note, summary { color: var(--quiet); }
.correct { --tone: #22703c; }
.follow-through { --tone: var(--accent); background: #f3f7fb; }
.wrong { --tone: var(--signal); background: #fcf2ee; }
.missing, .unreadable { --tone: #8a6100; background: #fdf8e9; }
@media (max-width: 34rem) { .entry { display: block; } .own .ruled td { padding: .2rem .4em; } }
[/#assign]
[#macro remarks list]
[#list list as note]
<p class="note">[#if note.line > 0]Line [=note.line]: [/#if][=set.message(note.message)]</p>
[/#list]
[/#macro]
[@page.document title=heading.title + ": feedback (" + student.id + ")" style=style]
[@page.head heading student " (feedback)"/]
[#if received]
<p class="total"><strong>[=grade.value] of [=grade.outOf]</strong>[#if review] so far[/#if]</p>
[/#if]
[@words.opening/]
[@remarks notes/]
[#if received]
[#list problems as problem]
<section id="problem-[=problem.result.number]">
<h2>Problem [=problem.result.number] <small>[=problem.result.score] of [=problem.result.points]</small></h2>
[@words.summary problem/]
[#list problem.entries as entry]
[#assign finding = entry.finding]
<div class="entry [=finding.verdict]">
<div><p class="verdict">[=words.verdicts[finding.verdict]]</p><small><code>[=finding.key]</code>[#if finding.line > 0 && finding.verdict != "missing"], line [=finding.line][/#if]</small></div>
<div>
[#if entry.layout??]
<div class="own" role="group" aria-label="Your [=finding.key], with a box round each number that is wrong">
[@doc.grid entry.layout/]
</div>
[#elseif finding.typed?has_content]
<pre>[=finding.typed?join("\n")]</pre>
[/#if]
<p>[=set.message(finding.message)] [=set.message(finding.correction)][#if finding.mistake??] <small>([=finding.mistake.code])</small>[/#if]</p>
[#if entry.layout??]
<details><summary>As you typed it</summary><pre>[=finding.typed?join("\n")]</pre></details>
[/#if]
</div>
</div>
[/#list]
[@remarks problem.result.notes/]
</section>
[/#list]
[/#if]
[/@page.document]
