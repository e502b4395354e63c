category: tableware
material: stoneware
added: 2026-02-16
price: 34
prices: { EUR: 32, JPY: 5200 }
variants:
  - sku: PLATE-CHALK
    options: { glaze: chalk }
    image: 1.svg
    stock: 45
  - sku: PLATE-SAGE
    options: { glaze: sage }
    image: 2.svg
    stock: 140
