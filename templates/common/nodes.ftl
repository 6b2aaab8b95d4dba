[#-- Displays that the exercises on graphs and networks share. A node is the formula of its name. --]
[#import "/common/words.ftl" as words]

[#-- "{1, 2, 3}", within a formula --]
[#macro set nodes]
  \{[#list nodes as node][=node][#sep], [/#list]\}[#t]
[/#macro]

[#-- "1, 2 and 3" --]
[#macro names nodes]
  [@words.series nodes; node]$[=node]$[/@words.series][#t]
[/#macro]

[#-- "1-2-3" --]
[#macro chain nodes]
  [#list nodes as node]$[=node]$[#sep]–[/#list][#t]
[/#macro]
