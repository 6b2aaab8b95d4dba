[#import "/common/written.ftl" as written]
# One of the answers that earn full marks.

student: [=student.id]
set: [=heading.set]
[#list items as item]

[[=item.number]]
[#list item.answer as entry]
[#if entry.text?contains("\n")]
[=entry.key]:
[=set.prefix(entry.text, "  ")]
[#else]
[=entry.key]: [=entry.text]
[/#if]
[/#list]
[#if item.written??]
answer:
[@written.modelAnswer item.written/]
[/#if]
[/#list]
