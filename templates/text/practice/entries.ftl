[#include "terminal.ftl"]
[#global practising = true]
[#import "/types/" + type + ".ftl" as wording]
[@wording.entries problem/]
