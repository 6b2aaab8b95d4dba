# The sample course. Its students and their answer sheets are invented.
course: Linear Programming

# Seeds every draw. Keep it from students.
secret: the sample course has no secrets

roster: submissions/roster.csv

sets:
  hw1:
    title: Homework 1
    problems:
      - {exercise: simplex-two-pivots, points: 10}
      - {exercise: eta, points: 10}
      - {exercise: slackness, points: 10}
      - {exercise: regression-max, points: 10}
      - {exercise: birkhoff, points: 10}

  hw2:
    title: Homework 2
    instructions: These problems show what can happen when the simplex method meets a tie, or never stops rising.
    problems:
      - {exercise: simplex-dictionary, points: 10}
      - {exercise: simplex-unbounded, points: 10}
      - {exercise: simplex-degenerate, points: 10}
      - {exercise: simplex-many-optima, points: 10}
      - {exercise: simplex-integer, points: 10}

  hw3:
    title: Homework 3
    problems:
      - {exercise: eta-basis, points: 10}
      - {exercise: slackness-mixed, points: 10}
      - {exercise: slackness-many-duals, points: 10}
      - {exercise: regression-sum, points: 10}
      - {exercise: simplex-workshop, points: 10}
