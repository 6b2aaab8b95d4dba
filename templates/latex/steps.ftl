[#import "page.ftl" as page]
[#import "/common/solver.ftl" as solver]
[@page.document]
\problem{[=file]}{}
[@solver.work/]
[/@page.document]
