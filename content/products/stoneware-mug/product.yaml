category: tableware
material: stoneware
added: 2026-09-14
featured: true
price: 28
prices: { EUR: 26, JPY: 4200 }
variants:
  - sku: MUG-SAGE
    options: { glaze: sage }
    image: 1.svg
    stock: 175
  - sku: MUG-CHALK
    options: { glaze: chalk }
    image: 2.svg
    stock: 45
  - sku: MUG-INK
    options: { glaze: ink }
    image: 3.svg
    stock: 175
