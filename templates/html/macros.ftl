[#-- The blocks that wording is built from, in HTML. Every output defines the same ones: see docs/templates.md. --]

[#macro p]
[#local body][#nested][/#local]
<p>[=set.wording(body)]</p>
[/#macro]

[#macro step]
[#local body][#nested][/#local]
<h3>[=set.wording(body)]</h3>
[/#macro]

[#macro part label]
[#local body][#nested][/#local]
<p class="part"><span>([=label])</span> [=set.wording(body)]</p>
[/#macro]

[#macro result]
[#local body][#nested][/#local]
<p class="result">[=set.wording(body)]</p>
[/#macro]

[#macro display]
[#local body][#nested][/#local]
<div class="display">[=set.math(body)]</div>
[/#macro]

[#macro grid layout]
<div class="display"><table class="[=layout.tight?then("equations", "ruled")]">
[=set.cells(layout)]</table></div>
[/#macro]

[#-- SVG counts downwards, and 50 of its units make a centimetre. --]
[#macro figure plot]
[#local picture = set.picture(plot)]
[#local caption][#nested][/#local]
[#global arrowheads = true]
<figure>
<svg viewBox="0 [=-50 * picture.height] [=50 * picture.width] [=50 * picture.height]" role="img" aria-label="Figure; its caption follows">
[#if picture.region?size > 2]
<polygon class="region" points="[#list picture.region as corner][=50 * corner.x],[=-50 * corner.y][#sep] [/#list]"/>
[/#if]
[#list picture.segments as segment]
<path class="[=segment.style]" d="M[=50 * segment.from.x] [=-50 * segment.from.y]L[=50 * segment.to.x] [=-50 * segment.to.y]"/>
[/#list]
[#list picture.markers as marker]
<circle class="[=marker.stressed?then("stressed", "plain")]" cx="[=50 * marker.at.x]" cy="[=-50 * marker.at.y]" r="3.6"/>
[/#list]
[#list picture.labels as label]
<text class="[=label.minor?then("minor", "major")]" x="[=50 * label.at.x]" y="[=-50 * label.at.y]">[@letters set.plain(label.formula)/]</text>
[/#list]
</svg>
<figcaption>[=set.wording(caption)]</figcaption>
</figure>
[/#macro]

[#-- A diagram that is too dense to be read has no picture, and is left out. --]
[#macro diagram graph]
[#local picture = set.diagram(graph)!""]
[#if !picture?is_hash][#return][/#if]
[#local caption][#nested][/#local]
<figure class="diagram">
<svg viewBox="0 [=-50 * picture.height] [=50 * picture.width] [=50 * picture.height]" style="max-width: [=2.9 * picture.width]rem" role="img" aria-label="Diagram of the nodes and links that the text describes">
[#list picture.links as link]
<g class="[=link.style]-link"><path d="M[@at link.from/]L[@at link.to/]"/>[#if link.head?has_content]<polygon points="[#list link.head as corner][@at corner/][#sep] [/#list]"/>[/#if]</g>
[/#list]
[#list picture.nodes as node]
<g class="[=node.shaded?then("shaded", "plain")]-node"><circle cx="[=50 * node.at.x]" cy="[=-50 * node.at.y]" r="[=50 * picture.radius]"/><text x="[=50 * node.at.x]" y="[=-50 * node.at.y]">[@letters set.plain(node.formula)/]</text></g>
[/#list]
[#list picture.labels as label]
<text x="[=50 * label.at.x]" y="[=-50 * label.at.y]">[@letters set.plain(label.formula)/]</text>
[/#list]
</svg>
[#if caption?markup_string?trim?has_content]
<figcaption>[=set.wording(caption)]</figcaption>
[/#if]
</figure>
[/#macro]

[#macro at point][=50 * point.x],[=-50 * point.y][/#macro]

[#-- A label with its variables in italics and their numbers lowered. --]
[#macro letters text]
[#list text?replace("-", "−")?matches(r"([A-Za-z]+)(\d*)|[^A-Za-z]+") as piece]
[#if piece?groups[1]?has_content]
<tspan font-style="italic">[=piece?groups[1]]</tspan>[#list piece?groups[2]?matches(r"\d") as digit][="₀₁₂₃₄₅₆₇₈₉"[digit?number]][/#list][#t]
[#else]
[=piece][#t]
[/#if]
[/#list]
[/#macro]
