# Two columns, so the envelope shows which two rows to mix.
type: game
random:
  rows: 3
  columns: 2
  payoffs: -6..8
  max-denominator: 12
