[#import "page.ftl" as page]
[@page.document title=heading.title + ": solutions (" + student.id + ")" figures=true]
[@page.head heading student ": solutions"/]
[#list items as item]
[#import "/types/" + item.type + ".ftl" as type]
<section>
[@page.problem item/]
<h3 class="solution">Solution</h3>
[@type.solution item.problem item.solution/]
</section>
[/#list]
[/@page.document]
