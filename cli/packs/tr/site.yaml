# Model-written.
paths:
  /products: /urunler
  /products/[slug]: /urunler/[slug]
  /categories/[slug]: /kategoriler/[slug]
  /journal: /blog
  /journal/[slug]: /blog/[slug]
  /search: /arama
  /cart: /sepet
  /checkout: /odeme
  /orders/[token]: /siparisler/[token]
  /service/account: /hesabim
  /service/invoices/[token]: /faturalar/[token]
  /service/withdraw: /cayma
  /reference: /ornekler
  /reference/formats: /ornekler/bicimler
pages:
  home:
    title: Mağazamıza hoş geldiniz
    summary: Dilediğiniz gibi göz atın. Birkaç adımda sipariş verebilirsiniz; sorularınız için buradayız.
  about:
    title: Hakkımızda
    slug: hakkimizda
    summary: Bu mağazanın arkasında kim var, bize nasıl ulaşırsınız?
    body: |
      Sattığımız ürünleri özenle seçiyor, her siparişi elinize ulaşana kadar takip ediyoruz.

      ## Biz kimiz?

      {{seller}}

      ## Bize yazın

      Bir ürün veya [teslimat](/shipping) hakkında sorunuz varsa [{{email}}](mailto:{{email}}) adresine yazın. Memnuniyetle yardımcı oluruz.
  shipping:
    title: Kargo ve iade
    slug: kargo-ve-iade
    summary: Siparişinizi nasıl gönderiyoruz, nasıl ödeme yaparsınız, ürün hasarlı gelirse ne yapmalısınız?
    body: |
      ## Kargo

      Kargo ücreti ve teslimat süresi, siparişin gideceği yere göre değişir. Adresinize uygun seçenekleri ve toplam tutarı, sipariş vermeden önce ödeme adımında görürsünüz.

      ## Ödeme

      Kullanabileceğiniz ödeme yöntemleri ödeme adımında gösterilir. Havale/EFT ile ödüyorsanız ödemeyi siparişinizle eşleştirebilmemiz için açıklamaya sipariş numaranızı yazın.

      ## İade

      Ürünü teslim aldıktan sonra {{returnDays}} gün içinde cayma hakkınızı kullanabilirsiniz. Ayrıntılar [Cayma hakkı](/returns) sayfasındadır.

      ## Ürün hasarlı gelirse

      Ürünün ve ambalajının fotoğrafını [{{email}}](mailto:{{email}}) adresine gönderin; ürünü değiştirelim veya ücretini iade edelim.
  returns:
    title: Cayma hakkı
    slug: cayma-hakki
    summary: Siparişten nasıl cayar, ürünü nasıl geri gönderir ve paranızı nasıl geri alırsınız?
    body: |
      ## Cayma hakkınız

      Hiçbir gerekçe göstermeden sözleşmeden cayabilirsiniz. Cayma süresi, sizin veya belirlediğiniz kişinin son ürünü teslim aldığı günden itibaren {{returnDays}} gündür. Bildiriminizi bu süre içinde göndermeniz yeterlidir.

      [Cayma formumuzu](/service/withdraw) kullanırsanız bildiriminizi aldığımızı tarih ve saatiyle birlikte hemen e-postayla teyit ederiz. E-posta veya mektupla açık bir beyanda da bulunabilirsiniz:

      {{seller}}

      ## Ürünlerin geri gönderilmesi

      Ürünleri, bildiriminizden itibaren 14 gün içinde yukarıdaki adrese gönderin. Yürürlükteki mevzuat aksini öngörmedikçe iade kargo ücreti size aittir. Ürünleri bir mağazada yapacağınız gibi inceleyebilirsiniz; yalnızca bunu aşan kullanımdan doğan değer kaybından sorumlu olursunuz.

      ## Para iadesi

      Bildiriminizden itibaren 14 gün içinde, en uygun standart kargo ücretimiz dahil ödediğiniz tutarın tamamını, kullandığınız ödeme yöntemiyle ve masrafsız olarak iade ederiz. Ürünler bize ulaşana veya siz gönderdiğinizi belgeleyene kadar iadeyi bekletebiliriz.

      ## Yazılı bildirmek isterseniz

      Zorunlu olmamakla birlikte şu metni kullanabilirsiniz:

      > Aşağıdaki ürünlerin satışına ilişkin sözleşmeden cayma hakkımı kullandığımı beyan ederim: … Sipariş numarası: … Sipariş tarihi / teslim tarihi: … Ad soyad ve adres: … Tarih ve kâğıt üzerinde gönderiliyorsa imza: …
  terms:
    title: Mesafeli satış sözleşmesi
    slug: mesafeli-satis-sozlesmesi
    summary: Sözleşmenin kurulması ile fiyat, ödeme, teslimat ve ayıplı ürünlere ilişkin koşullar.
    body: |
      Bu koşullar, bu mağazadan verilen tüm siparişler için geçerlidir. Sözleşmenin satıcı tarafı:

      {{seller}}

      ## Sözleşmenin kurulması

      Ürün sayfalarımız sipariş vermeye davet niteliğindedir. Sipariş düğmesine basana kadar girdiğiniz tüm bilgileri kontrol edip düzeltebilirsiniz. Sözleşme, siparişinizi e-postayla onayladığımızda, sipariş verdiğiniz dilde kurulur. Bu e-posta siparişinizi ve bu koşulları içerir; lütfen saklayın.

      ## Fiyatlar ve ödeme

      Vergi ve kargo dahil toplam tutar, sipariş vermeden önce ödeme adımında gösterilir. Kartla ödemede tutar sipariş anında tahsil edilir. Havale/EFT ile ödeme {{dueDays}} gün içinde yapılmalıdır. Gümrükten geçen teslimatlarda gümrük ve ithalat vergileri alıcıya aittir.

      ## Teslimat

      Nerelere ve ne kadar sürede teslimat yaptığımız ödeme adımında gösterilir. Ürünler size ulaşana kadar kayıp ve hasardan biz sorumluyuz. Bedeli ödenene kadar ürünlerin mülkiyeti bizde kalır.

      ## Cayma hakkı

      Ürünü teslim aldıktan sonra {{returnDays}} gün içinde cayma hakkınızı kullanabilirsiniz. Ayrıntılar [Cayma hakkı](/returns) sayfasındadır.

      ## Ayıplı ürünler ve şikâyetler

      Ayıplı ürünlere ilişkin yasal haklarınız saklıdır; buradaki hiçbir hüküm, yaşadığınız ülkedeki tüketici haklarınızı sınırlamaz. Bir sorun varsa [{{email}}](mailto:{{email}}) adresine yazın.
  privacy:
    title: Gizlilik politikası
    slug: gizlilik-politikasi
    summary: 'Analiz aracı ve üçüncü taraf takibi yok: hangi verileri neden saklıyoruz, haklarınız neler?'
    body: |
      Yalnızca mağazanın işleyişi için gereken verileri topluyoruz. Bu sitede analiz aracı veya üçüncü taraf takip aracı kullanılmaz.

      ## Çerezler

      Mağaza, tarayıcınızda yalnızca şunları saklar:

      - `locale` dilinizi ve ülkenizi hatırlar. Yalnızca siz bir dil veya ülke seçtiğinizde kaydedilir.
      - `cart` sepetinizi hatırlar; böylece sayfalar arasında gezinirken sepetiniz kaybolmaz.
      - `paying` ödemesine başladığınız siparişi hatırlar; böylece ona geri dönebilirsiniz.
      - `customer` çıkış yapana kadar hesabınızdaki oturumu açık tutar.
      - `staff` ve `staff-language` yalnızca çalışanlarımız içindir. Yönetim panelindeki oturumu ve dili hatırlar.
      - Ödeme adımında yazdıklarınız, sipariş verene, çıkış yapana veya sekmeyi kapatana kadar o sekmede saklanır.
      - Başka bir dil önerisini kapatırsanız tarayıcınız bunu hatırlar.

      Bunların hiçbiri reklam amacıyla kullanılmaz; dilediğiniz zaman tarayıcınızdan silebilirsiniz.

      ## Sipariş verdiğinizde

      Adınızı, adresinizi ve e-posta adresinizi isteriz. Telefon numarası isteğe bağlıdır. Bu bilgileri, [teslimat ve olası iade](/shipping) dahil siparişinizi yerine getirmek ve muhasebe kayıtlarımızı tutmak için siparişinizle birlikte saklarız. Bilgilerinizi satmayız.

      ## Kartla ödeme

      Kartla ödeme sunuluyorsa ödemeyi Stripe, kendi gizlilik politikasına göre işler. Kart bilgilerinizi Stripe’a verirsiniz; kart numaranızı hiçbir zaman görmeyiz ve saklamayız.

      ## Haklarınız

      Hakkınızda tuttuğumuz kişisel verilerin bir kopyasını, düzeltilmesini veya silinmesini isteyebilirsiniz. Bunun için [{{email}}](mailto:{{email}}) adresine yazın. Mevzuat gereği saklamamız gereken bir kayıt varsa hangisi olduğunu ve nedenini size bildiririz. Ayrıca ülkenizdeki kişisel verileri koruma kurumuna şikâyette bulunabilirsiniz.
  legal-notice:
    title: Satıcı bilgileri
    slug: satici-bilgileri
    summary: Bu mağazayı kim işletiyor, bize nasıl ulaşırsınız?
    body: |
      Bu mağazanın işletmecisi:

      {{seller}}

      ## Uyuşmazlıklar

      Lütfen önce bize yazın. Türkiye’de, yasal parasal sınırlara göre tüketici hakem heyetine veya tüketici mahkemesine de başvurabilirsiniz.

      Ayrıca [mesafeli satış sözleşmemize](/terms) ve [gizlilik politikamıza](/privacy) bakabilirsiniz.
