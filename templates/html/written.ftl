[#import "page.ftl" as page]
[#import "/common/words.ftl" as words]
[#import "/common/written.ftl" as wording]
[#assign style]
body { max-width: 76rem; }
.sides { display: grid; grid-template-columns: minmax(0, 2fr) minmax(0, 3fr); gap: 2rem; align-items: start; }
aside { position: sticky; top: 0; max-height: 100vh; overflow-y: auto; padding: 0 1rem; background: #f3f7fb; font-size: .97rem; }
article { margin-bottom: 1rem; padding: .1rem 1rem .5rem; border: 1px solid var(--line); border-left: 4px solid #8a6100; }
article.marked { border-left-color: #22703c; }
article h3 { display: flex; justify-content: space-between; gap: 1rem; margin-top: .5rem; }
article h3 small, summary { color: var(--quiet); font-weight: normal; }
article pre { font-size: .78rem; white-space: pre-wrap; overflow-wrap: anywhere; }
@media (max-width: 50rem) { .sides { display: block; } aside { position: static; max-height: none; margin-bottom: 1rem; } }
[/#assign]
[@page.document title=heading.title + ": written answers" style=style]
<header><div><p class="course">[=heading.course]</p><h1>[=heading.title]: written answers</h1></div></header>
<p>Enter the points for each rubric item, or one score, in <code>marks/[=heading.set].csv</code>. Then grade again.</p>
[#list problems as problem]
<section>
<h2>Problem [=problem.number][#if problem.title??]. [=problem.title][/#if] <small>[=words.points(problem.written.points)]</small></h2>
<div class="sides">
<aside>
[@wording.question problem.written/]
[@wording.rubric problem.written/]
[#if problem.written.modelAnswer?has_content]<h3>Model answer</h3>[/#if]
[@wording.modelAnswer problem.written/]
</aside>
<div>
[#list problem.answers as answer]
<article[#if answer.marked] class="marked"[/#if]>
<h3><span><code>[=answer.student.id]</code> <bdi>[=answer.student.name!""]</bdi></span> <small>[=answer.marked?then("marked", "to mark")]</small></h3>
[#if answer.own??]
<details><summary>This student has other numbers</summary>
[@wording.question answer.own/]
[@wording.solution answer.own/]
</details>
[/#if]
<pre>[=answer.text]</pre>
</article>
[#else]
<p>Nobody has answered this.</p>
[/#list]
</div>
</div>
</section>
[/#list]
[/@page.document]
