size: Grösse
large: Gross
