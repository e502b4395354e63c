category: lighting
material: brass
added: 2026-11-02
price: 74
sku: CANDLE
stock: 190
