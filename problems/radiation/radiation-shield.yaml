# `substitute` puts two formulas into a third, so that the key shows the temperatures cancel.
format: 1
given:
  epsilon_1: {value: 0.8, range: [0.6, 0.95], step: 0.05}
  epsilon_2: {value: 0.6, range: [0.4, 0.9], step: 0.05}
  epsilon_3: {value: 0.2, range: [0.05, 0.4], step: 0.05}
  theta_1: {value: 500 degC, range: [300, 700], step: 50}
  theta_2: {value: 20 degC, range: [10, 40], step: 10}
unknown:
  r_12: 1
  r_13: 1
  r_32: 1
  q_0: W/m^2
  q_s: W/m^2
  reduction: {unit: "%", symbol: \delta}
laws:
  walls: r_12 = 1/epsilon_1 + 1/epsilon_2 - 1
  bare: q_0 = sigma_SB*(theta_1^4 - theta_2^4)/r_12
  screen: r_13 = 1/epsilon_1 + 1/epsilon_3 - 1
  behind: r_32 = 1/epsilon_3 + 1/epsilon_2 - 1
  screened: q_s = sigma_SB*(theta_1^4 - theta_2^4)/(r_13 + r_32)
  share: {law: reduction = 1 - q_s/q_0, substitute: [q_0, q_s]}
find: [reduction]
points: {r_12: 1, law.bare: 1, r_13: 1, r_32: 1, law.screened: 2, reduction: 4}
mistakes:
  one_face: {behind: r_32 = 1/epsilon_2}
figures:
  network:
    in: key
    after: behind
    network:
      - node: '$\sigma T_1^4$'
      - resistor: '$\frac{1-\varepsilon_1}{\varepsilon_1}$'
      - resistor: '$1$'
      - resistor: '$\frac{1-\varepsilon_3}{\varepsilon_3}$'
      - node: '$\sigma T_3^4$'
      - resistor: '$\frac{1-\varepsilon_3}{\varepsilon_3}$'
      - resistor: '$1$'
      - resistor: '$\frac{1-\varepsilon_2}{\varepsilon_2}$'
      - node: '$\sigma T_2^4$'
reference:
  - expect: {reduction: 82.443 %}
text:
  sr:
    title: Екран против зрачења
    statement: >-
      Два веома велика паралелна зида размењују топлоту зрачењем. Први има температуру {{ theta_1 }} и коефицијент
      сивоће {{ epsilon_1 }}, а други {{ theta_2 }} и {{ epsilon_2 }}. Између њих се уметне танак екран чије обе стране
      имају коефицијент сивоће {{ epsilon_3 }}, при чему се температуре зидова не мењају. Одредити процентуално смањење
      {{ reduction.symbol }} површинске густине снаге зрачења.
    steps:
      walls: >-
        По јединици површине свака сива површ има отпор $(1 - \varepsilon)/\varepsilon = 1/\varepsilon - 1$, а
        међупростор, са фактором виђења 1, отпор 1. Између зидова је њихов збир:
      bare: "По Штефан–Болцмановом закону, површинска густина снаге без екрана је:"
      screen: "Екран дели међупростор на два (слика {{ figure.network }}). Отпор између првог зида и екрана је:"
      behind: "Отпор између екрана и другог зида је:"
      screened: "У екрану се топлота не задржава, па иста снага пролази кроз све редно везане отпоре:"
      share: "Релативно смањење износи:"
    conclusion: "Температуре су се скратиле: дејство екрана зависи само од коефицијената сивоће."
    captions:
      network: Радијациона шема са екраном
    mistakes:
      one_face: урачуната је само једна страна екрана
    subscripts: {s: e}
  pl:
    title: Ekran radiacyjny
    statement: >-
      Dwie bardzo duże równoległe ściany wymieniają ciepło przez promieniowanie. Pierwsza ma temperaturę {{ theta_1 }}
      i emisyjność {{ epsilon_1 }}, druga {{ theta_2 }} i {{ epsilon_2 }}. Między ściany wstawiono cienki ekran o
      emisyjności obu stron {{ epsilon_3 }}, przy czym temperatury ścian się nie zmieniły. Obliczyć procentowe
      zmniejszenie {{ reduction.symbol }} gęstości strumienia ciepła.
    steps:
      walls: >-
        W odniesieniu do jednostki pola każda szara powierzchnia ma opór
        $(1 - \varepsilon)/\varepsilon = 1/\varepsilon - 1$, a szczelina, o współczynniku konfiguracji 1, opór równy 1.
        Między ścianami ich suma wynosi:
      bare: "Z prawa Stefana–Boltzmanna gęstość strumienia ciepła bez ekranu wynosi:"
      screen: >-
        Ekran dzieli szczelinę na dwie (rys. {{ figure.network }}). Opór między pierwszą ścianą a ekranem wynosi:
      behind: "Opór między ekranem a drugą ścianą wynosi:"
      screened: "Ekran nie gromadzi ciepła, więc ten sam strumień przepływa przez wszystkie opory połączone szeregowo:"
      share: "Względne zmniejszenie wynosi:"
    conclusion: "Temperatury się skróciły: skuteczność ekranu zależy wyłącznie od emisyjności."
    captions:
      network: Schemat zastępczy promieniowania z ekranem
    mistakes:
      one_face: uwzględniono tylko jedną stronę ekranu
    subscripts: {s: e}
  cs:
    title: Stínicí fólie
    statement: >-
      Dvě velmi rozlehlé rovnoběžné stěny si vyměňují teplo sáláním. První má teplotu {{ theta_1 }} a emisivitu
      {{ epsilon_1 }}, druhá {{ theta_2 }} a {{ epsilon_2 }}. Mezi stěny vložíme tenkou stínicí fólii s emisivitou obou
      stran {{ epsilon_3 }}, přičemž teploty stěn se nezmění. Určete procentní pokles {{ reduction.symbol }} hustoty
      tepelného toku.
    steps:
      walls: >-
        Na jednotku plochy má každý šedý povrch odpor $(1 - \varepsilon)/\varepsilon = 1/\varepsilon - 1$ a mezera, s
        úhlovým součinitelem 1, odpor 1. Mezi stěnami je jejich součet:
      bare: "Podle Stefanova–Boltzmannova zákona je hustota tepelného toku bez fólie:"
      screen: "Fólie dělí mezeru na dvě (obr. {{ figure.network }}). Odpor mezi první stěnou a fólií je:"
      behind: "Odpor mezi fólií a druhou stěnou je:"
      screened: "Fólie teplo nehromadí, takže všemi odpory v sérii prochází stejný tok:"
      share: "Poměrný pokles je:"
    conclusion: "Teploty se vykrátily: účinek fólie závisí jen na emisivitách."
    captions:
      network: Náhradní schéma sálání s fólií
    mistakes:
      one_face: je započten jen jeden povrch fólie
    subscripts: {s: f}
  ru:
    title: Радиационный экран
    statement: >-
      Две очень большие параллельные стенки обмениваются теплотой путём излучения. Температура первой {{ theta_1 }}, её
      степень черноты {{ epsilon_1 }}; у второй {{ theta_2 }} и {{ epsilon_2 }}. Между ними помещают тонкий экран со
      степенью черноты обеих сторон {{ epsilon_3 }}, причём температуры стенок не меняются. Найти относительное
      уменьшение {{ reduction.symbol }} плотности теплового потока в процентах.
    steps:
      walls: >-
        В расчёте на единицу площади каждая серая поверхность имеет сопротивление
        $(1 - \varepsilon)/\varepsilon = 1/\varepsilon - 1$, а зазор, с угловым коэффициентом 1, — сопротивление 1.
        Между стенками их сумма равна:
      bare: "По закону Стефана — Больцмана плотность теплового потока без экрана равна:"
      screen: >-
        Экран делит зазор на два (рис. {{ figure.network }}). Сопротивление между первой стенкой и экраном равно:
      behind: "Сопротивление между экраном и второй стенкой равно:"
      screened: >-
        Экран не накапливает теплоту, поэтому через все последовательные сопротивления проходит один и тот же поток:
      share: "Относительное уменьшение равно:"
    conclusion: "Температуры сократились: действие экрана зависит только от степеней черноты."
    captions:
      network: Схема замещения лучистого теплообмена с экраном
    mistakes:
      one_face: учтена только одна поверхность экрана
    subscripts: {s: э}
  en:
    title: A radiation shield
    statement: >-
      Two very large parallel walls exchange heat by radiation. One has the temperature {{ theta_1 }} and the
      emissivity {{ epsilon_1 }}, the other {{ theta_2 }} and {{ epsilon_2 }}. A thin shield of emissivity
      {{ epsilon_3 }} on both faces is placed between them, and the walls keep their temperatures. By what percentage
      {{ reduction.symbol }} does the heat flux fall?
    steps:
      walls: >-
        Per unit area, each grey surface has the resistance $(1 - \varepsilon)/\varepsilon = 1/\varepsilon - 1$, and a
        gap, with a view factor of 1, has the resistance 1. Between the walls they add up to:
      bare: "By the Stefan–Boltzmann law, the heat flux without the shield is:"
      screen: >-
        The shield divides the gap in two (figure {{ figure.network }}). The resistance between the first wall and the
        shield is:
      behind: "The resistance between the shield and the second wall is:"
      screened: "The shield stores no heat, so the same flux passes through all the resistances in series:"
      share: "The relative reduction is:"
    conclusion: "The temperatures have cancelled: the effect of a shield depends on the emissivities alone."
    captions:
      network: Radiation network with the shield
    mistakes:
      one_face: only one face of the shield is counted
