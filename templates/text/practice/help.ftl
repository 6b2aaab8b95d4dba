[#include "terminal.ftl"]
[#if choicesOnly]
[@say "Name a pivot, as in `x7 enters, w9 leaves` or just `x7 w9`. When the method stops, say how: `optimal`, `unbounded` or `infeasible`."/]
[#else]
[#list groups as group]
[=group.help]

[/#list]
[@say "Type what the prompt asks for. To give another entry, start with its key and a colon, or press Enter until the prompt offers it. The keys are " + keys?join(", ") + ". An empty line ends an entry of several lines."/]
[/#if]

  hint       a nudge; again for the method; again for the step itself
  undo       takes back your last [=choicesOnly?then("choice", "entry, or the last line of an unfinished one")]
  show       the problem and your work so far
  solution   a worked solution
  next       another problem
  quit       ends with a list of your mistakes, as Ctrl-D and Ctrl-C do
