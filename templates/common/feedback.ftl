[#-- The wording of a feedback page, in text and in HTML. --]

[#assign verdicts = {
  "correct": "Right",
  "follow-through": "Carried forward",
  "wrong": "Wrong",
  "missing": "Missing",
  "unreadable": "To be reviewed"
}]

[#macro opening]
  [@doc.p]
    [#if excused]
      You are excused from this set, so it has no grade.
    [#elseif !received]
      No answer sheet was received. If you handed one in, tell your instructor.
    [#else]
      [#if file??]Line numbers refer to `[=file]`.[/#if]
      [#if review]Part of it is for a person to mark. That part has not been marked wrong, but has no marks yet.[/#if]
    [/#if]
  [/@doc.p]
  [#if received && !excused && grade.adjustments?has_content]
    [@doc.p]The problems add up to [=score] of [=points]. [=grade.adjustments?join(" ")][/@doc.p]
  [/#if]
[/#macro]

[#macro summary problem]
  [@doc.p]
    [#if problem.result.verdict == "correct"]
      Full marks.
    [#elseif problem.result.verdict == "blank"]
      No answer was given.
    [#elseif problem.firstSlip?? && problem.firstSlip.key == "answer"]
      The written answer was marked by a person.
    [#elseif problem.firstSlip??]
      The first mistake is on line [=problem.firstSlip.line], in `[=problem.firstSlip.key]`.
      [#if problem.carried == 1]
        One later entry follows from it, and is not a new mistake.
      [#elseif problem.carried > 1]
        The [=problem.carried] entries marked as carried forward follow from it, and are not new mistakes.
      [/#if]
    [#elseif problem.result.verdict == "review"]
      The score counts only what could be marked so far.
    [#else]
      Nothing here is wrong, but the answer is not complete.
    [/#if]
  [/@doc.p]
[/#macro]
