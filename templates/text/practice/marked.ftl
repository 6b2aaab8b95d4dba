[#include "terminal.ftl"]
[#list verdicts as told]
[@verdict finding=told.finding about=(told.earlier || verdicts?size > 1)?then(", for `" + told.finding.key + "`", "")/]
[#else]
[#if !notes?has_content]Noted. It is marked with the entries that go with it.[/#if]
[/#list]
[#list notes as note]
[@say note, "Note. ", "  "/]
[/#list]
[#if refused]
  It was not kept and costs nothing. Type it again; `help` has examples.
[#elseif firstMistake]
  Type `undo` to try again, or go on from your own work: a slip costs once.
[/#if]
