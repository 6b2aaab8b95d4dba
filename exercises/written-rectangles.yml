type: written
title: Rectangles with a whole side
given:
  question: |
    A rectangle is cut into finitely many smaller rectangles, each of which has at least one side of whole length.
    Prove that the large rectangle has a side of whole length too. You may want to put one corner at the origin, and
    join the corners of the tiles in a graph.
  rubric:
    - {points: 3, for: A graph whose edges are two opposite whole sides of each tile.}
    - {points: 3, for: "The four outer corners have degree 1, and every other vertex has even degree."}
    - {points: 2, for: A trail from the origin must end at another outer corner.}
    - {points: 2, for: That corner has whole coordinates.}
  model-answer: |
    Put a corner at the origin, with the sides along the axes. For each tile choose two opposite sides of whole length,
    and make them edges of a graph on the corners of the tiles; two edges may join the same pair. The degree of a point
    is then the number of tiles that have a corner there. That is 1 at the four outer corners, and 2 or 4 anywhere else.

    Walk from the origin, never using an edge twice, until stuck. At a vertex of even degree there is always a way on,
    so the walk ends at another outer corner. Each step changes one coordinate by a whole number, so that corner has
    whole coordinates. One of them is not 0, and is the length of a side.
