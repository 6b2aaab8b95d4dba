[#include "terminal.ftl"]
[#import "/common/choices.ftl" as choices]
[#if program??][@choices.opening program state/][/#if]
[@choices.stage aim rule state/]
