type: matching
random: {size: 10, ones: 24..30, perfect: no}
