[#-- What `pivotlab types` prints. --]
[#list types as listing]
[#import "/types/" + listing.name + ".ftl" as type]
[=listing.name?right_pad(15)][=type.title]
[#if listing.samples?join(" ") != listing.name]
[=set.wrap(listing.samples?join(", "), ""?right_pad(17))]
[/#if]
[/#list]

`pivotlab types NAME` prints a starter spec for a type, or the sample of that name.
