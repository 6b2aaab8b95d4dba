type: modelling
random:
  allow-redundant: yes
  numbers: {price: 0.5..4 by 0.25, fee: 2..9, room: 10..40}
  story: A stall pays {fee} euros a day. It earns {price} euros on a kilo of plums and 2 on a kilo of figs, and has room for {room} kilos.
  variables: {p: the kilos of plums, f: the kilos of figs}
  lp: |
    max {price} p + 2 f - {fee}
    p + f <= {room}
    p, f >= 0
