order: 4
