# Two fields that follow from two laws together.
format: 1
given:
  A: {value: 3 m^2, range: [2, 4], step: 0.5}
  n: {value: 6, range: [5, 9], step: 1}
  l_1: {value: 1 mm, choose: [1, 1.2, 1.5]}
  l_2: 0.1 mm
  epsilon_1: 4
  epsilon_2: 5
  tan_1: {value: 0.4, range: [0.3, 0.45], step: 0.05, symbol: '\tan\delta_1'}
  tan_2: {value: 0.5, symbol: '\tan\delta_2'}
  U: {value: 1000 V, range: [800, 1200], step: 100}
  f: {value: 5 MHz, range: [3, 6], step: 1}
unknown:
  E_1: kV/m
  E_2: kV/m
  Q_1: kvar
  Q_2: kvar
  P: kW
  S: kVA
  pf: {unit: 1, symbol: \cos\varphi}
laws:
  displacement: epsilon_1*E_1 = epsilon_2*E_2
  voltage: U = n*l_1*E_1 + (n - 1)*l_2*E_2
  veneer: Q_1 = 2*pi*f*epsilon_0*epsilon_1*E_1^2*A*n*l_1
  glue: Q_2 = 2*pi*f*epsilon_0*epsilon_2*E_2^2*A*(n - 1)*l_2
  active: P = Q_1*tan_1 + Q_2*tan_2
  apparent: S = sqrt(P^2 + (Q_1 + Q_2)^2)
  factor: pf = P/S
find: [S, pf]
mistakes:
  no_active: {apparent: S = Q_1 + Q_2}
figures:
  stack:
    in: statement
    sketch:
      - {rectangle: [0 -0.15, 5 0], fill: black, times: 2, shift: 0 2.5}
      - {rectangle: [0 0, 5 0.4], fill: light, times: 2, shift: 0 0.52}
      - {rectangle: [0 0.4, 5 0.52], fill: dark, times: 2, shift: 0 1.43}
      - {rectangle: [0 1.43, 5 1.83], fill: light, times: 2, shift: 0 0.52}
      - {dot: 2.5 1.05, times: 3, shift: 0 0.125}
      - {line: [0 -0.075, -1.2 -0.075], times: 2, shift: 0 2.5}
      - {ac_source: [-1.2 -0.075, -1.2 2.425], label: U, side: left}
      - {label: veneer, at: 5.6 2.15, side: right, points_at: 4.7 2.15}
      - {label: glue, at: 5.6 0.46, side: right, points_at: 4.9 0.46}
reference:
  - expect: {P: 211.88 kW, S: 562.95 kVA, pf: 0.37638}
text:
  sr:
    title: Лепљење шперплоче у преси
    statement: >-
      Између плоча пресе, површине {{ A }}, сложени су листови фурнира са по једним слојем лепка између свака два
      (слика {{ figure.stack }}). Број листова је {{ n }}. Лист фурнира има дебљину {{ l_1 }}, релативну пермитивност
      {{ epsilon_1 }} и тангенс угла губитака {{ tan_1 }}; за слој лепка је {{ l_2 }}, {{ epsilon_2 }} и {{ tan_2 }}.
      Плоче су прикључене на напон {{ U }} учестаности {{ f }}. Израчунати привидну снагу {{ S.symbol }} и фактор снаге
      {{ pf.symbol }} овог оптерећења. Сматрати да јачине поља одређују само пермитивности; {{ epsilon_0 }}.
    steps:
      displacement: >-
        Слојеви су редно везани кондензатори, па је електрична индукција иста у фурниру, где је поље {{ E_1.symbol }},
        и у лепку, где је поље {{ E_2.symbol }}:
      voltage: "Напони свих слојева се сабирају; слојева лепка има за један мање него листова фурнира:"
      veneer: >-
        Реактивна снага сразмерна је учестаности, пермитивности, квадрату јачине поља и запремини. У фурниру она
        износи:
      glue: "У лепку је:"
      active: "У сваком материјалу снага загревања једнака је производу реактивне снаге и тангенса угла губитака:"
      apparent: "Активна и реактивна снага сабирају се геометријски:"
      factor: "Фактор снаге, капацитивног карактера, износи:"
    captions:
      stack: Слојеви између плоча пресе
    labels:
      veneer: фурнир
      glue: лепак
    mistakes:
      no_active: привидна снага изједначена је са реактивном
  pl:
    title: Klejenie sklejki w prasie
    statement: >-
      Między płytami prasy o polu {{ A }} leży stos fornirów, przełożonych warstwami kleju (rys. {{ figure.stack }}).
      Liczba fornirów wynosi {{ n }}. Fornir ma grubość {{ l_1 }}, przenikalność względną {{ epsilon_1 }} i
      współczynnik strat {{ tan_1 }}; dla warstwy kleju {{ l_2 }}, {{ epsilon_2 }} i {{ tan_2 }}. Płyty przyłączono do
      napięcia {{ U }} o częstotliwości {{ f }}. Obliczyć moc pozorną {{ S.symbol }} i współczynnik mocy
      {{ pf.symbol }} tego odbiornika. Przyjąć, że natężenia pola zależą tylko od przenikalności; {{ epsilon_0 }}.
    steps:
      displacement: >-
        Warstwy są kondensatorami połączonymi szeregowo, więc indukcja elektryczna jest taka sama w fornirze, o
        natężeniu pola {{ E_1.symbol }}, i w kleju, o natężeniu {{ E_2.symbol }}:
      voltage: "Napięcia wszystkich warstw się sumują; warstw kleju jest o jedną mniej niż fornirów:"
      veneer: >-
        Moc bierna jest proporcjonalna do częstotliwości, przenikalności, kwadratu natężenia pola i objętości. W
        fornirach wynosi:
      glue: "W kleju:"
      active: "W każdym materiale moc grzejna jest iloczynem mocy biernej i współczynnika strat:"
      apparent: "Moc czynna i bierna sumują się geometrycznie:"
      factor: "Współczynnik mocy, o charakterze pojemnościowym, wynosi:"
    captions:
      stack: Warstwy między płytami prasy
    labels:
      veneer: fornir
      glue: klej
    mistakes:
      no_active: moc pozorną przyrównano do mocy biernej
  cs:
    title: Lepení překližky v lisu
    statement: >-
      Mezi deskami lisu o ploše {{ A }} leží soubor dýh, mezi nimiž je vždy vrstva lepidla (obr. {{ figure.stack }}).
      Počet dýh je {{ n }}. Dýha má tloušťku {{ l_1 }}, relativní permitivitu {{ epsilon_1 }} a ztrátový činitel
      {{ tan_1 }}; pro vrstvu lepidla je {{ l_2 }}, {{ epsilon_2 }} a {{ tan_2 }}. Desky jsou připojeny na napětí
      {{ U }} o kmitočtu {{ f }}. Určete zdánlivý výkon {{ S.symbol }} a účiník {{ pf.symbol }} této zátěže. Intenzity
      pole považujte za určené jen permitivitami; {{ epsilon_0 }}.
    steps:
      displacement: >-
        Vrstvy jsou kondenzátory v sérii, takže elektrická indukce je stejná v dýze, kde je intenzita pole
        {{ E_1.symbol }}, i v lepidle, kde je {{ E_2.symbol }}:
      voltage: "Napětí všech vrstev se sčítají; vrstev lepidla je o jednu méně než dýh:"
      veneer: "Jalový výkon je úměrný kmitočtu, permitivitě, druhé mocnině intenzity pole a objemu. V dýhách je:"
      glue: "V lepidle je:"
      active: "V každém materiálu je topný výkon součinem jalového výkonu a ztrátového činitele:"
      apparent: "Činný a jalový výkon se sčítají geometricky:"
      factor: "Účiník, kapacitního charakteru, je:"
    captions:
      stack: Vrstvy mezi deskami lisu
    labels:
      veneer: dýha
      glue: lepidlo
    mistakes:
      no_active: zdánlivý výkon je položen roven jalovému
  ru:
    title: Склеивание фанеры в прессе
    statement: >-
      Между плитами пресса площадью {{ A }} лежит пакет листов шпона, разделённых слоями клея (рис.
      {{ figure.stack }}). Число листов равно {{ n }}. Толщина листа {{ l_1 }}, его относительная диэлектрическая
      проницаемость {{ epsilon_1 }}, тангенс угла потерь {{ tan_1 }}; для слоя клея {{ l_2 }}, {{ epsilon_2 }} и
      {{ tan_2 }}. К плитам приложено напряжение {{ U }} частотой {{ f }}. Найти полную мощность {{ S.symbol }} и
      коэффициент мощности {{ pf.symbol }} этой нагрузки. Считать, что напряжённости поля зависят только от
      проницаемостей; {{ epsilon_0 }}.
    steps:
      displacement: >-
        Слои образуют последовательно соединённые конденсаторы, поэтому электрическое смещение одинаково в шпоне, где
        напряжённость поля {{ E_1.symbol }}, и в клее, где она равна {{ E_2.symbol }}:
      voltage: "Напряжения всех слоёв складываются; слоёв клея на один меньше, чем листов шпона:"
      veneer: >-
        Реактивная мощность пропорциональна частоте, проницаемости, квадрату напряжённости и объёму. В шпоне она равна:
      glue: "В клее:"
      active: "В каждом материале мощность нагрева равна произведению реактивной мощности на тангенс угла потерь:"
      apparent: "Активная и реактивная мощности складываются геометрически:"
      factor: "Коэффициент мощности, ёмкостного характера, равен:"
    captions:
      stack: Слои между плитами пресса
    labels:
      veneer: шпон
      glue: клей
    mistakes:
      no_active: полная мощность приравнена реактивной
  en:
    title: Gluing plywood in a press
    statement: >-
      Between the plates of a press, of area {{ A }}, lies a stack of veneers with a layer of glue between each
      adjacent pair (figure {{ figure.stack }}). The number of veneers is {{ n }}. A veneer has the thickness
      {{ l_1 }}, the relative permittivity {{ epsilon_1 }} and the loss tangent {{ tan_1 }}; for a layer of glue the
      values are {{ l_2 }}, {{ epsilon_2 }} and {{ tan_2 }}. The plates are connected to the voltage {{ U }} of
      frequency {{ f }}. Find the apparent power {{ S.symbol }} and the power factor {{ pf.symbol }} of this load. Take
      the fields as set by the permittivities alone; {{ epsilon_0 }}.
    steps:
      displacement: >-
        The layers are capacitors in series, so the electric displacement is the same in the veneer, with the field
        {{ E_1.symbol }}, and in the glue, with the field {{ E_2.symbol }}:
      voltage: "The voltages of all layers add up; there is one layer of glue fewer than there are veneers:"
      veneer: >-
        The reactive power is proportional to the frequency, the permittivity, the square of the field and the volume.
        In the veneers it is:
      glue: "In the glue:"
      active: "In each material the heating power is the reactive power times the loss tangent:"
      apparent: "Active and reactive power add in quadrature:"
      factor: "The power factor, which is leading, is:"
    captions:
      stack: The layers between the plates of the press
    labels:
      veneer: veneer
      glue: glue
    mistakes:
      no_active: the reactive power is taken for the apparent power
