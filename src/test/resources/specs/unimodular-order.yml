type: unimodular
random: {rows: 6, columns: 5, structure: order, answer: yes}
