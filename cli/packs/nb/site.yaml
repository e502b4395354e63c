# Model-written.
paths:
  /products: /produkter
  /products/[slug]: /produkter/[slug]
  /categories/[slug]: /kategorier/[slug]
  /journal: /blogg
  /journal/[slug]: /blogg/[slug]
  /search: /sok
  /cart: /handlekurv
  /checkout: /kasse
  /orders/[token]: /ordre/[token]
  /service/account: /min-side
  /service/invoices/[token]: /fakturaer/[token]
  /service/withdraw: /angre
  /reference: /referanse
  /reference/formats: /referanse/formater
pages:
  home:
    title: Velkommen til nettbutikken vår
    summary: Ta deg god tid og se deg rundt. Du bestiller i noen få trinn, og vi hjelper deg gjerne.
  about:
    title: Om oss
    slug: om-oss
    summary: Hvem som står bak butikken, og hvordan du når oss.
    body: |
      Vi velger varene våre med omhu og følger hver bestilling til den er fremme hos deg.

      ## Hvem vi er

      {{seller}}

      ## Kontakt oss

      Har du spørsmål om et produkt eller [en levering](/shipping), kan du sende en e-post til [{{email}}](mailto:{{email}}). Vi hjelper deg gjerne.
  shipping:
    title: Frakt og retur
    slug: frakt-og-retur
    summary: Hvordan vi sender bestillingen, hvordan du betaler, og hva du gjør hvis noe er skadet ved levering.
    body: |
      ## Frakt

      Fraktpris og leveringstid avhenger av hvor bestillingen skal. I kassen ser du alternativene for adressen din og totalbeløpet før du bestiller.

      ## Betaling

      I kassen ser du hvordan du kan betale. Betaler du med faktura, merker du betalingen med ordrenummeret, slik at vi kan knytte den til bestillingen din.

      ## Retur

      Du kan angre kjøpet innen {{returnDays}} dager etter at du mottok varene. Under [Angrerett](/returns) står det hvordan.

      ## Hvis noe er skadet ved levering

      Send et bilde av varen og emballasjen til [{{email}}](mailto:{{email}}), så får du en ny vare eller pengene tilbake.
  returns:
    title: Angrerett
    slug: angrerett
    summary: Slik angrer du et kjøp, returnerer varene og får pengene tilbake.
    body: |
      ## Angreretten din

      Du kan gå fra kjøpet uten å oppgi noen grunn. Angrefristen er {{returnDays}} dager fra den dagen du, eller noen du har utpekt, mottar den siste varen. Det er nok at du sender meldingen før fristen går ut.

      Bruk [angreskjemaet vårt](/service/withdraw), så bekrefter vi straks på e-post, med dato og klokkeslett. Du kan også sende en utvetydig erklæring på e-post eller i brev:

      {{seller}}

      ## Retur av varene

      Send varene til adressen ovenfor innen 14 dager etter at du ga oss beskjed. Du betaler selv returfrakten. Du kan undersøke varene slik du ville gjort i en butikk, og er bare ansvarlig for verdireduksjon som skyldes håndtering utover dette.

      ## Tilbakebetaling

      Innen 14 dager etter meldingen din betaler vi tilbake alt du har betalt, inkludert prisen for vår billigste standardlevering. Det skjer uten gebyr og med samme betalingsmiddel som du brukte. Vi kan vente til vi har fått varene i retur, eller til du har dokumentert at de er sendt.

      ## Hvis du heller vil skrive

      Du kan kopiere denne teksten, men det er ikke et krav:

      > Jeg underretter herved om at jeg ønsker å gå fra min avtale om kjøp av følgende varer: … Ordrenummer: … Bestilt den / mottatt den: … Navn og adresse: … Dato, og underskrift hvis meldingen er på papir: …
  terms:
    title: Kjøpsvilkår
    slug: kjopsvilkar
    summary: Hvordan en bestilling blir en avtale, og hva som gjelder for priser, betaling, levering og reklamasjon.
    body: |
      Disse vilkårene gjelder alle bestillinger i denne nettbutikken. Du inngår avtalen med:

      {{seller}}

      ## Avtalen

      Produktsidene våre er en oppfordring til å bestille. Frem til du trykker på bestillingsknappen, kan du kontrollere og rette alt du har fylt inn. Avtalen er inngått når vi bekrefter bestillingen på e-post, på det språket du bestilte på. E-posten inneholder bestillingen og disse vilkårene, så ta vare på den.

      ## Priser og betaling

      I kassen ser du totalbeløpet, inkludert avgifter og frakt, før du bestiller. Ved kortbetaling trekkes beløpet når du bestiller. En faktura skal betales innen {{dueDays}} dager. Ved levering over en tollgrense betaler mottakeren eventuell toll og importavgift.

      ## Levering

      I kassen ser du hvor vi leverer, og hvor lang tid det tar. Vi har risikoen til du har mottatt varene. De er vår eiendom til de er betalt.

      ## Hvis du angrer

      Du kan angre kjøpet innen {{returnDays}} dager etter at du mottok varene. Under [Angrerett](/returns) står det hvordan.

      ## Reklamasjon og klager

      Du har lovfestet reklamasjonsrett ved mangler, og ingenting i disse vilkårene begrenser forbrukerrettighetene i landet der du bor. Er noe galt, kan du skrive til [{{email}}](mailto:{{email}}).
  privacy:
    title: Personvern
    slug: personvern
    summary: 'Ingen analyseverktøy og ingen sporing fra tredjeparter: hva vi lagrer, hvorfor, og hvilke rettigheter du har.'
    body: |
      Vi samler bare inn det vi trenger for å drive butikken. Nettstedet bruker verken analyseverktøy eller sporing fra tredjeparter.

      ## Informasjonskapsler

      Butikken lagrer bare dette i nettleseren din:

      - `locale` husker språk og land. Den lagres bare når du selv velger språk eller land.
      - `cart` husker handlekurven, slik at den fortsatt er der når du går fra side til side.
      - `paying` husker en bestilling du har begynt å betale, slik at du kan gå tilbake til den.
      - `customer` holder deg innlogget på kontoen din til du logger ut.
      - `staff` og `staff-language` er bare for våre ansatte. De husker innlogging og språk i administrasjonen.
      - Det du skriver i kassen, blir værende i fanen til du bestiller, logger ut eller lukker fanen.
      - Lukker du forslaget om et annet språk, husker nettleseren det.

      Ingenting av dette brukes til reklame, og du kan når som helst slette det i nettleseren.

      ## Når du bestiller

      Vi ber om navn, adresse og e-postadresse. Telefonnummer er valgfritt. Vi lagrer opplysningene sammen med bestillingen for å kunne gjennomføre den, inkludert [levering og eventuell retur](/shipping), og til regnskapet vårt. Vi selger dem ikke.

      ## Kortbetaling

      Der vi tilbyr kortbetaling, håndteres den av Stripe etter deres egen personvernerklæring. Du gir kortopplysningene til Stripe, og vi verken ser eller lagrer kortnummeret ditt.

      ## Rettighetene dine

      Du kan be om en kopi av opplysningene vi har om deg, og be oss rette eller slette dem. Skriv til [{{email}}](mailto:{{email}}). Hvis bokføringsreglene krever at vi oppbevarer noe, forteller vi deg hva og hvorfor. Du har også rett til å klage til datatilsynet i landet ditt.
  legal-notice:
    title: Firmainformasjon
    slug: firmainformasjon
    summary: Hvem som driver butikken, og hvordan du når oss.
    body: |
      Nettbutikken drives av:

      {{seller}}

      ## Tvister

      Ta kontakt med oss først. Blir vi ikke enige, kan du gå til organet som behandler forbrukerklager, i Norge Forbrukertilsynet.

      Se også [kjøpsvilkårene](/terms) og [personvernerklæringen](/privacy).
