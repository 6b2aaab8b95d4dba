[#-- The blocks that wording is built from, in plain text. Every output defines the same ones: see docs/templates.md. --]

[#macro p]
[#local body][#nested][/#local]

[=set.wrap(set.wording(body), "")]

[/#macro]

[#macro step]
[#local body][#nested][/#local]

[=set.wrap(set.wording(body), "")]

[/#macro]

[#macro part label]
[#local body][#nested][/#local]

[=set.wrap(set.wording(body), "(" + label + ") ", "    ")]

[/#macro]

[#macro result]
[@p][#nested][/@p]
[/#macro]

[#macro display]
[#local body][#nested][/#local]

[=set.prefix(set.block(body), "    ")]

[/#macro]

[#macro grid layout]

[=set.prefix(set.columns(layout), "    ")]

[/#macro]

[#-- Text has no figures. --]
[#macro figure plot][/#macro]
[#macro diagram graph][/#macro]

[#-- Only the blank sheet has the two macros below. The first says how to write an entry. --]
[#macro example key lines]
[#local body][#nested][/#local]

[=set.wrap(set.wording(body), "# ")]
[#if lines?size == 1]
#     [=key]: [=lines[0]]
[#else]
#     [=key]:
[#list lines as line]
#       [=line]
[/#list]
[/#if]

[/#macro]

[#macro blank keys times=1]
[#list 1..times as time]

[#list keys as key]
[=key]:
[/#list]

[/#list]
[/#macro]
