[#import "page.ftl" as page]
[#import "/common/words.ftl" as words]
[@page.document title=heading.title + " (" + student.id + ")"]
[@page.head heading student/]
<div class="instructions">
[@words.instructions heading/]
</div>
[#list items as item]
<section class="whole">
[@page.problem item/]
</section>
[/#list]
[/@page.document]
