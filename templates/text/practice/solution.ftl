[#include "terminal.ftl"]
[#import "/types/" + type + ".ftl" as wording]
[@wording.solution problem solution/]
