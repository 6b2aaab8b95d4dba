[#import "page.ftl" as page]
% To print on both sides, add twoside to the options below: each handout then starts on a new sheet.
[@page.document paper=heading.paper]
[#list papers as paper]
[#if paper.body??]
[=paper.body?no_esc][#t]
[#else]
[@page.handout heading paper.student paper.items/]
[/#if]
[#sep]
\cleardoublepage\setcounter{page}{1}
[/#list]
[/@page.document]
