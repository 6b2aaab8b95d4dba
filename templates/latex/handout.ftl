[#import "page.ftl" as page]
[@page.document paper=heading.paper]
[@page.handout heading student items/]
[/@page.document]
