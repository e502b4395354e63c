# Model-written.
paths:
  /products: /produkter
  /products/[slug]: /produkter/[slug]
  /categories/[slug]: /kategorier/[slug]
  /journal: /blogg
  /journal/[slug]: /blogg/[slug]
  /search: /sok
  /cart: /varukorg
  /checkout: /kassa
  /orders/[token]: /order/[token]
  /service/account: /mina-sidor
  /service/invoices/[token]: /fakturor/[token]
  /service/withdraw: /angra-kop
  /reference: /referens
  /reference/formats: /referens/format
pages:
  home:
    title: Välkommen till vår butik
    summary: Se dig omkring i lugn och ro. Du beställer i några få steg, och vi hjälper gärna till.
  about:
    title: Om oss
    slug: om-oss
    summary: Vilka som står bakom butiken och hur du når oss.
    body: |
      Vi väljer vårt sortiment med omsorg och följer varje beställning tills den är framme hos dig.

      ## Det här är vi

      {{seller}}

      ## Kontakta oss

      Har du frågor om en produkt eller [en leverans](/shipping)? Mejla oss på [{{email}}](mailto:{{email}}). Vi hjälper gärna till.
  shipping:
    title: Frakt och retur
    slug: frakt-och-retur
    summary: Hur vi skickar din beställning, hur du betalar och vad du gör om något är skadat när det kommer fram.
    body: |
      ## Frakt

      Fraktkostnad och leveranstid beror på vart beställningen ska. I kassan ser du alternativen för din adress och totalbeloppet innan du beställer.

      ## Betalning

      I kassan ser du vilka betalsätt som finns. Betalar du mot faktura anger du ordernumret som referens, så att vi kan koppla betalningen till din order.

      ## Retur

      Du kan ångra köpet inom {{returnDays}} dagar från att du tog emot varorna. Under [Ångerrätt](/returns) står det hur du gör.

      ## Om något är skadat vid leverans

      Skicka en bild på varan och förpackningen till [{{email}}](mailto:{{email}}), så får du en ny vara eller pengarna tillbaka.
  returns:
    title: Ångerrätt
    slug: angerratt
    summary: Så ångrar du ett köp, skickar tillbaka varorna och får pengarna tillbaka.
    body: |
      ## Din ångerrätt

      Du har rätt att ångra ditt köp utan att ange något skäl. Ångerfristen är {{returnDays}} dagar från den dag då du, eller någon du har utsett, tar emot den sista varan. Det räcker att du skickar ditt meddelande innan fristen har gått ut.

      Använd vårt [ångerformulär](/service/withdraw), så bekräftar vi direkt via e-post, med datum och klockslag. Du kan också skicka ett tydligt meddelande via e-post eller brev:

      {{seller}}

      ## Skicka tillbaka varorna

      Skicka varorna till adressen ovan inom 14 dagar från att du meddelade oss. Du betalar returfrakten. Du får undersöka varorna som du skulle ha gjort i en butik, och ansvarar bara för värdeminskning som beror på hantering utöver det.

      ## Återbetalning

      Inom 14 dagar från ditt meddelande betalar vi tillbaka allt du har betalat, inklusive kostnaden för vår billigaste standardleverans. Vi använder samma betalsätt som du och tar inte ut någon avgift. Vi får vänta med återbetalningen tills vi har fått tillbaka varorna eller du har visat att de är skickade.

      ## Om du hellre skriver

      Du kan kopiera den här texten, men du måste inte:

      > Jag meddelar härmed att jag frånträder mitt köpeavtal avseende följande varor: … Ordernummer: … Beställdes den / mottogs den: … Namn och adress: … Datum, och underskrift om meddelandet är på papper: …
  terms:
    title: Köpvillkor
    slug: kopvillkor
    summary: Hur en beställning blir ett avtal, och vad som gäller för priser, betalning, leverans och reklamation.
    body: |
      De här villkoren gäller alla beställningar i butiken. Du ingår avtalet med:

      {{seller}}

      ## Avtalet

      Våra produktsidor är en inbjudan att beställa. Tills du trycker på beställningsknappen kan du kontrollera och rätta allt du har fyllt i. Avtalet ingås när vi bekräftar beställningen via e-post, på det språk du beställde på. Mejlet innehåller din beställning och de här villkoren, så spara det.

      ## Priser och betalning

      I kassan ser du totalbeloppet, inklusive moms och frakt, innan du beställer. Vid kortbetalning dras beloppet när du beställer. En faktura ska betalas inom {{dueDays}} dagar. Vid leverans över en tullgräns betalar mottagaren eventuell tull och importmoms.

      ## Leverans

      I kassan ser du vart vi levererar och hur lång tid det tar. Vi står för risken tills varorna har nått dig. De förblir vår egendom tills de är betalda.

      ## Om du ångrar dig

      Du kan ångra köpet inom {{returnDays}} dagar från att du tog emot varorna. Under [Ångerrätt](/returns) står det hur du gör.

      ## Reklamation och klagomål

      Du har lagstadgad rätt att reklamera felaktiga varor, och inget i villkoren begränsar dina rättigheter som konsument i landet där du bor. Om något är fel kan du mejla [{{email}}](mailto:{{email}}).
  privacy:
    title: Integritetspolicy
    slug: integritetspolicy
    summary: 'Ingen webbanalys och ingen spårning från tredje part: vad vi sparar, varför och vilka rättigheter du har.'
    body: |
      Vi samlar bara in det som behövs för att driva butiken. Webbplatsen använder ingen webbanalys och ingen spårning från tredje part.

      ## Kakor (cookies)

      Butiken sparar bara det här i din webbläsare:

      - `locale` kommer ihåg ditt språk och land. Den sparas bara när du själv väljer språk eller land.
      - `cart` kommer ihåg din varukorg, så att den finns kvar när du går från sida till sida.
      - `paying` kommer ihåg en beställning som du har börjat betala, så att du kan gå tillbaka till den.
      - `customer` håller dig inloggad på ditt konto tills du loggar ut.
      - `staff` och `staff-language` är bara till för vår personal. De kommer ihåg inloggning och språk i administrationen.
      - Det du skriver i kassan finns kvar i fliken tills du beställer, loggar ut eller stänger fliken.
      - Om du stänger förslaget om ett annat språk kommer webbläsaren ihåg det.

      Inget av detta används för reklam, och du kan när som helst radera det i webbläsaren.

      ## När du beställer

      Vi ber om ditt namn, din adress och din e-postadress. Telefonnummer är valfritt. Vi sparar uppgifterna med din beställning för att kunna fullgöra den, inklusive [leverans och eventuell retur](/shipping), och för vår bokföring. Vi säljer dem inte.

      ## Kortbetalningar

      När kortbetalning erbjuds hanteras den av Stripe enligt deras egen integritetspolicy. Du lämnar kortuppgifterna till Stripe, och vi varken ser eller sparar ditt kortnummer.

      ## Dina rättigheter

      Du kan begära en kopia av de personuppgifter vi har om dig och be oss rätta eller radera dem. Mejla [{{email}}](mailto:{{email}}). Om bokföringsreglerna kräver att vi sparar något berättar vi vad och varför. Du har också rätt att klaga hos dataskyddsmyndigheten i ditt land.
  legal-notice:
    title: Företagsinformation
    slug: foretagsinformation
    summary: Vem som driver butiken och hur du når oss.
    body: |
      Butiken drivs av:

      {{seller}}

      ## Tvister

      Kontakta oss först. Kommer vi inte överens kan du vända dig till den nämnd som prövar konsumenttvister, i Sverige Allmänna reklamationsnämnden (ARN).

      Se även våra [köpvillkor](/terms) och vår [integritetspolicy](/privacy).
