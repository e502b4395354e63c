category: tableware
material: stoneware
added: 2026-05-04
price: 30
salePrice: 24
variants:
  - sku: BOWL-OCHRE
    options: { glaze: ochre }
    image: 1.svg
    stock: 195
  - sku: BOWL-INK
    options: { glaze: ink }
    image: 2.svg
    stock: 80
