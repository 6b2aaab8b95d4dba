[#include "terminal.ftl"]
What would you like to practise?

[#list items as item]
[#import "/types/" + item.type + ".ftl" as wording]
[=item?counter?left_pad(3)]  [=item.type?right_pad(15)][=wording.title]
[/#list]

[@say "Type a number or a name. `list` shows the single tasks within each type."/]
