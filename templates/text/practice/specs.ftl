[#include "terminal.ftl"]
[#list items as item]
[@say item.specs?join(", "), item.type?right_pad(15), ""?right_pad(15)/]
[/#list]
