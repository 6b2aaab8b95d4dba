[#import "page.ftl" as page]
[#import "/common/written.ftl" as written]
[@page.document title=heading.title + ": solutions (" + student.id + ")"]
[@page.head heading student " (solutions)"/]
[#list items as item]
[#import "/types/" + item.type + ".ftl" as type]
<section>
[@page.problem item/]
<h3 class="solution">Solution</h3>
[@type.solution item.problem item.solution/]
[#if item.written??][@written.solution item.written/][/#if]
</section>
[/#list]
[/@page.document]
