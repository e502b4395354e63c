order: 5
