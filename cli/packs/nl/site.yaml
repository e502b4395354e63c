# Model-written.
paths:
  /products: /producten
  /products/[slug]: /producten/[slug]
  /categories/[slug]: /categorieen/[slug]
  /journal: /blog
  /journal/[slug]: /blog/[slug]
  /search: /zoeken
  /cart: /winkelwagen
  /checkout: /afrekenen
  /orders/[token]: /bestellingen/[token]
  /service/account: /account
  /service/invoices/[token]: /facturen/[token]
  /service/withdraw: /herroepen
  /reference: /voorbeelden
  /reference/formats: /voorbeelden/notaties
pages:
  home:
    title: Welkom in onze webshop
    summary: Kijk op je gemak rond. Bestellen doe je in een paar stappen, en we helpen je graag.
  about:
    title: Over ons
    slug: over-ons
    summary: Wie er achter deze webshop zit en hoe je ons bereikt.
    body: |
      We kiezen met zorg wat we verkopen, en houden elke bestelling in de gaten tot je die in huis hebt.

      ## Wie we zijn

      {{seller}}

      ## Neem contact op

      Heb je een vraag over een product of [een levering](/shipping)? Mail ons op [{{email}}](mailto:{{email}}). We helpen je graag.
  shipping:
    title: Verzenden en retourneren
    slug: verzenden-en-retourneren
    summary: Hoe we je bestelling verzenden, hoe je betaalt en wat je doet als iets beschadigd aankomt.
    body: |
      ## Verzenden

      De verzendkosten en de levertijd hangen af van de bestemming. Bij het afrekenen zie je de mogelijkheden voor jouw adres en het totaalbedrag, voordat je de bestelling plaatst.

      ## Betalen

      Bij het afrekenen zie je hoe je kunt betalen. Betaal je op factuur? Vermeld dan je bestelnummer, zodat we de betaling aan je bestelling kunnen koppelen.

      ## Retourneren

      Je hebt {{returnDays}} dagen bedenktijd na ontvangst van je bestelling. Bij [Herroepingsrecht](/returns) lees je hoe dat werkt.

      ## Als iets beschadigd aankomt

      Stuur een foto van het artikel en de verpakking naar [{{email}}](mailto:{{email}}). Je krijgt dan een nieuw exemplaar of je geld terug.
  returns:
    title: Herroepingsrecht
    slug: herroepingsrecht
    summary: Hoe je een bestelling herroept, de artikelen terugstuurt en je geld terugkrijgt.
    body: |
      ## Je bedenktijd

      Je mag je bestelling zonder opgave van redenen herroepen. Je hebt daarvoor {{returnDays}} dagen, gerekend vanaf de dag waarop jij, of iemand die je hebt aangewezen, het laatste artikel ontvangt. Het is voldoende als je je bericht binnen die termijn verstuurt.

      Gebruik ons [herroepingsformulier](/service/withdraw), dan krijg je meteen een bevestiging per e-mail, met datum en tijd. Een ondubbelzinnige verklaring per e-mail of per post kan ook:

      {{seller}}

      ## Artikelen terugsturen

      Stuur de artikelen binnen 14 dagen na je bericht naar het adres hierboven. De kosten van het terugsturen zijn voor jouw rekening. Je mag de artikelen bekijken en proberen zoals je dat in een winkel zou doen. Je bent alleen aansprakelijk voor waardevermindering door gebruik dat verder gaat.

      ## Je geld terug

      Binnen 14 dagen na je bericht betalen we alles terug wat je hebt betaald, inclusief de kosten van onze goedkoopste standaardlevering. Dat doen we kosteloos en met hetzelfde betaalmiddel. We mogen daarmee wachten tot we de artikelen terug hebben, of tot je aantoont dat je ze hebt verstuurd.

      ## Als je liever schrijft

      Je kunt deze tekst overnemen, maar dat is niet verplicht:

      > Hierbij deel ik u mede dat ik onze overeenkomst betreffende de verkoop van de volgende goederen herroep: … Bestelnummer: … Besteld op / ontvangen op: … Naam en adres: … Datum, en handtekening indien op papier: …
  terms:
    title: Algemene voorwaarden
    slug: algemene-voorwaarden
    summary: Hoe de overeenkomst tot stand komt, en wat er geldt voor prijzen, betaling, levering en gebreken.
    body: |
      Deze voorwaarden gelden voor elke bestelling in deze webshop. Je sluit de overeenkomst met:

      {{seller}}

      ## De overeenkomst

      Onze productpagina’s zijn een uitnodiging om te bestellen. Tot je op de bestelknop drukt, kun je alles wat je hebt ingevuld controleren en verbeteren. De overeenkomst komt tot stand wanneer we je bestelling per e-mail bevestigen, in de taal waarin je hebt besteld. In die e-mail staan je bestelling en deze voorwaarden; bewaar hem goed.

      ## Prijzen en betaling

      Bij het afrekenen zie je het totaalbedrag, inclusief belasting en verzendkosten, voordat je bestelt. Betaal je met een kaart, dan wordt het bedrag bij de bestelling afgeschreven. Een factuur betaal je binnen {{dueDays}} dagen. Bij levering over een douanegrens betaalt de ontvanger eventuele invoerrechten en belasting bij invoer.

      ## Levering

      Bij het afrekenen zie je waar we bezorgen en hoelang dat duurt. Wij dragen het risico tot je de artikelen hebt ontvangen. Ze blijven ons eigendom tot ze zijn betaald.

      ## Bedenktijd

      Je hebt {{returnDays}} dagen bedenktijd na ontvangst van je bestelling. Bij [Herroepingsrecht](/returns) lees je hoe dat werkt.

      ## Garantie en klachten

      Voor gebrekkige artikelen geldt de wettelijke garantie, en niets in deze voorwaarden beperkt de consumentenrechten van het land waar je woont. Is er iets niet in orde? Mail dan naar [{{email}}](mailto:{{email}}).
  privacy:
    title: Privacyverklaring
    slug: privacyverklaring
    summary: 'Geen bezoekersanalyse en geen trackers van derden: wat we bewaren, waarom, en wat je rechten zijn.'
    body: |
      We verzamelen alleen wat nodig is om de webshop te laten werken. Deze website gebruikt geen bezoekersanalyse en geen trackers van derden.

      ## Cookies

      De webshop bewaart alleen dit in je browser:

      - `locale` onthoudt je taal en land. Deze cookie wordt alleen geplaatst als je zelf een taal of land kiest.
      - `cart` onthoudt je winkelwagen, zodat die er nog is als je naar een andere pagina gaat.
      - `paying` onthoudt een bestelling waarvan je de betaling bent begonnen, zodat je ernaar terug kunt.
      - `customer` houdt je ingelogd in je account tot je uitlogt.
      - `staff` en `staff-language` zijn alleen voor onze medewerkers. Ze onthouden de aanmelding en de taal van het beheer.
      - Wat je bij het afrekenen invult, blijft in dat tabblad tot je bestelt, uitlogt of het tabblad sluit.
      - Als je de suggestie voor een andere taal wegklikt, onthoudt je browser dat.

      Niets hiervan wordt voor reclame gebruikt, en je kunt het altijd in je browser verwijderen.

      ## Als je bestelt

      We vragen om je naam, adres en e-mailadres. Een telefoonnummer is niet verplicht. We bewaren deze gegevens bij je bestelling om die uit te voeren, inclusief [de levering en een eventuele retourzending](/shipping), en voor onze boekhouding. We verkopen ze niet.

      ## Kaartbetalingen

      Als je met een kaart kunt betalen, verwerkt Stripe de betaling volgens zijn eigen privacybeleid. Je geeft je kaartgegevens aan Stripe; wij zien of bewaren je kaartnummer nooit.

      ## Je rechten

      Je kunt een kopie opvragen van de gegevens die we van je hebben, en ons vragen ze te verbeteren of te verwijderen. Mail daarvoor naar [{{email}}](mailto:{{email}}). Moeten we iets bewaren vanwege de wettelijke bewaarplicht, dan laten we je weten wat en waarom. Je hebt ook het recht een klacht in te dienen bij de privacytoezichthouder in je land.
  legal-notice:
    title: Bedrijfsgegevens
    slug: bedrijfsgegevens
    summary: Van wie deze webshop is en hoe je ons bereikt.
    body: |
      Deze webshop is van:

      {{seller}}

      ## Geschillen

      Neem eerst contact met ons op. We zijn niet verplicht deel te nemen aan een procedure bij een geschillencommissie voor consumenten, en doen dat ook niet.

      Zie ook onze [algemene voorwaarden](/terms) en onze [privacyverklaring](/privacy).
