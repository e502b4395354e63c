glaze: التزجيج
color: اللون
size: المقاس
sage: أخضر مريمي
chalk: أبيض طباشيري
ink: أزرق حبري
rust: بني محمر
ochre: أصفر ترابي
charcoal: فحمي
clear: شفاف
amber: كهرماني
smoke: دخاني
small: صغير
large: كبير
stoneware: خزف حجري
porcelain: بورسلين
terracotta: فخار
glass: زجاج
linen: كتان
wool: صوف
brass: نحاس أصفر
paper: ورق
