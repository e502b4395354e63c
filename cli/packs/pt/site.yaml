# Model-written.
paths:
  /products: /produtos
  /products/[slug]: /produtos/[slug]
  /categories/[slug]: /categorias/[slug]
  /journal: /blog
  /journal/[slug]: /blog/[slug]
  /search: /pesquisa
  /cart: /carrinho
  /checkout: /finalizar-compra
  /orders/[token]: /encomendas/[token]
  /service/account: /conta
  /service/invoices/[token]: /faturas/[token]
  /service/withdraw: /retratacao
  /reference: /exemplos
  /reference/formats: /exemplos/formatos
pages:
  home:
    title: Boas-vindas à nossa loja
    summary: Veja tudo com calma. Bastam poucos passos para encomendar, e estamos aqui para ajudar.
  about:
    title: Sobre nós
    slug: sobre-nos
    summary: Quem está por trás desta loja e como falar connosco.
    body: |
      Escolhemos com cuidado o que vendemos e acompanhamos cada encomenda até chegar às suas mãos.

      ## Quem somos

      {{seller}}

      ## Fale connosco

      Se tiver dúvidas sobre um produto ou [uma entrega](/shipping), escreva para [{{email}}](mailto:{{email}}). Teremos todo o gosto em ajudar.
  shipping:
    title: Envios e devoluções
    slug: envios-e-devolucoes
    summary: Como enviamos a sua encomenda, como pagar e o que fazer se um artigo chegar danificado.
    body: |
      ## Envio

      Os custos e os prazos de entrega dependem do destino. Ao finalizar a compra, antes de fazer a encomenda, vê as opções para a sua morada e o valor total.

      ## Pagamento

      Os métodos de pagamento disponíveis são apresentados ao finalizar a compra. Se pagar por transferência, indique o número da encomenda na descrição, para podermos identificar o pagamento.

      ## Devoluções

      Pode desistir da compra no prazo de {{returnDays}} dias após receber os artigos. Saiba como em [Direito de livre resolução](/returns).

      ## Se um artigo chegar danificado

      Envie uma fotografia do artigo e da embalagem para [{{email}}](mailto:{{email}}), e faremos a substituição ou o reembolso.
  returns:
    title: Direito de livre resolução
    slug: livre-resolucao
    summary: Como desistir de uma encomenda, devolver os artigos e receber o reembolso.
    body: |
      ## O seu direito de desistir da compra

      Tem o direito de livre resolução (retratação) do contrato, sem necessidade de indicar qualquer motivo. O prazo é de {{returnDays}} dias a contar do dia em que receber o último artigo, ou em que o receber alguém indicado por si. Basta enviar a comunicação dentro desse prazo.

      Use o nosso [formulário de retratação](/service/withdraw) e receberá de imediato uma confirmação por e-mail, com a data e a hora. Também pode enviar uma declaração inequívoca por e-mail ou por carta:

      {{seller}}

      ## Devolução dos artigos

      Envie os artigos para a morada acima no prazo de 14 dias após a sua comunicação. Os custos da devolução ficam a seu cargo. Pode examinar os artigos como faria numa loja, e só responde pela depreciação causada por uma manipulação que vá além disso.

      ## Reembolso

      No prazo de 14 dias após a sua comunicação, reembolsamos tudo o que pagou, incluindo o custo do nosso envio normal mais económico, pelo mesmo meio de pagamento e sem encargos. Podemos reter o reembolso até recebermos os artigos ou a prova do seu envio.

      ## Se preferir escrever

      Pode copiar este texto, mas não é obrigatório:

      > Pela presente comunico que resolvo o meu contrato de compra e venda relativo aos seguintes bens: … Número da encomenda: … Encomendado em / recebido em: … Nome e morada: … Data, e assinatura se for em papel: …
  terms:
    title: Condições de venda
    slug: condicoes-de-venda
    summary: Como é celebrado o contrato e o que se aplica a preços, pagamento, entrega e garantia.
    body: |
      Estas condições aplicam-se a todas as encomendas feitas nesta loja. O contrato é celebrado com:

      {{seller}}

      ## O contrato

      As páginas dos produtos são um convite a encomendar. Até carregar no botão de encomenda, pode rever e corrigir todos os dados que introduziu. O contrato é celebrado quando confirmamos a encomenda por e-mail, no idioma em que a fez. Esse e-mail contém a encomenda e estas condições; guarde-o.

      ## Preços e pagamento

      Antes de encomendar, vê o total com impostos e envio. No pagamento com cartão, o valor é cobrado no momento da encomenda. A transferência deve ser feita no prazo de {{dueDays}} dias. Nas entregas que atravessem uma fronteira aduaneira, eventuais direitos aduaneiros e impostos de importação ficam a cargo do destinatário.

      ## Entrega

      Os destinos e os prazos de entrega são apresentados ao finalizar a compra. O risco corre por nossa conta até receber os artigos. Estes continuam a ser propriedade nossa até serem pagos.

      ## Se mudar de ideias

      Pode desistir da compra no prazo de {{returnDays}} dias após receber os artigos. Saiba como em [Direito de livre resolução](/returns).

      ## Garantia e reclamações

      Aos artigos com defeito aplica-se a garantia legal de conformidade, e nada nestas condições limita os direitos do consumidor no país onde reside. Se algo não estiver bem, escreva para [{{email}}](mailto:{{email}}).
  privacy:
    title: Política de privacidade
    slug: politica-de-privacidade
    summary: 'Sem análise de visitas nem rastreadores de terceiros: que dados guardamos, porquê, e quais são os seus direitos.'
    body: |
      Só recolhemos os dados necessários ao funcionamento da loja. Este site não usa ferramentas de análise nem rastreadores de terceiros.

      ## Cookies

      A loja guarda apenas o seguinte no seu navegador:

      - `locale` memoriza o seu idioma e o seu país. Só é guardado quando escolhe um idioma ou um país.
      - `cart` memoriza o seu carrinho, para que não se perca ao mudar de página.
      - `paying` memoriza uma encomenda que começou a pagar, para que possa voltar a ela.
      - `customer` mantém a sessão da sua conta até a terminar.
      - `staff` e `staff-language` destinam-se apenas à nossa equipa. Memorizam a sessão e o idioma da área de gestão.
      - Os dados que introduz ao finalizar a compra ficam nesse separador até fazer a encomenda, terminar a sessão ou fechar o separador.
      - Se fechar a sugestão de outro idioma, o navegador memoriza essa escolha.

      Nada disto é usado para publicidade, e pode apagá-lo no navegador a qualquer momento.

      ## Quando faz uma encomenda

      Pedimos o seu nome, morada e e-mail. O número de telefone é opcional. Guardamos estes dados com a encomenda para a processar, incluindo [a entrega e uma eventual devolução](/shipping), e para a nossa contabilidade. Não os vendemos.

      ## Pagamentos com cartão

      Quando disponível, o pagamento com cartão é tratado pela Stripe, segundo a sua própria política de privacidade. Os dados do cartão são fornecidos à Stripe; nunca vemos nem guardamos o número do seu cartão.

      ## Os seus direitos

      Pode pedir uma cópia dos dados que temos sobre si, bem como a sua retificação ou o seu apagamento. Escreva para [{{email}}](mailto:{{email}}). Se a lei nos obrigar a conservar algum registo contabilístico, diremos qual e porquê. Tem também o direito de apresentar reclamação à autoridade de proteção de dados do seu país.
  legal-notice:
    title: Informação legal
    slug: informacao-legal
    summary: Quem gere esta loja e como falar connosco.
    body: |
      Esta loja é gerida por:

      {{seller}}

      ## Litígios

      Fale primeiro connosco. Em caso de litígio, pode recorrer a uma entidade de resolução alternativa de litígios de consumo e, em Portugal, ao Livro de Reclamações Eletrónico.

      Consulte também as nossas [condições de venda](/terms) e a [política de privacidade](/privacy).
