glaze: Émail
color: Couleur
size: Taille
sage: Sauge
chalk: Craie
ink: Encre
rust: Rouille
ochre: Ocre
charcoal: Anthracite
clear: Transparent
amber: Ambre
smoke: Fumé
small: Petit modèle
large: Grand modèle
stoneware: Grès
porcelain: Porcelaine
terracotta: Terre cuite
glass: Verre
linen: Lin
wool: Laine
brass: Laiton
paper: Papier
