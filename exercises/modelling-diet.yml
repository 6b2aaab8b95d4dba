type: modelling
title: A diet
random:
  words:
    - {cook: A school kitchen, first: lentils, second: rice, third: cheese}
    - {cook: A mountain hut, first: beans, second: pasta, third: sausage}
    - {cook: A hospital kitchen, first: peas, second: bread, third: eggs}
  numbers:
    protein1: 6..10
    protein2: 2..5
    protein3: 9..14
    fibre1: 5..8
    fibre2: 2..4
    fat1: 1..2
    fat2: 1..3
    fat3: 8..14
    cost1: 30..60 by 5
    cost2: 10..25 by 5
    cost3: 40..80 by 5
    protein: 30..50 by 5
    fibre: 10..18 by 2
    fat: 20..35 by 5
    most: 3..5
  story: |
    {cook} makes a meal from {first}, {second} and {third}, in any amounts. The table gives the grams of each nutrient
    in one portion, and the cost of a portion in cents.

    The meal must have at least {protein} grams of protein, at least {fibre} grams of fibre, and at most {fat} grams of
    fat. Nobody will eat more than {most} portions of {first}. The meal is to cost as little as possible.
  table: |
    food     | protein    | fibre    | fat    | cost
    {first}  | {protein1} | {fibre1} | {fat1} | {cost1}
    {second} | {protein2} | {fibre2} | {fat2} | {cost2}
    {third}  | {protein3} | 0        | {fat3} | {cost3}
  variables:
    x1: the portions of {first}
    x2: the portions of {second}
    x3: the portions of {third}
  lp: |
    min {cost1} x1 + {cost2} x2 + {cost3} x3
    {protein1} x1 + {protein2} x2 + {protein3} x3 >= {protein}   # protein
    {fibre1} x1 + {fibre2} x2 >= {fibre}                         # fibre
    {fat1} x1 + {fat2} x2 + {fat3} x3 <= {fat}                   # fat
    x1 <= {most}                                                 # the limit on {first}
    x1, x2, x3 >= 0
