[#-- The blocks that wording is built from, in plain text. Every output defines the same ones: see docs/templates.md. --]

[#-- A page for a terminal sets the global `spareColumns`, by which its lines are shorter than a file's. --]
[#function wrap text first="" indent=first]
  [#if !spareColumns??][#return set.wrap(text, first, indent)][/#if]
  [#local spare = ""?right_pad(spareColumns)]
  [#return set.wrap(text, spare + first, spare + indent)?replace("(?m)^" + spare, "", "r")]
[/#function]

[#-- Practice shows what the blank sheet says, less its comment marks and its advice on copying blank entries. --]
[#function spoken text]
  [#if !(practising!false)][#return text][/#if]
  [#return text?remove_beginning("# ")
    ?replace(", and (copy more if they run out|leave the rest blank)", "", "r")
    ?replace("you may copy the entry", "give the entry again")]
[/#function]

[#macro p]
[#local body][#nested][/#local]

[=wrap(spoken(set.wording(body)))]

[/#macro]

[#macro step]
[#local body][#nested][/#local]

[=wrap(set.wording(body))]

[/#macro]

[#macro part label]
[#local body][#nested][/#local]

[=wrap(set.wording(body), "(" + label + ") ", "    ")]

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

[#-- Only the blank sheet and practice have the two macros below. The first says how to write an entry. --]
[#macro example key lines]
[#local body][#nested][/#local]

[#local mark = (practising!false)?then("", "# ")]
[=wrap(spoken(set.wording(body)), mark)]
[#if lines?size == 1]
[=mark]    [=key]: [=lines[0]]
[#else]
[=mark]    [=key]:
[#list lines as line]
[=mark]      [=line]
[/#list]
[/#if]

[/#macro]

[#-- Practice asks for the entries one by one, so it only needs their names. --]
[#macro blank keys times=1]
[#if practising!false]
@entries [=keys?join(" ")]
[#return]
[/#if]
[#list 1..times as time]

[#list keys as key]
[=key]:
[/#list]

[/#list]
[/#macro]
