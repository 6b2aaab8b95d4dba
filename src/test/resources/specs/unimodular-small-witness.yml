type: unimodular
random: {rows: 4, columns: 6, structure: split, answer: no, witness: 2}
