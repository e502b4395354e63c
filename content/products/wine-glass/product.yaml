category: glass
material: glass
added: 2026-03-02
price: 46
sku: WINE
stock: 160
