[#include "terminal.ftl"]
[#import "/common/pivots.ftl" as pivots]
Your last choice is taken back. You are at
[@pivots.state state/]
