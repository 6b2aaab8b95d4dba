[#-- Included by every page of practice: its lines fit a terminal of 80 columns. --]
[#global spareColumns = 7]

[#-- A marker's message, which is not wording: a dollar sign in it is only that. --]
[#macro say text first="" indent=first]
[=doc.wrap(text, first, indent)]
[/#macro]

[#macro verdict finding about=""]
[#local words = {"correct": "Right", "follow-through": "Follows through", "wrong": "Wrong", "unreadable": "Not read"}]
[#local code][#if finding.mistake??] ([=finding.mistake.code])[/#if][/#local]
[@say words[finding.verdict] + code + about + ". " + finding.message, "", "  "/]
[/#macro]

[#function count number noun]
  [#return number + " " + noun + (number == 1)?then("", "s")]
[/#function]
