[#import "page.ftl" as page]
[@page.document paper=heading.paper]
[@page.head heading student ": solutions"/]
[#list items as item]
[#import "/types/" + item.type + ".ftl" as type]
[@page.problem item/]

\room{8\baselineskip}\textcolor{accent}{\itshape Solution\enspace\leaders\hrule height 0.62ex depth -0.55ex\hfill\kern0pt}\par\nobreak
[@type.solution item.problem item.solution/]
[/#list]
[/@page.document]
