[#-- The instructor's page on one set. docs/report.md explains its figures. --]
[#import "page.ftl" as page]
[#assign style][#include "report-style.ftl"][/#assign]
[#assign statuses = {"graded": "graded", "review": "in review", "missing": "missing", "excused": "excused"}]
[#assign columns = rows?map(row -> row.problems?size)?max!0]
[#assign queue = rows?filter(row -> row.doubts?has_content)]

[#function counted number noun][#return number + " " + noun + (number == 1)?then("", "s")][/#function]
[#function percent number][#return number?round + "%"][/#function]
[#function signed number][#return number?string("0.00")?replace("-0.00", "0.00")?replace("-", "−")][/#function]
[#function having status][#return rows?filter(row -> row.status == status)?size][/#function]

[#macro link id problem=0]<a href="feedback/[=id].html[#if problem > 0]#problem-[=problem][/#if]">[=id]</a>[/#macro]
[#macro person student][@link student.id/] <bdi>[=student.name!""]</bdi>[/#macro]
[#macro title problem]
[#import "/types/" + problem.type + ".ftl" as type]
[=problem.number]. [=problem.title!type.title][#t]
[/#macro]

[#-- A verdict is given only where the whole interval supports it. --]
[#macro discrimination problem]
[#if problem.discrimination??]
[#local found = problem.discrimination]
<strong>[=signed(found.value)]</strong> <small>([=signed(found.low)] to [=signed(found.high)])</small>
[#if found.low gte 0.2]separates well[#elseif found.high < 0]<span class="alert">reversed: check it</span>[#elseif found.high < 0.2]separates little[#else]<small>uncertain</small>[/#if]
[#elseif columns == 1]
<small>no other problem</small>
[#elseif problem.compared < fewestStudents]
<small>too few students</small>
[#else]
<small>marks do not vary</small>
[/#if]
[/#macro]

[@page.document title=heading.title + ": class report" style=style]
<header><div><p class="course">[=heading.course]</p><h1>[=heading.title]: class report</h1></div>
<nav><a href="#review">Review</a> <a href="#problems">Problems</a> <a href="#mistakes">Mistakes</a> <a href="#lookalikes">Lookalikes</a> <a href="#class">Class</a></nav></header>

<p id="counts">[=counted(rows?size, "student")]:
[#list statuses?keys?filter(status -> having(status) > 0) as status][=having(status)] [=statuses[status]][#sep], [/#list].
This page names students, so it is for instructors only.</p>

<section id="grades">
[#if spread??]
[#assign tallest = spread.bands?map(band -> band.settled + band.provisional)?max]
<dl>
<div><dt>Mean</dt><dd>[=percent(spread.mean)]</dd></div>
<div><dt>Median</dt><dd>[=percent(spread.median)]</dd></div>
[#if spread.students > 1]<div><dt>Standard deviation</dt><dd>[=percent(spread.deviation)]</dd></div>[/#if]
</dl>
<div>
<ol class="histogram" aria-label="Students by grade">
[#list spread.bands as band]
[#assign count = band.settled + band.provisional]
<li title="[=band.low]% to [#if band?has_next]under [/#if][=band.high]%: [=counted(count, "student")]">[#t]
[#if count > 0]<b>[=count]</b>[/#if][#t]
<i class="provisional" style="height: [=8 * band.provisional / tallest]rem"></i>[#t]
<i style="height: [=8 * band.settled / tallest]rem"></i><span>[=band.low]</span></li>
[/#list]
</ol>
<p class="quiet">Grades in percent, after weights and penalties.[#if spread.provisional > 0] Striped: [=spread.provisional] in review, counted as marked so far.[/#if]</p>
</div>
[#else]
<p>Nobody has a grade yet.</p>
[/#if]
</section>

<section id="review">
<h2>To review</h2>
[#if unmarked > 0]
<p>To mark by hand: <a href="written.html">[=counted(unmarked, "written answer")]</a>.</p>
[/#if]
[#if queue?has_content || unclaimed?has_content]
<div class="sides">
[#if queue?has_content]
<div id="queue">
<h3>[=counted(queue?size, "sheet")] to look at</h3>
[#list queue as row]
<article><p>[@person row.student/]</p>
[#list row.doubts as doubt]
[#if doubt?index == 3]<p class="quiet">And [=row.doubts?size - 3] more, in the feedback.</p>[#break][/#if]
<p>[=set.message(doubt)]</p>
[/#list]
</article>
[/#list]
<p class="quiet">Mend the sheet, or enter a score in <code>marks/[=heading.set].csv</code>. Then grade again.</p>
</div>
[/#if]
[#if unclaimed?has_content]
<div id="unclaimed">
<h3>[=counted(unclaimed?size, "file")] not marked</h3>
[#list unclaimed as file]
<article><p><code>[=file.file]</code></p><p>Not marked: [=set.message(file.reason)].</p></article>
[/#list]
</div>
[/#if]
</div>
[#elseif unmarked == 0]
<p>Nothing waits for you, and no file is unclaimed.</p>
[/#if]
</section>

<section id="problems">
<h2>Problems</h2>
[#if problems?has_content]
<table class="cards">
<thead><tr><th>Problem</th><th>Mean</th><th class="number">Marked</th><th class="number">Full marks</th><th class="number">Blank</th><th>Discrimination</th></tr></thead>
<tbody>
[#list problems as problem]
<tr><th scope="row">[@title problem/][#if dropped?seq_contains(problem.number)] <small>(dropped)</small>[/#if]</th>
<td data-label="Mean" class="wide">[#if problem.mean??]<span class="bar"><i style="width: [=problem.mean]%"></i></span> [=percent(problem.mean)][#else]<small>not marked yet</small>[/#if]</td>
<td data-label="Marked" class="number">[=problem.marked]</td>
<td data-label="Full marks" class="number">[=problem.fullMarks]</td>
<td data-label="Blank" class="number">[=problem.blank]</td>
<td data-label="Discrimination" class="wide">[@discrimination problem/]</td></tr>
[/#list]
</tbody>
</table>
<p class="quiet">Discrimination is the correlation between the marks on a problem and on the rest of the set, with its 95% interval.
Near 1, those who do well on the rest do well on it. Near 0, it tells them apart no better than chance. Below 0, check its wording.
[#if spread.students < 30]<strong>With [=counted(spread.students, "grade")], this class is too small for more than a hint.</strong>
It takes [=fewestStudents] students to give a figure, and about 30 to trust one.[/#if]
Marks in review are left out.</p>
[#else]
<p>Nothing has been marked yet.</p>
[/#if]
</section>

<section id="mistakes">
<h2>Commonest mistakes</h2>
[#list mistakes]
<table class="cards">
<thead><tr><th>Mistake</th><th>Problem</th><th>Students</th><th>For example</th></tr></thead>
<tbody>
[#items as tally]
<tr><th scope="row"><code>[=tally.mistake.code]</code></th>
<td data-label="Problem" class="wide">[@title tally.problem/]</td>
<td class="wide"><details><summary>[=counted(tally.mistake.students?size, "student")]</summary>[#list tally.mistake.students as id][@link id tally.problem.number/][#sep], [/#list]</details></td>
<td class="wide example">[=set.message(tally.mistake.example)]</td></tr>
[/#items]
</tbody>
</table>
[#else]
<p>No named mistake was found.</p>
[/#list]
</section>

<section id="lookalikes">
<h2>Work that fits a classmate's problem</h2>
[#list lookalikes]
<p>This is evidence for you to weigh, and has changed no mark. It does not show that the classmate took any part, and a
handout given to the wrong student looks just the same.</p>
[#items as found]
<article><p>The sheet of [@person found.student/] fits the problems of [@person found.classmate/].</p>
<ul>
[#list found.problems as fit]
<li><a href="feedback/[=found.student.id].html#problem-[=fit.number]">Problem [=fit.number]</a> earns [=fit.own]% as issued, and [=fit.theirs]% on the classmate's
<small>(line[#if fit.lines?size > 1]s[/#if] [=fit.lines?join(", ")])</small></li>
[/#list]
</ul></article>
[/#items]
[#else]
<p>None was found.</p>
[/#list]
</section>

<section id="class">
<h2>The class</h2>
<p id="finder" hidden><input type="search" placeholder="Search by name, id or status" aria-label="Search the class"> <small role="status"></small></p>
<div class="scroll"><table>
<thead><tr><th>Student</th><th class="number">Grade</th><th>Status</th>[#list 1..<columns + 1 as number]<th class="number" title="Problem [=number]">P[=number]</th>[/#list]</tr></thead>
<tbody>
[#list rows as row]
<tr><th scope="row" data-sort="[=row.student.name!row.student.id]"><a href="feedback/[=row.student.id].html"><bdi>[=row.student.name!row.student.id]</bdi></a>[#if row.student.name??] <small>[=row.student.id]</small>[/#if]</th>
[#if row.grade??]<td class="number" data-sort="[=(row.grade.value / row.grade.outOf)?c]"><strong>[=row.grade.value]</strong><small> / [=row.grade.outOf]</small></td>[#else]<td></td>[/#if]
<td class="[=row.status]" data-sort="[=statuses[row.status]]">[=statuses[row.status]]</td>
[#list row.problems as problem]<td class="number [=problem.verdict]" data-sort="[=problem.score]">[=problem.score][#if problem.verdict == "review"]?[/#if]</td>[/#list][#list row.problems?size..<columns as unused]<td></td>[/#list]</tr>
[/#list]
</tbody>
</table></div>
[#if having("review") > 0]<p class="quiet">A score with ? counts only what could be marked so far.</p>[/#if]
</section>
<script>
[#include "report.js" parse=false]
</script>
[/@page.document]
