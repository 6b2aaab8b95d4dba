[#import "page.ftl" as page]
[#import "/common/solver.ftl" as solver]
[@page.document title=file]
<h1>[=file]</h1>
[@solver.work/]
[/@page.document]
