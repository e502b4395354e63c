# Model-written.
paths:
  /products: /produkter
  /products/[slug]: /produkter/[slug]
  /categories/[slug]: /kategorier/[slug]
  /journal: /blog
  /journal/[slug]: /blog/[slug]
  /search: /soeg
  /cart: /kurv
  /checkout: /kasse
  /orders/[token]: /ordrer/[token]
  /service/account: /konto
  /service/invoices/[token]: /fakturaer/[token]
  /service/withdraw: /fortryd
  /reference: /eksempler
  /reference/formats: /eksempler/formater
pages:
  home:
    title: Velkommen til vores webshop
    summary: Giv dig god tid til at kigge. Du bestiller i få trin, og vi hjælper gerne.
  about:
    title: Om os
    slug: om-os
    summary: Hvem der står bag shoppen, og hvordan du kontakter os.
    body: |
      Vi udvælger vores varer med omhu og følger hver ordre, til den er fremme hos dig.

      ## Hvem vi er

      {{seller}}

      ## Skriv til os

      Har du spørgsmål til et produkt eller [en levering](/shipping), så skriv til os på [{{email}}](mailto:{{email}}). Vi hjælper gerne.
  shipping:
    title: Levering og retur
    slug: levering-og-retur
    summary: Sådan sender vi din ordre, sådan betaler du, og det gør du, hvis noget er beskadiget ved levering.
    body: |
      ## Levering

      Fragtpris og leveringstid afhænger af, hvor ordren skal hen. Ved kassen ser du mulighederne for din adresse og den samlede pris, før du bestiller.

      ## Betaling

      Ved kassen ser du, hvordan du kan betale. Betaler du via faktura, skal du angive ordrenummeret, så vi kan knytte betalingen til din ordre.

      ## Retur

      Du kan fortryde købet inden for {{returnDays}} dage, efter at du har modtaget varerne. Læs hvordan under [Fortrydelsesret](/returns).

      ## Hvis noget er beskadiget ved levering

      Send et billede af varen og emballagen til [{{email}}](mailto:{{email}}), så får du en ny vare eller pengene tilbage.
  returns:
    title: Fortrydelsesret
    slug: fortrydelsesret
    summary: Sådan fortryder du et køb, sender varerne retur og får pengene tilbage.
    body: |
      ## Din fortrydelsesret

      Du kan fortryde dit køb uden begrundelse. Fristen er {{returnDays}} dage fra den dag, hvor du eller en person, du har udpeget, modtager den sidste vare. Det er nok, at du sender din besked, inden fristen udløber.

      Brug vores [fortrydelsesformular](/service/withdraw), så bekræfter vi straks på e-mail med dato og klokkeslæt. Du kan også sende en utvetydig erklæring på e-mail eller med brev:

      {{seller}}

      ## Returnering af varerne

      Send varerne til adressen ovenfor, senest 14 dage efter at du har givet os besked. Du betaler selv returfragten. Du må undersøge varerne, som du ville gøre i en butik, og hæfter kun for en værdiforringelse, der skyldes håndtering ud over det.

      ## Tilbagebetaling

      Senest 14 dage efter din besked betaler vi alt tilbage, hvad du har betalt, inklusive prisen for vores billigste standardlevering. Det sker uden gebyr og med det betalingsmiddel, du brugte. Vi kan vente, til vi har fået varerne retur, eller til du har dokumenteret, at de er sendt.

      ## Hvis du hellere vil skrive

      Du kan kopiere denne tekst, men det er ikke et krav:

      > Jeg meddeler herved, at jeg ønsker at gøre fortrydelsesretten gældende i forbindelse med min købsaftale om følgende varer: … Ordrenummer: … Bestilt den / modtaget den: … Navn og adresse: … Dato og, hvis på papir, underskrift: …
  terms:
    title: Handelsbetingelser
    slug: handelsbetingelser
    summary: Hvordan en ordre bliver til en aftale, og hvad der gælder for priser, betaling, levering og reklamation.
    body: |
      Disse betingelser gælder for alle ordrer i denne webshop. Du indgår aftalen med:

      {{seller}}

      ## Aftalen

      Vores produktsider er en opfordring til at bestille. Indtil du trykker på bestillingsknappen, kan du tjekke og rette alt, hvad du har indtastet. Aftalen er indgået, når vi bekræfter din ordre på e-mail, på det sprog du bestilte på. E-mailen indeholder din ordre og disse betingelser, så gem den.

      ## Priser og betaling

      Ved kassen ser du den samlede pris, inklusive moms og fragt, før du bestiller. Ved kortbetaling trækkes beløbet, når du bestiller. En faktura skal betales inden for {{dueDays}} dage. Ved levering over en toldgrænse betaler modtageren eventuel told og importmoms.

      ## Levering

      Ved kassen ser du, hvor vi leverer, og hvor lang tid det tager. Vi bærer risikoen, indtil du har modtaget varerne. De tilhører os, indtil de er betalt.

      ## Hvis du fortryder

      Du kan fortryde købet inden for {{returnDays}} dage, efter at du har modtaget varerne. Læs hvordan under [Fortrydelsesret](/returns).

      ## Reklamation og klager

      Du har lovens reklamationsret, hvis en vare har mangler, og intet i disse betingelser begrænser dine forbrugerrettigheder i det land, du bor i. Er der noget galt, så skriv til [{{email}}](mailto:{{email}}).
  privacy:
    title: Privatlivspolitik
    slug: privatlivspolitik
    summary: 'Ingen webanalyse og ingen sporing fra tredjeparter: hvad vi gemmer, hvorfor, og hvilke rettigheder du har.'
    body: |
      Vi indsamler kun det, vi behøver for at drive shoppen. Siden bruger hverken webanalyse eller sporing fra tredjeparter.

      ## Cookies

      Shoppen gemmer kun dette i din browser:

      - `locale` husker dit sprog og land. Den gemmes kun, når du selv vælger sprog eller land.
      - `cart` husker din kurv, så den stadig er der, når du går fra side til side.
      - `paying` husker en ordre, som du er begyndt at betale, så du kan vende tilbage til den.
      - `customer` holder dig logget ind på din konto, til du logger ud.
      - `staff` og `staff-language` er kun til vores medarbejdere. De husker login og sprog i administrationen.
      - Det, du indtaster ved kassen, bliver i fanen, til du bestiller, logger ud eller lukker fanen.
      - Hvis du lukker forslaget om et andet sprog, husker din browser det.

      Intet af det bruges til markedsføring, og du kan til enhver tid slette det i din browser.

      ## Når du bestiller

      Vi beder om dit navn, din adresse og din e-mailadresse. Telefonnummer er valgfrit. Vi gemmer oplysningerne sammen med din ordre for at kunne ekspedere den, herunder [levering og eventuel returnering](/shipping), og til vores bogføring. Vi sælger dem ikke.

      ## Kortbetaling

      Når der kan betales med kort, håndterer Stripe betalingen efter sin egen privatlivspolitik. Du giver dine kortoplysninger til Stripe, og vi hverken ser eller gemmer dit kortnummer.

      ## Dine rettigheder

      Du kan bede om en kopi af de oplysninger, vi har om dig, og om at få dem rettet eller slettet. Skriv til [{{email}}](mailto:{{email}}). Hvis bogføringsreglerne kræver, at vi gemmer noget, fortæller vi dig hvad og hvorfor. Du har også ret til at klage til datatilsynet i dit land.
  legal-notice:
    title: Firmaoplysninger
    slug: firmaoplysninger
    summary: Hvem der driver shoppen, og hvordan du kontakter os.
    body: |
      Webshoppen drives af:

      {{seller}}

      ## Tvister

      Skriv til os først. Kan vi ikke blive enige, kan du gå til det nævn, der behandler forbrugerklager, i Danmark via Nævnenes Hus.

      Se også vores [handelsbetingelser](/terms) og vores [privatlivspolitik](/privacy).
