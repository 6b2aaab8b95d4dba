[#include "terminal.ftl"]
[#assign marksInWords = {"correct": "right", "follow-through": "follows through", "wrong": "wrong", "unreadable": "not marked yet"}]
[#list entries]
Your answer so far:

[#items as shown]
[#assign lines = shown.entry.text?split("\n")]
[#assign marks = shown.findings?map(finding -> marksInWords[finding.verdict])?join(", ")]
[=shown.line?left_pad(3)]  [=shown.entry.key]:[#if lines?size == 1] [=lines[0]][/#if][#if marks?has_content]   ([=marks])[/#if]
[#if lines?size > 1]
[#list lines as line]
[=(shown.line + line?counter)?left_pad(3)]    [=line]
[/#list]
[/#if]
[/#items]
[#else]
You have given no entry yet.
[/#list]
