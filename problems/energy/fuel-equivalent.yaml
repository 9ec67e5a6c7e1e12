# Units that one language prints in its own way.
format: 1
given:
  M: {value: 24000 t, range: [8000, 60000], step: 500}
  b_e: {value: 0.3445 kg/kWh, choose: [0.31, 0.32, 0.335, 0.3445]}
unknown:
  E: GWh
laws:
  fuel: M = b_e*E
find: [E]
mistakes:
  ideal: {fuel: 'M = 0.123 [kg/kWh]*E'}
reference:
  - expect: {E: 69.666 GWh}
text:
  sr:
    title: Условно гориво и електрична енергија
    statement: >-
      Једно предузеће од свих видова енергије користи само електричну. Његова годишња потрошња, изражена у условном
      гориву, износи {{ M }}, а специфична потрошња условног горива у електранама је {{ b_e }}. Колику електричну
      енергију {{ E.symbol }} предузеће потроши за годину дана?
    steps:
      fuel: "Електрична енергија рачуна се као гориво утрошено за њену производњу:"
    mistakes:
      ideal: узет је топлотни еквивалент електричне енергије, без губитака у електранама
  pl:
    title: Paliwo umowne a energia elektryczna
    statement: >-
      Zakład zużywa wyłącznie energię elektryczną. Jego roczne zużycie, wyrażone w paliwie umownym, wynosi {{ M }}, a
      jednostkowe zużycie paliwa umownego w elektrowniach {{ b_e }}. Ile energii elektrycznej {{ E.symbol }} zużywa
      zakład w ciągu roku?
    steps:
      fuel: "Energię elektryczną przelicza się na paliwo zużyte do jej wytworzenia:"
    mistakes:
      ideal: przyjęto równoważnik cieplny energii elektrycznej, bez strat w elektrowniach
  cs:
    title: Měrné palivo a elektrická energie
    statement: >-
      Podnik spotřebovává pouze elektrickou energii. Jeho roční spotřeba vyjádřená v měrném palivu je {{ M }} a měrná
      spotřeba tohoto paliva v elektrárnách činí {{ b_e }}. Kolik elektrické energie {{ E.symbol }} podnik za rok
      spotřebuje?
    steps:
      fuel: "Elektrická energie se započítává jako palivo spálené při její výrobě:"
    mistakes:
      ideal: je použit tepelný ekvivalent elektrické energie, bez ztrát v elektrárnách
  ru:
    title: Условное топливо и электроэнергия
    statement: >-
      Завод не использует других энергоресурсов, кроме электроэнергии. Его годовое потребление в пересчёте на условное
      топливо составляет {{ M }}, а удельный расход условного топлива на электростанциях равен {{ b_e }}. Сколько
      электроэнергии {{ E.symbol }} завод потребляет за год?
    steps:
      fuel: "Электроэнергию учитывают как топливо, израсходованное на её выработку:"
    units: {t: т у.т., kg: кг у.т., GWh: млн кВт·ч}
    subscripts: {e: э}
    mistakes:
      ideal: взят тепловой эквивалент электроэнергии, без учёта потерь на электростанциях
    symbols: {M: B, E: W}
  en:
    title: Standard fuel and electricity
    statement: >-
      A plant uses no energy but electricity. Its yearly consumption is reported as {{ M }} of standard fuel, and the
      specific consumption of standard fuel in power stations is {{ b_e }}. How much electric energy {{ E.symbol }}
      does the plant use in a year?
    steps:
      fuel: "Electricity is counted as the fuel that is burnt to generate it:"
    mistakes:
      ideal: the heat equivalent of electricity is used, without the losses of the power stations
