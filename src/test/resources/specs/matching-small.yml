type: matching
random: {size: 5, ones: 12..14, perfect: yes}
