[#include "terminal.ftl"]
[#if solved]
Solved, with full marks. Type `next` for another problem.
[#else]
[#list missing as finding]
[@say finding.message, "Missing. ", "  "/]
[/#list]
[@say "Finished: this would earn " + percent + "% of the marks. To mend it, use `undo`, or type an entry again with its key; `hint` helps. `next` draws another problem."/]
[/#if]
