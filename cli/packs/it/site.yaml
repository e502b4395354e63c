# Model-written.
paths:
  /products: /prodotti
  /products/[slug]: /prodotti/[slug]
  /categories/[slug]: /categorie/[slug]
  /journal: /blog
  /journal/[slug]: /blog/[slug]
  /search: /cerca
  /cart: /carrello
  /checkout: /cassa
  /orders/[token]: /ordini/[token]
  /service/account: /account
  /service/invoices/[token]: /fatture/[token]
  /service/withdraw: /recesso
  /reference: /esempi
  /reference/formats: /esempi/formati
pages:
  home:
    title: Ti diamo il benvenuto
    summary: Dai un’occhiata con calma. Per ordinare bastano pochi passaggi, e se hai bisogno siamo qui.
  about:
    title: Chi siamo
    slug: chi-siamo
    summary: Chi c’è dietro questo negozio e come contattarci.
    body: |
      Scegliamo con cura ciò che vendiamo e seguiamo ogni ordine finché non arriva da te.

      ## I nostri dati

      {{seller}}

      ## Scrivici

      Per qualsiasi domanda su un prodotto o su [una consegna](/shipping), scrivi a [{{email}}](mailto:{{email}}). Ti aiutiamo volentieri.
  shipping:
    title: Spedizioni e resi
    slug: spedizioni-e-resi
    summary: Come spediamo il tuo ordine, come pagarlo e che cosa fare se un articolo arriva danneggiato.
    body: |
      ## Spedizione

      Costi e tempi di consegna dipendono dalla destinazione. Alla cassa, prima di inviare l’ordine, vedi le opzioni disponibili per il tuo indirizzo e l’importo totale.

      ## Pagamento

      Alla cassa trovi i metodi di pagamento disponibili. Se paghi con bonifico, indica il numero d’ordine nella causale, così possiamo abbinare il pagamento al tuo ordine.

      ## Resi

      Puoi recedere entro {{returnDays}} giorni dal ricevimento della merce. La pagina [Diritto di recesso](/returns) spiega come fare.

      ## Se un articolo arriva danneggiato

      Invia una foto dell’articolo e dell’imballaggio a [{{email}}](mailto:{{email}}): lo sostituiremo o te lo rimborseremo.
  returns:
    title: Diritto di recesso
    slug: diritto-di-recesso
    summary: Come recedere da un ordine, restituire la merce e ottenere il rimborso.
    body: |
      ## Il tuo diritto di recesso

      Puoi recedere dal contratto senza indicarne le ragioni. Hai {{returnDays}} giorni dal giorno in cui tu, o una persona da te designata, ricevi l’ultimo articolo. È sufficiente inviare la comunicazione entro questo termine.

      Usa il nostro [modulo di recesso](/service/withdraw): riceverai subito una conferma via e-mail, con data e ora. Puoi anche inviarci una dichiarazione esplicita via e-mail o per posta:

      {{seller}}

      ## Restituzione della merce

      Rispedisci la merce all’indirizzo indicato sopra entro 14 giorni dalla comunicazione del recesso. Le spese di restituzione sono a tuo carico. Puoi esaminare gli articoli come faresti in negozio, e rispondi solo della diminuzione di valore dovuta a un uso che vada oltre.

      ## Il rimborso

      Entro 14 giorni dalla tua comunicazione ti rimborsiamo tutto ciò che hai pagato, comprese le spese della nostra consegna standard meno costosa, con lo stesso mezzo di pagamento e senza alcun costo. Possiamo sospendere il rimborso finché non riceviamo la merce o la prova che l’hai rispedita.

      ## Se preferisci scriverci

      Puoi copiare questo testo, ma non è obbligatorio:

      > Con la presente notifico il recesso dal mio contratto di vendita dei seguenti beni: … Numero d’ordine: … Ordinato il / ricevuto il: … Nome e indirizzo: … Data, e firma se in versione cartacea: …
  terms:
    title: Condizioni di vendita
    slug: condizioni-di-vendita
    summary: Come si conclude il contratto e quali regole valgono per prezzi, pagamento, consegna e garanzia.
    body: |
      Queste condizioni si applicano a tutti gli ordini effettuati in questo negozio. Il contratto è concluso con:

      {{seller}}

      ## Il contratto

      Le pagine dei prodotti sono un invito a ordinare. Finché non premi il pulsante d’ordine, puoi controllare e correggere tutti i dati inseriti. Il contratto è concluso quando confermiamo l’ordine via e-mail, nella lingua in cui hai ordinato. L’e-mail contiene l’ordine e queste condizioni: ti invitiamo a conservarla.

      ## Prezzi e pagamento

      Prima dell’ordine, alla cassa vedi il totale comprensivo di imposte e spedizione. Con la carta, l’addebito avviene al momento dell’ordine. Il bonifico va effettuato entro {{dueDays}} giorni. Per le consegne oltre un confine doganale, eventuali dazi e imposte all’importazione sono a carico del destinatario.

      ## Consegna

      Alla cassa vedi dove consegniamo e in quanto tempo. Il rischio resta a nostro carico finché non ricevi la merce. La merce rimane di nostra proprietà fino al pagamento.

      ## Se cambi idea

      Puoi recedere entro {{returnDays}} giorni dal ricevimento della merce. La pagina [Diritto di recesso](/returns) spiega come fare.

      ## Garanzia e reclami

      Per i prodotti difettosi vale la garanzia legale di conformità, e nulla in queste condizioni limita i diritti dei consumatori previsti nel paese in cui vivi. Se qualcosa non va, scrivi a [{{email}}](mailto:{{email}}).
  privacy:
    title: Informativa sulla privacy
    slug: informativa-privacy
    summary: 'Nessuna analisi del traffico e nessun tracciamento di terze parti: quali dati conserviamo, perché, e quali sono i tuoi diritti.'
    body: |
      Raccogliamo solo i dati necessari al funzionamento del negozio. Questo sito non usa strumenti di analisi né di tracciamento di terze parti.

      ## Cookie

      Il negozio salva nel tuo browser solo quanto segue:

      - `locale` ricorda la tua lingua e il tuo paese. Viene salvato solo quando sei tu a scegliere una lingua o un paese.
      - `cart` ricorda il tuo carrello, così lo ritrovi passando da una pagina all’altra.
      - `paying` ricorda un ordine che hai iniziato a pagare, così puoi tornarci.
      - `customer` mantiene l’accesso al tuo account finché non esci.
      - `staff` e `staff-language` riguardano solo il nostro personale. Ricordano l’accesso e la lingua dell’area di gestione.
      - I dati che inserisci alla cassa restano in quella scheda finché non invii l’ordine, esci dall’account o chiudi la scheda.
      - Se chiudi il suggerimento di un’altra lingua, il browser lo ricorda.

      Nulla di tutto ciò è usato a fini pubblicitari, e puoi eliminarlo dal browser in qualsiasi momento.

      ## Quando ordini

      Ti chiediamo nome, indirizzo e indirizzo e-mail. Il numero di telefono è facoltativo. Conserviamo questi dati insieme all’ordine per evaderlo, compresi [la consegna e l’eventuale reso](/shipping), e per la nostra contabilità. Non li vendiamo.

      ## Pagamenti con carta

      Dove è disponibile, il pagamento con carta è gestito da Stripe secondo la propria informativa sulla privacy. Comunichi i dati della carta a Stripe: noi non ne vediamo né conserviamo mai il numero.

      ## I tuoi diritti

      Puoi chiederci una copia dei dati che ti riguardano, la loro rettifica o la loro cancellazione. Scrivi a [{{email}}](mailto:{{email}}). Se le norme contabili ci obbligano a conservare un documento, ti diremo quale e perché. Hai inoltre il diritto di proporre reclamo all’autorità per la protezione dei dati personali del tuo paese.
  legal-notice:
    title: Note legali
    slug: note-legali
    summary: Chi gestisce questo negozio e come contattarci.
    body: |
      Questo negozio è gestito da:

      {{seller}}

      ## Controversie

      Ti chiediamo di scrivere prima a noi. Se non troviamo un accordo, puoi rivolgerti a un organismo di risoluzione alternativa delle controversie (ADR) o al giudice del luogo in cui risiedi.

      Consulta anche le [condizioni di vendita](/terms) e l’[informativa sulla privacy](/privacy).
