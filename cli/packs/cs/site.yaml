# Model-written.
paths:
  /products: /produkty
  /products/[slug]: /produkty/[slug]
  /categories/[slug]: /kategorie/[slug]
  /journal: /magazin
  /journal/[slug]: /magazin/[slug]
  /search: /hledani
  /cart: /kosik
  /checkout: /pokladna
  /orders/[token]: /objednavky/[token]
  /service/account: /ucet
  /service/invoices/[token]: /faktury/[token]
  /service/withdraw: /odstoupeni
  /reference: /ukazky
  /reference/formats: /ukazky/formaty
pages:
  home:
    title: Vítejte v našem obchodě
    summary: V klidu se porozhlédněte. Objednávka zabere jen pár kroků a se vším vám rádi poradíme.
  about:
    title: O nás
    slug: o-nas
    summary: Kdo za tímto obchodem stojí a jak se s námi spojit.
    body: |
      Zboží pečlivě vybíráme a o každou objednávku se staráme, dokud k vám nedorazí.

      ## Kdo jsme

      {{seller}}

      ## Napište nám

      Máte dotaz k produktu nebo k [doručení](/shipping)? Napište na [{{email}}](mailto:{{email}}). Rádi vám poradíme.
  shipping:
    title: Doprava a platba
    slug: doprava-a-platba
    summary: Jak objednávku doručíme, jak ji zaplatit a co dělat, když zboží dorazí poškozené.
    body: |
      ## Doprava

      Cena dopravy a doba doručení závisejí na tom, kam zásilka míří. Možnosti pro svou adresu i celkovou cenu uvidíte v pokladně ještě před odesláním objednávky.

      ## Platba

      Dostupné způsoby platby najdete v pokladně. Při platbě převodem prosím uveďte číslo objednávky, abychom k ní platbu mohli přiřadit.

      ## Vrácení zboží

      Od smlouvy můžete odstoupit do {{returnDays}} dnů od převzetí zboží. Postup najdete na stránce [Vrácení zboží](/returns).

      ## Když zboží dorazí poškozené

      Pošlete fotografii zboží a obalu na [{{email}}](mailto:{{email}}). Zboží vám vyměníme, nebo vrátíme peníze.
  returns:
    title: Vrácení zboží
    slug: vraceni-zbozi
    summary: Jak odstoupit od smlouvy, poslat zboží zpět a dostat zpátky peníze.
    body: |
      ## Právo odstoupit od smlouvy

      Od smlouvy můžete odstoupit bez udání důvodu, a to do {{returnDays}} dnů ode dne, kdy vy nebo vámi určená osoba převezmete poslední kus zboží. Stačí, když odstoupení v této lhůtě odešlete.

      Použijte náš [formulář pro odstoupení od smlouvy](/service/withdraw) a přijetí vám ihned potvrdíme e-mailem, s datem a časem. Můžete nám také poslat jednoznačné prohlášení e-mailem nebo dopisem:

      {{seller}}

      ## Zaslání zboží zpět

      Zboží pošlete na výše uvedenou adresu do 14 dnů od odstoupení. Náklady na vrácení zboží hradíte vy. Zboží si můžete prohlédnout a vyzkoušet jako v prodejně; odpovídáte jen za snížení hodnoty způsobené zacházením nad tento rámec.

      ## Vrácení peněz

      Do 14 dnů od odstoupení vám vrátíme vše, co jste zaplatili, včetně ceny naší nejlevnější standardní dopravy, a to stejným způsobem, jakým jste platili, a bez poplatků. S vrácením peněz můžeme počkat, dokud zboží neobdržíme nebo dokud neprokážete, že jste ho odeslali.

      ## Pokud nám raději napíšete

      Můžete použít tento vzor, není to však povinné:

      > Oznamuji, že tímto odstupuji od smlouvy o nákupu tohoto zboží: … Číslo objednávky: … Datum objednání / datum obdržení: … Jméno a adresa: … Datum a u listinné podoby podpis: …
  terms:
    title: Obchodní podmínky
    slug: obchodni-podminky
    summary: Jak vzniká kupní smlouva a co platí pro ceny, platbu, dodání a reklamace.
    body: |
      Tyto podmínky platí pro všechny objednávky v tomto obchodě. Prodávajícím je:

      {{seller}}

      ## Kupní smlouva

      Stránky produktů jsou výzvou k podání objednávky. Dokud nestisknete objednávkové tlačítko, můžete všechny zadané údaje zkontrolovat a opravit. Smlouva je uzavřena, jakmile objednávku potvrdíme e-mailem, a to v jazyce, ve kterém jste objednávali. Tento e-mail obsahuje vaši objednávku i tyto podmínky, proto si ho prosím uschovejte.

      ## Ceny a platba

      Celkovou cenu včetně daně a dopravy uvidíte v pokladně před odesláním objednávky. Při platbě kartou se částka strhne při objednání. Platba převodem je splatná do {{dueDays}} dnů. Při dodání přes celní hranici hradí případné clo a dovozní daně příjemce.

      ## Dodání

      Kam a za jak dlouho doručujeme, uvidíte v pokladně. Nebezpečí škody na zboží neseme my, dokud ho nepřevezmete. Do zaplacení zůstává zboží naším vlastnictvím.

      ## Odstoupení od smlouvy

      Od smlouvy můžete odstoupit do {{returnDays}} dnů od převzetí zboží. Postup najdete na stránce [Vrácení zboží](/returns).

      ## Vady a reklamace

      Máte zákonná práva z vadného plnění a nic v těchto podmínkách neomezuje práva spotřebitele platná v zemi vašeho bydliště. Pokud něco není v pořádku, napište na [{{email}}](mailto:{{email}}).
  privacy:
    title: Ochrana osobních údajů
    slug: ochrana-osobnich-udaju
    summary: 'Bez analytiky a sledování třetími stranami: jaké údaje uchováváme, proč a jaká máte práva.'
    body: |
      Shromažďujeme jen údaje nezbytné pro provoz obchodu. Tento web nepoužívá analytické ani sledovací nástroje třetích stran.

      ## Cookies

      Obchod ukládá do vašeho prohlížeče pouze toto:

      - `locale` si pamatuje váš jazyk a zemi. Uloží se, jen když si jazyk nebo zemi sami zvolíte.
      - `cart` si pamatuje váš košík, aby se při přechodu mezi stránkami neztratil.
      - `paying` si pamatuje objednávku, kterou jste začali platit, abyste se k ní mohli vrátit.
      - `customer` udržuje přihlášení k vašemu účtu až do odhlášení.
      - `staff` a `staff-language` slouží jen našemu týmu. Pamatují si přihlášení a jazyk správy obchodu.
      - Údaje vyplněné v pokladně zůstávají na dané kartě prohlížeče do odeslání objednávky, odhlášení nebo zavření karty.
      - Když zavřete nabídku jiného jazyka, prohlížeč si to zapamatuje.

      Nic z toho neslouží k reklamě a vše můžete v prohlížeči kdykoli smazat.

      ## Když objednáváte

      Potřebujeme vaše jméno, adresu a e-mail. Telefon je nepovinný. Tyto údaje uchováváme u objednávky, abychom ji mohli vyřídit, včetně [doručení a případného vrácení zboží](/shipping), a kvůli účetnictví. Neprodáváme je.

      ## Platby kartou

      Pokud nabízíme platbu kartou, zpracovává ji společnost Stripe podle vlastních zásad ochrany osobních údajů. Údaje o kartě zadáváte přímo u ní; číslo vaší karty nikdy nevidíme ani neukládáme.

      ## Vaše práva

      Můžete nás požádat o kopii údajů, které o vás máme, i o jejich opravu nebo výmaz. Napište na [{{email}}](mailto:{{email}}). Pokud musíme některý doklad uchovat podle účetních předpisů, sdělíme vám který a proč. Máte také právo podat stížnost u úřadu pro ochranu osobních údajů ve své zemi.
  legal-notice:
    title: Údaje o provozovateli
    slug: provozovatel
    summary: Kdo tento obchod provozuje a jak se s námi spojit.
    body: |
      Tento obchod provozuje:

      {{seller}}

      ## Řešení sporů

      Obraťte se prosím nejprve na nás. Máte také právo na mimosoudní řešení spotřebitelského sporu; v České republice je k němu příslušná Česká obchodní inspekce (coi.gov.cz).

      Přečtěte si také naše [obchodní podmínky](/terms) a [zásady ochrany osobních údajů](/privacy).
