[#-- Parts of the blank sheet that several types share. --]

[#-- The entry for a whole program, under an example of these lines. The body says how to write it. --]
[#macro program lines]
  [@doc.example key="lp" lines=lines][#nested][/@doc.example]
  [@doc.blank keys=["lp"]/]
[/#macro]

[#-- Two entries that are given once for each step. --]
[#macro pairs first second times]
  [@doc.p]# Use as many of these pairs as you need, and copy more if they run out.[/@doc.p]
  [@doc.blank keys=[first, second] times=times/]
[/#macro]
