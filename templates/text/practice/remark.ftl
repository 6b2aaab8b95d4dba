[#include "terminal.ftl"]
[#assign remarks = {
  "commands": "At any prompt you may type hint, undo, show, solution, next, help or quit.",
  "rows": "Type `" + detail + "` a line at a time, and end it with an empty line.",
  "complete": "There is nothing left to give. Type `next` for another problem, or `quit`.",
  "stray": "Note. `" + detail + "` was taken for a remark, and left out.",
  "astray": "An earlier mistake has led to where the method cannot go on. `show` marks it; use `undo` until it is gone.",
  "mend": "Look again at " + detail,
  "undone": "Your last `" + detail + "` entry is taken back.",
  "line-undone": "That line is taken back.",
  "nothing-to-undo": "There is nothing to undo.",
  "no-choice": "Not read. " + detail + " `help` says how to write a pivot or a status.",
  "plain": detail
}]
[@say remarks[code]/]
