[#-- The blocks that wording is built from, in LaTeX. Every output defines the same ones: see docs/templates.md. --]

[#macro p]
[#local body][#nested][/#local]

[=set.wording(body)]

[/#macro]

[#macro step]
[#local body][#nested][/#local]

\step{[=set.wording(body)]}

[/#macro]

[#macro part label]
[#local body][#nested][/#local]

\task{[=label]}{[=set.wording(body)]}

[/#macro]

[#macro result]
[#local body][#nested][/#local]

\result{[=set.wording(body)]}

[/#macro]

[#macro display]
[#local body][#nested][/#local]

\display{[=set.math(body)]}

[/#macro]

[#macro grid layout]

\display{\[=layout.tight?then("equations", "ruled")]%
[=set.cells(layout)]}

[/#macro]

[#macro figure plot]
[#local picture = set.picture(plot)]
[#local caption][#nested][/#local]

\illustration{\begin{tikzpicture}
\useasboundingbox (0,0) rectangle ([=picture.width],[=picture.height]);
[#if picture.region?size > 2]
\fill[region] [#list picture.region as corner][@at corner/] -- [/#list]cycle;
[/#if]
[#list picture.segments as segment]
\draw[pv [=segment.style]] [@at segment.from/] -- [@at segment.to/];
[/#list]
[#list picture.markers as marker]
\filldraw[[=marker.stressed?then("stressed", "plain")]] [@at marker.at/] circle (2pt);
[/#list]
[#list picture.labels as label]
\node[[=label.minor?then("minor", "major")]] at [@at label.at/] {[=set.math(label.formula)]};
[/#list]
\end{tikzpicture}}{[=set.wording(caption)]}

[/#macro]

[#-- A diagram that is too dense to be read has no picture, and is left out. --]
[#macro diagram graph]
[#local picture = set.diagram(graph)!""]
[#if !picture?is_hash][#return][/#if]
[#local caption][#nested][/#local]

\nopagebreak\illustration{\fitted{\begin{tikzpicture}
\useasboundingbox (0,0) rectangle ([=picture.width],[=picture.height]);
[#list picture.links as link]
\draw[[=link.style] link] [@at link.from/] -- [@at link.to/];
[#if link.head?has_content]
\fill[[=link.style] link] [#list link.head as corner][@at corner/] -- [/#list]cycle;
[/#if]
[/#list]
[#list picture.nodes as node]
\filldraw[[=node.shaded?then("shaded", "plain")] node] [@at node.at/] circle ([=picture.radius]);
\node[major[=node.shaded?then(", white", "")]] at [@at node.at/] {[=set.math(node.formula)]};
[/#list]
[#list picture.labels as label]
\node[major] at [@at label.at/] {[=set.math(label.formula)]};
[/#list]
\end{tikzpicture}}}{[=set.wording(caption)]}\smallskip

[/#macro]

[#macro at point]([=point.x],[=point.y])[/#macro]
