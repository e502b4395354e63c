# Model-written. What a site without a shop says in place of the words about selling, by language.
en:
  messages:
    search_label: Search this site
    footer_tagline: Written with care, in your language.
    journal_summary: News and notes from us.
    search_description: Find a page or a journal post.
    search_empty_hint: Try fewer or other words.
    search_count: 'Results: {number}'
    search_partial: No page has all of these words. These have the most.
    guard_no_origin: This site cannot accept forms at {origin} yet. Its owner has to set ORIGIN to that address.
    admin_view_shop: View the site
    admin_text_cut_off: 'The site did not answer, or you are signed out. Your text is still here: sign in from another tab if need be, then save again.'
    admin_text_compiled: Interface messages and path words are compiled into the site, so they can be edited only under “npm run dev”.
    admin_text_from_api: This site takes its content from an API, so edit it where that comes from.
    admin_text_read_only: The site may not write to {place}, so nothing can be changed here.
  pages:
    home:
      title: Welcome
      summary: Read about who we are and what we are working on.
    about:
      summary: Who is behind this site, and how to reach us.
      body: We write here about our work. If you have a question, email us at [{{email}}](mailto:{{email}}).
    privacy:
      summary: What this site stores, and what your rights are.
      body: |-
        This site uses no analytics and no third-party trackers. If you choose a language or a country, the cookie `locale` remembers your choice.

        To ask for a copy of your data, or to have it corrected or deleted, write to [{{email}}](mailto:{{email}}).
  post:
    title: Our first post
    slug: our-first-post
    summary: The journal is open.
    body: This is where we share news and notes. Come back soon for more.
de:
  messages:
    search_label: Website durchsuchen
    footer_tagline: Mit Sorgfalt geschrieben, in Ihrer Sprache.
    journal_summary: Neuigkeiten und Notizen von uns.
    search_description: Finden Sie eine Seite oder einen Beitrag.
    search_empty_hint: Versuchen Sie es mit weniger oder anderen Wörtern.
    search_count: 'Treffer: {number}'
    search_partial: Keine Seite enthält alle diese Wörter. Diese enthalten die meisten.
    guard_no_origin: Diese Website kann unter {origin} noch keine Formulare annehmen. Der Betreiber muss ORIGIN auf diese Adresse setzen.
    admin_view_shop: Website ansehen
    admin_text_live: Seite auf der Website ansehen
    admin_text_cut_off: 'Die Website antwortet nicht, oder Sie sind abgemeldet. Ihr Text ist noch da: Melden Sie sich bei Bedarf in einem anderen Tab an und speichern Sie erneut.'
    admin_text_compiled: Oberflächentexte und Pfade sind in die Website einkompiliert und lassen sich nur unter „npm run dev“ bearbeiten.
    admin_text_from_api: Diese Website bezieht ihre Inhalte über eine API. Bearbeiten Sie sie an der Quelle.
    admin_text_read_only: Die Website darf nicht in {place} schreiben, daher lässt sich hier nichts ändern.
  pages:
    home:
      title: Willkommen
      summary: Lesen Sie, wer wir sind und woran wir arbeiten.
    about:
      summary: Wer hinter dieser Website steht und wie Sie uns erreichen.
      body: Hier schreiben wir über unsere Arbeit. Bei Fragen erreichen Sie uns unter [{{email}}](mailto:{{email}}).
    privacy:
      summary: Was diese Website speichert und welche Rechte Sie haben.
      body: |-
        Diese Website nutzt keine Analysedienste und keine Tracker von Dritten. Wenn Sie eine Sprache oder ein Land wählen, merkt sich das Cookie `locale` Ihre Wahl.

        Wenn Sie eine Kopie Ihrer Daten erhalten oder sie berichtigen oder löschen lassen möchten, schreiben Sie an [{{email}}](mailto:{{email}}).
  post:
    title: Unser erster Beitrag
    slug: unser-erster-beitrag
    summary: Das Magazin ist eröffnet.
    body: Hier teilen wir Neuigkeiten und Notizen. Schauen Sie bald wieder vorbei.
fr:
  messages:
    search_label: Rechercher sur le site
    footer_tagline: Écrit avec soin, dans votre langue.
    journal_summary: Nos actualités et nos notes.
    search_description: Trouvez une page ou un billet du journal.
    search_empty_hint: Essayez avec moins de mots ou avec d’autres.
    search_count: 'Résultats : {number}'
    search_partial: Aucune page ne contient tous ces mots. Celles-ci en contiennent le plus.
    guard_no_origin: Ce site ne peut pas encore accepter de formulaires à l’adresse {origin}. Son propriétaire doit régler ORIGIN sur cette adresse.
    admin_view_shop: Voir le site
    admin_text_cut_off: 'Le site ne répond pas, ou votre session a pris fin. Votre texte est toujours là : reconnectez-vous au besoin dans un autre onglet, puis enregistrez à nouveau.'
    admin_text_compiled: 'Les textes de l’interface et les chemins sont compilés dans le site : ils ne se modifient que sous « npm run dev ».'
    admin_text_from_api: 'Ce site reçoit son contenu d’une API : modifiez-le à la source.'
    admin_text_read_only: 'Le site ne peut pas écrire dans {place} : rien n’est modifiable ici.'
  pages:
    home:
      title: Bienvenue
      summary: Découvrez qui nous sommes et ce sur quoi nous travaillons.
    about:
      summary: Qui est derrière ce site, et comment nous joindre.
      body: Nous parlons ici de notre travail. Pour toute question, écrivez-nous à [{{email}}](mailto:{{email}}).
    privacy:
      summary: Ce que ce site conserve, et quels sont vos droits.
      body: |-
        Ce site n’utilise ni mesure d’audience ni traceurs tiers. Si vous choisissez une langue ou un pays, le cookie `locale` retient votre choix.

        Pour obtenir une copie de vos données, ou les faire corriger ou supprimer, écrivez à [{{email}}](mailto:{{email}}).
  post:
    title: Notre premier billet
    slug: notre-premier-billet
    summary: Le journal est ouvert.
    body: C’est ici que nous partageons nos actualités et nos notes. Revenez bientôt pour la suite.
es:
  messages:
    search_label: Buscar en el sitio
    footer_tagline: Escrito con cuidado, en tu idioma.
    journal_summary: Nuestras novedades y notas.
    search_description: Encuentra una página o una entrada del diario.
    search_empty_hint: Prueba con menos palabras o con otras.
    search_count: 'Resultados: {number}'
    search_partial: Ninguna página contiene todas estas palabras. Estas son las que más contienen.
    guard_no_origin: Este sitio aún no puede aceptar formularios en {origin}. Su responsable debe poner esa dirección en ORIGIN.
    admin_view_shop: Ver el sitio
    admin_text_cut_off: 'El sitio no responde o tu sesión ha terminado. Tu texto sigue aquí: inicia sesión en otra pestaña si hace falta y guarda de nuevo.'
    admin_text_compiled: Los textos de la interfaz y las rutas se compilan con el sitio, así que solo se pueden editar con «npm run dev».
    admin_text_from_api: 'Este sitio recibe su contenido de una API: edítalo en su origen.'
    admin_text_read_only: El sitio no puede escribir en {place}, así que aquí no se puede cambiar nada.
  pages:
    home:
      title: Te damos la bienvenida
      summary: Descubre quiénes somos y en qué trabajamos.
    about:
      summary: Quién está detrás de este sitio y cómo contactarnos.
      body: Aquí escribimos sobre nuestro trabajo. Si tienes alguna pregunta, escríbenos a [{{email}}](mailto:{{email}}).
    privacy:
      summary: Qué guarda este sitio y cuáles son tus derechos.
      body: |-
        Este sitio no usa analítica ni rastreadores de terceros. Si eliges un idioma o un país, la cookie `locale` recuerda tu elección.

        Para pedir una copia de tus datos, o que los corrijamos o eliminemos, escribe a [{{email}}](mailto:{{email}}).
  post:
    title: Nuestra primera entrada
    slug: nuestra-primera-entrada
    summary: El diario ya está abierto.
    body: Aquí compartimos novedades y notas. Vuelve pronto para leer más.
pl:
  messages:
    search_label: Szukaj w witrynie
    footer_tagline: Pisane starannie, w Twoim języku.
    journal_summary: Nasze aktualności i notatki.
    search_description: Znajdź stronę lub wpis w dzienniku.
    search_empty_hint: Spróbuj użyć mniej słów lub innych.
    search_count: 'Wyniki: {number}'
    search_partial: Żadna strona nie zawiera wszystkich tych słów. Te zawierają ich najwięcej.
    guard_no_origin: Ta witryna nie może jeszcze przyjmować formularzy pod adresem {origin}. Jej właściciel musi ustawić ORIGIN na ten adres.
    admin_view_shop: Zobacz witrynę
    admin_text_live: Zobacz stronę w witrynie
    admin_text_cut_off: 'Witryna nie odpowiada albo sesja wygasła. Twój tekst nadal tu jest: w razie potrzeby zaloguj się w innej karcie i zapisz ponownie.'
    admin_text_compiled: Teksty interfejsu i ścieżki są wkompilowane w witrynę, więc można je edytować tylko w trybie „npm run dev”.
    admin_text_from_api: Ta witryna pobiera treści z API, więc edytuj je u źródła.
    admin_text_read_only: Witryna nie może zapisywać w {place}, więc nie da się tu niczego zmienić.
  pages:
    home:
      title: Witamy
      summary: Przeczytaj, kim jesteśmy i nad czym pracujemy.
    about:
      summary: Kto stoi za tą witryną i jak się z nami skontaktować.
      body: Piszemy tu o naszej pracy. Jeśli masz pytanie, napisz na adres [{{email}}](mailto:{{email}}).
    privacy:
      summary: Co zapisuje ta witryna i jakie masz prawa.
      body: |-
        Ta witryna nie używa analityki ani zewnętrznych narzędzi śledzących. Jeśli wybierzesz język lub kraj, plik cookie `locale` zapamięta Twój wybór.

        Aby otrzymać kopię swoich danych, poprawić je lub usunąć, napisz na adres [{{email}}](mailto:{{email}}).
  post:
    title: Nasz pierwszy wpis
    slug: nasz-pierwszy-wpis
    summary: Dziennik jest już otwarty.
    body: Tutaj dzielimy się aktualnościami i notatkami. Zajrzyj wkrótce po więcej.
ja:
  messages:
    search_label: サイト内を検索
    footer_tagline: あなたの言葉で、丁寧に綴ります。
    journal_summary: 私たちからのお知らせと覚え書き。
    search_description: ページや記事を検索できます。
    search_empty_hint: 語句を減らすか、別の語句でお試しください。
    search_count: 検索結果：{number}件
    search_partial: すべての語句を含むページはありません。最も多く含むページを表示しています。
    guard_no_origin: このサイトは {origin} ではまだフォームを受け付けられません。運営者が ORIGIN にこのアドレスを設定する必要があります。
    admin_view_shop: サイトを見る
    admin_text_cut_off: サイトが応答しないか、ログアウトされています。入力内容は残っています。必要に応じて別のタブでログインし、もう一度保存してください。
    admin_text_compiled: 画面の文言とパスはサイトに組み込まれているため、「npm run dev」での実行中にのみ編集できます。
    admin_text_from_api: このサイトのコンテンツは API から取得しています。提供元で編集してください。
    admin_text_read_only: サイトは {place} に書き込めないため、ここでは変更できません。
  pages:
    home:
      title: ようこそ
      summary: 私たちのことや、いま取り組んでいることをご紹介します。
    about:
      summary: このサイトの運営者とお問い合わせ先。
      body: ここでは私たちの活動について書いています。ご質問は [{{email}}](mailto:{{email}}) までお寄せください。
    privacy:
      summary: このサイトが保存する情報と、あなたの権利について。
      body: |-
        このサイトはアクセス解析や第三者のトラッカーを使用していません。言語や国を選ぶと、Cookie `locale` がその選択を記憶します。

        データの開示、訂正、削除をご希望の場合は [{{email}}](mailto:{{email}}) までご連絡ください。
  post:
    title: はじめての記事
    slug: はじめての記事
    summary: 読みものを始めました。
    body: ここでお知らせや覚え書きをお届けします。またお立ち寄りください。
ar:
  messages:
    search_label: ابحث في الموقع
    footer_tagline: نكتب بعناية، وبلغتك.
    journal_summary: أخبارنا وملاحظاتنا.
    search_description: ابحث عن صفحة أو مقال في المجلة.
    search_empty_hint: جرّب كلمات أقل أو كلمات أخرى.
    search_count: 'النتائج: {number}'
    search_partial: لا توجد صفحة تضم كل هذه الكلمات. هذه الصفحات تضم أكثرها.
    guard_no_origin: لا يستطيع هذا الموقع قبول النماذج على {origin} بعد. على مالكه ضبط ORIGIN على هذا العنوان.
    admin_view_shop: عرض الموقع
    admin_text_cut_off: 'لم يستجب الموقع أو انتهت جلستك. نصك ما زال هنا: سجّل الدخول من علامة تبويب أخرى إن لزم، ثم احفظ مجددًا.'
    admin_text_compiled: نصوص الواجهة والمسارات مدمجة في الموقع عند بنائه، فلا تُعدَّل إلا عند تشغيل «npm run dev».
    admin_text_from_api: يأخذ هذا الموقع محتواه من واجهة برمجية، فعدّله في مصدره.
    admin_text_read_only: لا يملك الموقع صلاحية الكتابة في {place}، لذا لا يمكن تغيير شيء هنا.
  pages:
    home:
      title: أهلًا بك
      summary: تعرّف علينا وعلى ما نعمل عليه.
    about:
      summary: من وراء هذا الموقع، وكيف تتواصل معنا.
      body: نكتب هنا عن عملنا. إن كان لديك سؤال فراسلنا على [{{email}}](mailto:{{email}}).
    privacy:
      summary: ما يحفظه هذا الموقع، وما هي حقوقك.
      body: |-
        لا يستخدم هذا الموقع أدوات تحليل ولا أدوات تتبّع خارجية. إذا اخترت لغة أو بلدًا، يتذكّر ملف تعريف الارتباط `locale` اختيارك.

        للحصول على نسخة من بياناتك أو تصحيحها أو حذفها، راسلنا على [{{email}}](mailto:{{email}}).
  post:
    title: مقالنا الأول
    slug: مقالنا-الأول
    summary: افتتحنا المجلة.
    body: هنا نشارك الأخبار والملاحظات. عُد قريبًا لقراءة المزيد.
cs:
  messages:
    search_label: Hledat na webu
    footer_tagline: Psáno pečlivě a ve vašem jazyce.
    journal_summary: Naše novinky a poznámky.
    search_description: Najděte stránku nebo příspěvek.
    search_empty_hint: Zkuste méně slov nebo jiná slova.
    search_count: 'Výsledky: {number}'
    search_partial: Žádná stránka neobsahuje všechna tato slova. Tyto jich obsahují nejvíce.
    guard_no_origin: Tento web zatím nemůže přijímat formuláře na adrese {origin}. Jeho provozovatel musí nastavit ORIGIN na tuto adresu.
  pages:
    home:
      title: Vítejte
      summary: Přečtěte si, kdo jsme a na čem pracujeme.
    about:
      summary: Kdo stojí za tímto webem a jak se s námi spojit.
      body: Píšeme tu o své práci. Máte-li dotaz, napište nám na [{{email}}](mailto:{{email}}).
    privacy:
      summary: Co tento web ukládá a jaká máte práva.
      body: |-
        Tento web nepoužívá analytiku ani sledovací nástroje třetích stran. Pokud zvolíte jazyk nebo zemi, cookie `locale` si vaši volbu zapamatuje.

        O kopii svých údajů, jejich opravu nebo výmaz můžete požádat na [{{email}}](mailto:{{email}}).
  post:
    title: Náš první příspěvek
    slug: nas-prvni-prispevek
    summary: Začínáme psát.
    body: Tady sdílíme novinky a poznámky. Brzy se zase zastavte.
da:
  messages:
    search_label: Søg på webstedet
    footer_tagline: Skrevet med omhu, på dit sprog.
    journal_summary: Nyheder og noter fra os.
    search_description: Find en side eller et indlæg.
    search_empty_hint: Prøv med færre eller andre ord.
    search_count: 'Resultater: {number}'
    search_partial: Ingen side indeholder alle disse ord. Disse indeholder flest.
    guard_no_origin: Dette websted kan endnu ikke modtage formularer på {origin}. Ejeren skal sætte ORIGIN til den adresse.
  pages:
    home:
      title: Velkommen
      summary: Læs om, hvem vi er, og hvad vi arbejder på.
    about:
      summary: Hvem der står bag webstedet, og hvordan du kontakter os.
      body: Her skriver vi om vores arbejde. Har du spørgsmål, så skriv til [{{email}}](mailto:{{email}}).
    privacy:
      summary: Hvad webstedet gemmer, og hvilke rettigheder du har.
      body: |-
        Dette websted bruger ingen analyseværktøjer og ingen sporing fra tredjeparter. Hvis du vælger et sprog eller et land, husker cookien `locale` dit valg.

        Vil du have en kopi af dine data eller have dem rettet eller slettet, så skriv til [{{email}}](mailto:{{email}}).
  post:
    title: Vores første indlæg
    slug: vores-foerste-indlaeg
    summary: Nu er vi i gang.
    body: Her deler vi nyheder og noter. Kig snart forbi igen.
he:
  messages:
    search_label: חיפוש באתר
    footer_tagline: נכתב בקפידה, בשפה שלכם.
    journal_summary: חדשות ורשימות מאיתנו.
    search_description: חיפוש עמוד או פוסט.
    search_empty_hint: נסו פחות מילים או מילים אחרות.
    search_count: 'תוצאות: {number}'
    search_partial: אין עמוד שמכיל את כל המילים האלה. אלה מכילים את רובן.
    guard_no_origin: האתר עדיין לא יכול לקבל טפסים בכתובת {origin}. על בעליו להגדיר את ORIGIN לכתובת הזו.
  pages:
    home:
      title: ברוכים הבאים
      summary: קראו מי אנחנו ועל מה אנחנו עובדים.
    about:
      summary: מי עומד מאחורי האתר, ואיך ליצור איתנו קשר.
      body: כאן אנחנו כותבים על העבודה שלנו. לשאלות, כתבו לנו אל [{{email}}](mailto:{{email}}).
    privacy:
      summary: מה האתר שומר, ומהן הזכויות שלכם.
      body: |-
        האתר אינו משתמש בכלי ניתוח או בכלי מעקב של צד שלישי. אם תבחרו שפה או מדינה, העוגייה `locale` תזכור את הבחירה.

        לקבלת עותק של המידע שלכם, לתיקונו או למחיקתו, כתבו אל [{{email}}](mailto:{{email}}).
  post:
    title: הפוסט הראשון שלנו
    slug: הפוסט-הראשון-שלנו
    summary: התחלנו לכתוב.
    body: כאן אנחנו משתפים חדשות ורשימות. חזרו בקרוב לעוד.
it:
  messages:
    search_label: Cerca nel sito
    footer_tagline: Scritto con cura, nella tua lingua.
    journal_summary: Le nostre novità e i nostri appunti.
    search_description: Trova una pagina o un post.
    search_empty_hint: Prova con meno parole o con altre.
    search_count: 'Risultati: {number}'
    search_partial: Nessuna pagina contiene tutte queste parole. Queste ne contengono di più.
    guard_no_origin: Questo sito non può ancora accettare moduli su {origin}. Il titolare deve impostare ORIGIN su questo indirizzo.
  pages:
    home:
      title: Ti diamo il benvenuto
      summary: Scopri chi siamo e a che cosa lavoriamo.
    about:
      summary: Chi c’è dietro questo sito e come contattarci.
      body: Qui scriviamo del nostro lavoro. Se hai una domanda, scrivici a [{{email}}](mailto:{{email}}).
    privacy:
      summary: Che cosa conserva questo sito e quali sono i tuoi diritti.
      body: |-
        Questo sito non usa strumenti di analisi né tracciatori di terze parti. Se scegli una lingua o un paese, il cookie `locale` ricorda la tua scelta.

        Per chiedere una copia dei tuoi dati, o la loro rettifica o cancellazione, scrivi a [{{email}}](mailto:{{email}}).
  post:
    title: Il nostro primo post
    slug: il-nostro-primo-post
    summary: Cominciamo a scrivere.
    body: Qui condividiamo novità e appunti. Torna presto a trovarci.
ko:
  messages:
    search_label: 사이트 검색
    footer_tagline: 여러분의 언어로 정성껏 씁니다.
    journal_summary: 저희의 소식과 기록입니다.
    search_description: 페이지나 글을 찾아보세요.
    search_empty_hint: 단어를 줄이거나 다른 단어로 검색해 보세요.
    search_count: '검색 결과: {number}건'
    search_partial: 모든 단어를 포함한 페이지가 없습니다. 가장 많이 포함한 페이지를 보여 드립니다.
    guard_no_origin: 이 사이트는 아직 {origin}에서 양식을 받을 수 없습니다. 운영자가 ORIGIN을 이 주소로 설정해야 합니다.
  pages:
    home:
      title: 환영합니다
      summary: 저희가 누구이며 어떤 일을 하는지 소개합니다.
    about:
      summary: 이 사이트의 운영자와 연락 방법입니다.
      body: 이곳에 저희가 하는 일을 기록합니다. 궁금한 점은 [{{email}}](mailto:{{email}}) 주소로 보내 주세요.
    privacy:
      summary: 이 사이트가 저장하는 정보와 이용자의 권리입니다.
      body: |-
        이 사이트는 분석 도구나 제3자 추적기를 사용하지 않습니다. 언어나 국가를 선택하면 `locale` 쿠키가 그 선택을 기억합니다.

        개인정보의 열람, 정정, 삭제를 원하시면 [{{email}}](mailto:{{email}}) 주소로 연락해 주세요.
  post:
    title: 첫 번째 글
    slug: 첫-번째-글
    summary: 기록을 시작합니다.
    body: 이곳에서 소식과 기록을 전합니다. 곧 다시 들러 주세요.
nb:
  messages:
    search_label: Søk på nettstedet
    footer_tagline: Skrevet med omhu, på ditt språk.
    journal_summary: Nyheter og notater fra oss.
    search_description: Finn en side eller et innlegg.
    search_empty_hint: Prøv med færre eller andre ord.
    search_count: 'Treff: {number}'
    search_partial: Ingen side inneholder alle disse ordene. Disse inneholder flest.
    guard_no_origin: Dette nettstedet kan ennå ikke ta imot skjemaer på {origin}. Eieren må sette ORIGIN til den adressen.
  pages:
    home:
      title: Velkommen
      summary: Les om hvem vi er, og hva vi jobber med.
    about:
      summary: Hvem som står bak nettstedet, og hvordan du når oss.
      body: Her skriver vi om arbeidet vårt. Har du spørsmål, kan du skrive til [{{email}}](mailto:{{email}}).
    privacy:
      summary: Hva nettstedet lagrer, og hvilke rettigheter du har.
      body: |-
        Dette nettstedet bruker ingen analyseverktøy og ingen sporing fra tredjeparter. Hvis du velger språk eller land, husker informasjonskapselen `locale` valget ditt.

        Vil du ha en kopi av opplysningene dine, eller få dem rettet eller slettet, kan du skrive til [{{email}}](mailto:{{email}}).
  post:
    title: Vårt første innlegg
    slug: vart-forste-innlegg
    summary: Nå er vi i gang.
    body: Her deler vi nyheter og notater. Kom snart tilbake.
nl:
  messages:
    search_label: Zoek op deze site
    footer_tagline: Met zorg geschreven, in jouw taal.
    journal_summary: Nieuws en notities van ons.
    search_description: Vind een pagina of een bericht.
    search_empty_hint: Probeer minder of andere woorden.
    search_count: 'Resultaten: {number}'
    search_partial: Geen pagina bevat al deze woorden. Deze bevatten de meeste.
    guard_no_origin: Deze site kan op {origin} nog geen formulieren aannemen. De eigenaar moet ORIGIN op dat adres instellen.
  pages:
    home:
      title: Welkom
      summary: Lees wie we zijn en waar we aan werken.
    about:
      summary: Wie er achter deze site zit en hoe je ons bereikt.
      body: Hier schrijven we over ons werk. Heb je een vraag? Mail ons op [{{email}}](mailto:{{email}}).
    privacy:
      summary: Wat deze site bewaart en wat je rechten zijn.
      body: |-
        Deze site gebruikt geen analysediensten en geen trackers van derden. Als je een taal of land kiest, onthoudt de cookie `locale` je keuze.

        Wil je een kopie van je gegevens, of wil je ze laten verbeteren of verwijderen? Mail dan naar [{{email}}](mailto:{{email}}).
  post:
    title: Ons eerste bericht
    slug: ons-eerste-bericht
    summary: We zijn begonnen.
    body: Hier delen we nieuws en notities. Kom snel nog eens kijken.
pt:
  messages:
    search_label: Pesquisar no site
    footer_tagline: Escrito com cuidado, na sua língua.
    journal_summary: As nossas novidades e notas.
    search_description: Encontre uma página ou uma publicação.
    search_empty_hint: Experimente menos palavras ou outras.
    search_count: 'Resultados: {number}'
    search_partial: Nenhuma página contém todas estas palavras. Estas são as que contêm mais.
    guard_no_origin: Este site ainda não pode aceitar formulários em {origin}. O responsável tem de definir ORIGIN com esse endereço.
  pages:
    home:
      title: Boas-vindas
      summary: Saiba quem somos e em que estamos a trabalhar.
    about:
      summary: Quem está por trás deste site e como nos contactar.
      body: Aqui escrevemos sobre o nosso trabalho. Se tiver alguma pergunta, escreva-nos para [{{email}}](mailto:{{email}}).
    privacy:
      summary: O que este site guarda e quais são os seus direitos.
      body: |-
        Este site não usa ferramentas de análise nem rastreadores de terceiros. Se escolher uma língua ou um país, o cookie `locale` guarda a sua escolha.

        Para pedir uma cópia dos seus dados, ou a sua correção ou eliminação, escreva para [{{email}}](mailto:{{email}}).
  post:
    title: A nossa primeira publicação
    slug: a-nossa-primeira-publicacao
    summary: Começámos a escrever.
    body: É aqui que partilhamos novidades e notas. Volte em breve.
sv:
  messages:
    search_label: Sök på webbplatsen
    footer_tagline: Skrivet med omsorg, på ditt språk.
    journal_summary: Nyheter och anteckningar från oss.
    search_description: Hitta en sida eller ett inlägg.
    search_empty_hint: Prova färre eller andra ord.
    search_count: 'Träffar: {number}'
    search_partial: Ingen sida innehåller alla dessa ord. De här innehåller flest.
    guard_no_origin: Webbplatsen kan ännu inte ta emot formulär på {origin}. Ägaren måste ställa in ORIGIN på den adressen.
  pages:
    home:
      title: Välkommen
      summary: Läs om vilka vi är och vad vi arbetar med.
    about:
      summary: Vilka som står bakom webbplatsen och hur du når oss.
      body: Här skriver vi om vårt arbete. Har du en fråga kan du mejla oss på [{{email}}](mailto:{{email}}).
    privacy:
      summary: Vad webbplatsen sparar och vilka rättigheter du har.
      body: |-
        Webbplatsen använder inga analysverktyg och ingen spårning från tredje part. Om du väljer språk eller land kommer kakan `locale` ihåg ditt val.

        Vill du få en kopia av dina uppgifter, eller få dem rättade eller raderade, skriv till [{{email}}](mailto:{{email}}).
  post:
    title: Vårt första inlägg
    slug: vart-forsta-inlagg
    summary: Nu är vi igång.
    body: Här delar vi nyheter och anteckningar. Titta snart in igen.
tr:
  messages:
    search_label: Sitede ara
    footer_tagline: Özenle, sizin dilinizde yazıldı.
    journal_summary: Bizden haberler ve notlar.
    search_description: Bir sayfa veya yazı bulun.
    search_empty_hint: Daha az veya farklı sözcükler deneyin.
    search_count: 'Sonuç: {number}'
    search_partial: Bu sözcüklerin tümünü içeren bir sayfa yok. En çoğunu içerenler bunlar.
    guard_no_origin: Bu site {origin} adresinde henüz form kabul edemiyor. Sahibinin ORIGIN ayarını bu adres olarak belirlemesi gerekiyor.
  pages:
    home:
      title: Hoş geldiniz
      summary: Kim olduğumuzu ve neler üzerinde çalıştığımızı okuyun.
    about:
      summary: Bu sitenin arkasında kim var ve bize nasıl ulaşırsınız.
      body: Burada çalışmalarımızı yazıyoruz. Sorunuz varsa [{{email}}](mailto:{{email}}) adresine yazın.
    privacy:
      summary: Bu sitenin neleri sakladığı ve haklarınız.
      body: |-
        Bu site analiz aracı veya üçüncü taraf izleyici kullanmaz. Bir dil veya ülke seçerseniz `locale` çerezi seçiminizi hatırlar.

        Verilerinizin bir kopyasını almak, düzeltilmesini veya silinmesini istemek için [{{email}}](mailto:{{email}}) adresine yazın.
  post:
    title: İlk yazımız
    slug: ilk-yazimiz
    summary: Yazmaya başladık.
    body: Haberleri ve notları burada paylaşıyoruz. Yakında yine uğrayın.
uk:
  messages:
    search_label: Пошук на сайті
    footer_tagline: Написано дбайливо, вашою мовою.
    journal_summary: Наші новини й нотатки.
    search_description: Знайдіть сторінку або допис.
    search_empty_hint: Спробуйте менше слів або інші слова.
    search_count: 'Результатів: {number}'
    search_partial: Жодна сторінка не містить усіх цих слів. Ці містять найбільше.
    guard_no_origin: Цей сайт поки не може приймати форми за адресою {origin}. Його власник має вказати цю адресу в ORIGIN.
  pages:
    home:
      title: Ласкаво просимо
      summary: Дізнайтеся, хто ми й над чим працюємо.
    about:
      summary: Хто стоїть за цим сайтом і як із нами зв’язатися.
      body: Тут ми пишемо про свою роботу. Якщо маєте запитання, напишіть нам на [{{email}}](mailto:{{email}}).
    privacy:
      summary: Що зберігає цей сайт і які ви маєте права.
      body: |-
        Цей сайт не використовує аналітики та сторонніх засобів стеження. Якщо ви оберете мову чи країну, файл cookie `locale` запам’ятає ваш вибір.

        Щоб отримати копію своїх даних, виправити чи видалити їх, напишіть на [{{email}}](mailto:{{email}}).
  post:
    title: Наш перший допис
    slug: наш-перший-допис
    summary: Ми почали писати.
    body: Тут ми ділимося новинами й нотатками. Заходьте ще.
zh-Hans:
  messages:
    search_label: 搜索本站
    footer_tagline: 用你的语言，用心书写。
    journal_summary: 我们的动态与随笔。
    search_description: 查找页面或文章。
    search_empty_hint: 请减少关键词，或换用其他词语。
    search_count: 共 {number} 条结果
    search_partial: 没有页面包含全部关键词。以下页面包含的最多。
    guard_no_origin: 本网站暂时无法在 {origin} 接收表单。网站所有者需要将 ORIGIN 设为该地址。
  pages:
    home:
      title: 欢迎
      summary: 了解我们是谁，以及我们正在做什么。
    about:
      summary: 本网站的运营者及联系方式。
      body: 我们在这里记录自己的工作。如有疑问，请发邮件至 [{{email}}](mailto:{{email}})。
    privacy:
      summary: 本网站保存哪些信息，以及你有哪些权利。
      body: |-
        本网站不使用分析工具，也不使用第三方跟踪器。如果你选择了语言或国家和地区，Cookie `locale` 会记住你的选择。

        如需获取、更正或删除你的数据，请发邮件至 [{{email}}](mailto:{{email}})。
  post:
    title: 我们的第一篇文章
    slug: 我们的第一篇文章
    summary: 我们开始记录了。
    body: 我们在这里分享动态与随笔，欢迎常来看看。
zh-Hant:
  messages:
    search_label: 搜尋本站
    footer_tagline: 用您的語言，用心書寫。
    journal_summary: 我們的消息與隨筆。
    search_description: 尋找頁面或文章。
    search_empty_hint: 請減少關鍵字，或改用其他字詞。
    search_count: 共 {number} 筆結果
    search_partial: 沒有頁面包含所有關鍵字。以下頁面包含的最多。
    guard_no_origin: 本網站目前無法在 {origin} 接收表單。網站擁有者需要將 ORIGIN 設為該網址。
  pages:
    home:
      title: 歡迎
      summary: 認識我們，以及我們正在做的事。
    about:
      summary: 本網站的經營者與聯絡方式。
      body: 我們在這裡記錄自己的工作。如有疑問，請寄信至 [{{email}}](mailto:{{email}})。
    privacy:
      summary: 本網站儲存哪些資料，以及您有哪些權利。
      body: |-
        本網站不使用分析工具，也不使用第三方追蹤器。如果您選擇了語言或國家與地區，Cookie `locale` 會記住您的選擇。

        如需取得、更正或刪除您的資料，請寄信至 [{{email}}](mailto:{{email}})。
  post:
    title: 我們的第一篇文章
    slug: 我們的第一篇文章
    summary: 我們開始記錄了。
    body: 我們在這裡分享消息與隨筆，歡迎常來看看。
