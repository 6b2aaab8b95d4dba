[#import "/common/words.ftl" as words]
[#import "/common/nodes.ftl" as nodes]
[#import "/common/blanks.ftl" as blanks]
[#assign title = "Flows and cuts"]

[#macro statement problem]
  [@doc.p]
    This network has the source $[=problem.source]$ and the sink $[=problem.sink]$.
    [#if problem.started]It already carries a flow. Its arcs, with their flows and capacities, are[#else]Its arcs, with their capacities, are[/#if]
    [@words.series problem.arcs; arc]$[=arc.from] \to [=arc.to] \ ([#if problem.started][=arc.flow] \text{ of } [/#if][=arc.capacity])$[/@words.series].
  [/@doc.p]
  [@doc.diagram problem.diagram]
    [#if problem.started]Each arc shows its flow and its capacity, as flow/capacity.[#else]Each arc shows its capacity.[/#if]
  [/@doc.diagram]
  [#if problem.task == "labelling"]
    [@doc.part "a"]
      Label the source. Then, in each round, label every new node that one step reaches from a node of an earlier round:
      forward along an arc that is not full, or backward along an arc that carries flow. List the nodes of each round,
      until the sink is labelled or no more can be.
    [/@doc.part]
    [@doc.part "b"]
      Is the flow a maximum? If so, give the source's side of a cut that proves it. If not, give an augmenting path.
    [/@doc.part]
  [#else]
    [@doc.part "a"]
      Raise the flow [#if !problem.started]from zero[/#if] to a maximum by augmenting paths, in any order. Give each path and the amount that it adds. A path
      may go backward along an arc that carries flow.
    [/@doc.part]
    [@doc.part "b"]Give the value of the maximum flow, and the nodes on the source's side of a minimum cut.[/@doc.part]
  [/#if]
[/#macro]

[#-- A path, within a formula. --]
[#macro path hops]
  [=hops[0].from][#list hops as hop] \to [=hop.to][/#list][#t]
[/#macro]

[#-- What a path has room for. --]
[#macro room hops amount]
  [#local backward = hops?filter(hop -> hop.backward)]
  [#if backward?has_content]
    It goes backward along [@words.series backward; hop]$[=hop.to] \to [=hop.from]$[/@words.series], where it undoes flow.
  [/#if]
  It has room for $[#if hops?size > 1]\min [@words.tuple hops?map(hop -> hop.room)/] = [/#if][=amount]$.
[/#macro]

[#macro proof cut]
  [@doc.p]
    Labelling reaches only $S = [@nodes.set cut.side/]$. Every arc that leaves $S$ is full, and any that enters it is empty.
    The capacities of those that leave, [@words.series cut.arcs; arc]$[=arc.from] \to [=arc.to]$[/@words.series], come to
    $[#if cut.arcs?size > 1][#list cut.arcs as arc][=arc.capacity][#sep] + [/#list] = [/#if][=cut.capacity]$. All flow must
    cross this cut, so no flow has a larger value.
  [/@doc.p]
  [@doc.diagram cut.diagram]A maximum flow, as flow/capacity. $S$ is shaded, and the arcs that leave it are bold.[/@doc.diagram]
[/#macro]

[#macro solution problem solution]
  [#if problem.task == "labelling"][@labelling problem solution/][#else][@augmenting problem solution/][/#if]
[/#macro]

[#macro augmenting problem solution]
  [@doc.p]
    A step forward along an arc has room for its capacity less its flow, and a step backward has room for its flow.
    Label the source, then in rounds every node that a step with room reaches. Once the sink is labelled, trace a path
    back to the source, and send as much along it as its tightest step allows.
    [#if problem.started]The given flow has the value [=solution.startValue].[/#if]
  [/@doc.p]
  [#list solution.steps as step]
    [@doc.p]
      **Path [=step?counter].** The rounds label [@words.series step.rounds; round]$[@nodes.set round/]$[/@words.series],
      which gives the path $[@path step.hops/]$. [@room step.hops step.amount/] The value becomes [=step.value].
    [/@doc.p]
    [#if step.hops?filter(hop -> hop.backward)?has_content || (step?is_last && !problem.started)]
      [@doc.diagram step.diagram]Path [=step?counter] in bold, with the flow before it is sent.[/@doc.diagram]
    [/#if]
  [/#list]
  [@doc.step]No path is left[/@doc.step]
  [@proof solution.cut/]
  [@doc.result]
    The maximum value is [=solution.cut.capacity], and $[@nodes.set solution.cut.side/]$ is the source's side of a minimum
    cut. Any other order of paths, and any other cut of this capacity, is just as right.
  [/@doc.result]
[/#macro]

[#-- Why a step passes a label on. --]
[#macro reason hop]
  [#if hop.backward][#t]
    $[=hop.to] \to [=hop.from]$ carries [=hop.room] that can be undone[#t]
  [#else][#t]
    $[=hop.from] \to [=hop.to]$ has room for [=hop.room] more[#t]
  [/#if][#t]
[/#macro]

[#macro labelling problem solution]
  [@doc.p]The flow has the value [=solution.value]. Start with the label on the source, $[=problem.source]$.[/@doc.p]
  [#list solution.rounds as round]
    [@doc.p]
      **Round [=round?counter]** labels $[@nodes.set round?map(hop -> hop.to)/]$:
      [@words.series round; hop][@reason hop/][/@words.series].
    [/@doc.p]
  [/#list]
  [#if solution.path??]
    [@doc.p]
      The sink is labelled. Tracing the labels back gives the path $[@path solution.path.hops/]$.
      [@room solution.path.hops solution.path.amount/]
    [/@doc.p]
    [@doc.diagram solution.path.diagram]The augmenting path is bold.[/@doc.diagram]
    [@doc.result]The flow is **not a maximum**: $[@path solution.path.hops/]$ is an augmenting path.[/@doc.result]
  [#else]
    [@proof solution.cut/]
    [@doc.result]
      The flow is **a maximum**: the cut $[@nodes.set solution.cut.side/]$ has the capacity [=solution.value].
    [/@doc.result]
  [/#if]
[/#macro]

[#macro entries problem]
  [#local someNodes = "{" + problem.examples[0..1]?join(", ") + ", ...}"]
  [#local somePath = problem.examples?join(" -> ") + " -> ..."]
  [#if problem.task == "labelling"]
    [@doc.example key="labelled" lines=[someNodes]]
      Give the nodes of each round. Use as many entries as you need, and copy more if they run out.
    [/@doc.example]
    [@doc.blank keys=["labelled"] times=8/]
    [@doc.example key="cut" lines=[someNodes]]Answer `yes` or `no`. For a yes, give the source's side of a cut:[/@doc.example]
    [@doc.example key="path" lines=[somePath]]For a no, give the nodes of an augmenting path in order:[/@doc.example]
    [@doc.blank keys=["maximum", "cut", "path"]/]
  [#else]
    [@doc.example key="path" lines=[somePath]]
      Give each path's nodes from the source to the sink, also where it goes backward along an arc:
    [/@doc.example]
    [@doc.example key="amount" lines=["137"]]Then what it adds to the flow:[/@doc.example]
    [@blanks.pairs "path" "amount" 7/]
    [@doc.example key="cut" lines=[someNodes]]Give the maximum value, and the source's side of a minimum cut:[/@doc.example]
    [@doc.blank keys=["value", "cut"]/]
  [/#if]
[/#macro]
