order: 6
