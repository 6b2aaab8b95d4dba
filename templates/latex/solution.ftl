[#import "page.ftl" as page]
[#import "/common/written.ftl" as written]
[@page.document paper=heading.paper]
[@page.head heading student " (solutions)"/]
[#list items as item]
[#import "/types/" + item.type + ".ftl" as type]
[@page.problem item/]

\room{8\baselineskip}\textcolor{accent}{\itshape Solution\enspace\leaders\hrule height 0.62ex depth -0.55ex\hfill\kern0pt}\par\nobreak
[@type.solution item.problem item.solution/]
[#if item.written??][@written.solution item.written/][/#if]
[/#list]
[/@page.document]
