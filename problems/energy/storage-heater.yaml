# A day as rows of givens, with laws for each row. The charging period ends inside one of the rows.
format: 1
given:
  a: {value: 5 m, range: [4, 7], step: 0.5}
  b: {value: 4 m, range: [3, 4], step: 0.5}
  h: {value: 2.5 m, range: [2.5, 3], step: 0.1}
  k_plus: {value: 0.45 W/(m^2*K), range: [0.4, 0.5], step: 0.05, symbol: 'k_{+}'}
  k_minus: {value: 0.55 W/(m^2*K), range: [0.55, 0.65], step: 0.05, symbol: 'k_{-}'}
  theta_max: {value: 700 degC, range: [600, 750], step: 50}
  theta_min: 100 degC
  P_n: {value: 4.5 kW, range: [2, 4.5], step: 0.5}
  t_c: 8 h
series:
  day:
    index: i
    rows:
      - {t_s: 0 h, t_e: 5 h, theta_in: 19 degC, theta_out: {value: -5 degC, range: [-9, -4], step: 1}}
      - {t_s: 5, t_e: 7, theta_in: 19, theta_out: 0}
      - {t_s: 7, t_e: 9, theta_in: 22, theta_out: 0}
      - {t_s: 9, t_e: 14, theta_in: 22, theta_out: {value: 4, range: [2, 6], step: 1}}
      - {t_s: 14, t_e: 18, theta_in: 22, theta_out: 1}
      - {t_s: 18, t_e: 23, theta_in: 22, theta_out: -3}
      - {t_s: 23, t_e: 24, theta_in: 19, theta_out: -3}
unknown:
  S: m^2
  k_i: W/(m^2*K)
  P_i: W
  t_day_i: h
  W_core_i: {unit: Wh, symbol: 'W_{day,i}'}
  W_day: kWh
  C: kJ/K
  W_i: Wh
  W: kWh
  t_on: h
laws:
  walls: S = (a + 2*b)*h
  coefficient: k_i = if(theta_out_i >= 0 degC, k_plus, k_minus)
  loss: P_i = k_i*S*(theta_in_i - theta_out_i)
  energy: W_i = P_i*(t_e_i - t_s_i)
  uncharged: t_day_i = if(t_s_i >= t_c, t_e_i - t_s_i, if(t_s_i < t_c < t_e_i, t_e_i - t_c, 0 [h]))
  stored: W_core_i = P_i*t_day_i
  day: W_day = sum(W_core_i, i)
  core: W_day = C*(theta_max - theta_min)
  whole: W = sum(W_i, i)
  charging: P_n*t_on = W
find: [C, t_on]
require:
  - t_on < t_c
points: {S: 1, law.loss: 1, W_day: 3, C: 2, W: 2, t_on: 3}
mistakes:
  no_night: {charging: P_n*t_on = W_day}
  whole_interval: {uncharged: 't_day_i = if(t_e_i > t_c, t_e_i - t_s_i, 0 [h])'}
figures:
  profile:
    in: statement
    plot:
      height: 45 mm
      x: {name: t, label: time, unit: h, from: 0, to: 24, step: 2}
      y: {label: temperature, unit: degC, from: -10, to: 30, step: 10}
      curves:
        - {steps: theta_in_i, until: t_e_i, label: inside}
        - {steps: theta_out_i, until: t_e_i, label: outside, style: dashed}
reference:
  - expect: {C: 32.965 kJ/K, t_on: 1.8926 h}
text:
  sr:
    title: Избор термоакумулационе пећи
    statement: >-
      Термоакумулациона пећ снаге {{ P_n }} сме да се пуни само од поноћи до тренутка {{ t_c }}. Она греје просторију
      дужине {{ a }}, ширине {{ b }} и висине {{ h }}, која губи топлоту само кроз један дужи и оба краћа зида. Њихов
      коефицијент проласка топлоте је {{ k_plus }} када је напољу 0 °C или топлије, а {{ k_minus }} када је хладније.
      Унутрашња и спољашња температура током дана дате су у табели {{ table.day }} и на слици {{ figure.profile }}.
      Језгро пећи ради између {{ theta_min }} и {{ theta_max }}. Израчунати топлотни капацитет језгра {{ C.symbol }}
      потребан за остатак дана и време {{ t_on.symbol }} током кога је грејач укључен.
    steps:
      walls: "Површина спољашњих зидова је:"
      coefficient: "Коефицијент проласка топлоте у сваком интервалу бира се према спољашњој температури:"
      loss: "У сваком интервалу снага губитака је константна:"
      uncharged: >-
        Акумулисана топлота троши се тек по завршетку периода пуњења, па се од сваког интервала рачуна само део после
        тог тренутка:
      day: "После периода пуњења просторија изгуби енергију:"
      core: "Њу мора да обезбеди језгро, хладећи се од највише до најниже радне температуре:"
      energy: "Током целог интервала просторија изгуби енергију:"
      whole: "За цео дан губици износе:"
      charging: "Сву ту енергију даје грејач, који пуни језгро и уједно покрива губитке током пуњења:"
      stored: "За то време језгро преда енергију:"
    conclusion: >-
      Грејач ради краће од периода пуњења, {{ t_c }}, па је његова снага довољна; задовољио би и слабији грејач.
    captions:
      day: Интервали у току дана
      profile: Температуре током дана
    labels:
      t_s: Од
      t_e: До
      time: "$t$"
      temperature: '$\vartheta$'
      inside: унутра
      outside: напољу
    mistakes:
      no_night: изостављени су губици током пуњења
      whole_interval: интервал у коме се пуњење завршава урачунат је цео
    subscripts: {s: p, e: k, in: u, out: s, day: ak, on: uk, c: pun}
  pl:
    title: Dobór pieca akumulacyjnego
    statement: >-
      Piec akumulacyjny o mocy {{ P_n }} wolno ładować tylko od północy do chwili {{ t_c }}. Ogrzewa on pomieszczenie o
      długości {{ a }}, szerokości {{ b }} i wysokości {{ h }}, które traci ciepło wyłącznie przez jedną dłuższą i obie
      krótsze ściany. Ich współczynnik przenikania ciepła wynosi {{ k_plus }}, gdy na zewnątrz jest 0 °C lub cieplej,
      oraz {{ k_minus }}, gdy jest zimniej. Temperatury wewnętrzną i zewnętrzną w ciągu doby podają tabela
      {{ table.day }} i rys. {{ figure.profile }}. Rdzeń pieca pracuje między {{ theta_min }} a {{ theta_max }}.
      Obliczyć pojemność cieplną rdzenia {{ C.symbol }} wystarczającą na resztę doby oraz czas {{ t_on.symbol }}
      załączenia grzałek.
    steps:
      walls: "Pole ścian zewnętrznych wynosi:"
      coefficient: "Współczynnik przenikania ciepła w każdym przedziale zależy od temperatury zewnętrznej:"
      loss: "W każdym przedziale moc strat jest stała:"
      uncharged: >-
        Rdzeń sam ogrzewa pomieszczenie dopiero po zakończeniu ładowania, więc z każdego przedziału liczy się tylko
        część po tej chwili:
      day: "Po zakończeniu okresu ładowania pomieszczenie traci energię:"
      core: "Rdzeń musi ją dostarczyć, stygnąc w swoim zakresie roboczym:"
      energy: "W ciągu całego przedziału pomieszczenie traci energię:"
      whole: "W ciągu całej doby straty wynoszą:"
      charging: >-
        Całej tej energii dostarczają grzałki, które ładują rdzeń i zarazem pokrywają straty w okresie ładowania:
      stored: "W tym czasie rdzeń oddaje energię:"
    conclusion: >-
      Grzałki pracują krócej, niż trwa okres ładowania, {{ t_c }}, więc ich moc wystarcza; wystarczyłaby też mniejsza.
    captions:
      day: Przedziały doby
      profile: Temperatury w ciągu doby
    labels:
      t_s: Od
      t_e: Do
      time: "$t$"
      temperature: '$\vartheta$'
      inside: wewnątrz
      outside: na zewnątrz
    mistakes:
      no_night: pominięto straty w okresie ładowania
      whole_interval: przedział, w którym kończy się ładowanie, policzono w całości
    subscripts: {s: p, e: k, in: w, out: z, day: ak, on: zał, c: ład}
  cs:
    title: Návrh akumulačních kamen
    statement: >-
      Akumulační kamna o příkonu {{ P_n }} se smějí nabíjet jen od půlnoci do času {{ t_c }}. Vytápějí místnost o délce
      {{ a }}, šířce {{ b }} a výšce {{ h }}, která ztrácí teplo jen jednou delší a oběma kratšími stěnami. Jejich
      součinitel prostupu tepla je {{ k_plus }}, je-li venku 0 °C nebo tepleji, a {{ k_minus }}, je-li chladněji.
      Vnitřní a venkovní teplotu během dne udávají tabulka {{ table.day }} a obr. {{ figure.profile }}. Jádro kamen
      pracuje mezi {{ theta_min }} a {{ theta_max }}. Určete tepelnou kapacitu jádra {{ C.symbol }} potřebnou na zbytek
      dne a dobu {{ t_on.symbol }}, po kterou jsou topná tělesa zapnuta.
    steps:
      walls: "Plocha vnějších stěn je:"
      coefficient: "Součinitel prostupu tepla se v každém intervalu řídí venkovní teplotou:"
      loss: "V každém intervalu je tepelná ztráta stálá:"
      uncharged: >-
        Jádro vytápí místnost samo až po skončení nabíjení, z každého intervalu se proto počítá jen část po tomto
        okamžiku:
      day: "Po skončení doby nabíjení ztratí místnost energii:"
      core: "Tu musí dodat jádro tím, že vychladne z nejvyšší pracovní teploty na nejnižší:"
      energy: "Za celý interval ztratí místnost energii:"
      whole: "Za celý den činí ztráty:"
      charging: "Všechnu tuto energii dodají topná tělesa, která nabíjejí jádro a zároveň kryjí ztráty během nabíjení:"
      stored: "Za tuto dobu vydá jádro energii:"
    conclusion: >-
      Topná tělesa pracují kratší dobu, než trvá nabíjení, {{ t_c }}, takže jejich výkon stačí; vyhověl by i menší.
    captions:
      day: Intervaly dne
      profile: Teploty během dne
    labels:
      t_s: Od
      t_e: Do
      time: "$t$"
      temperature: '$\vartheta$'
      inside: uvnitř
      outside: venku
    mistakes:
      no_night: jsou vynechány ztráty během nabíjení
      whole_interval: interval, v němž nabíjení končí, je započten celý
    subscripts: {s: z, e: k, in: int, out: ext, day: ak, on: zap, c: nab}
  ru:
    title: Расчёт теплоаккумулирующей печи
    statement: >-
      Теплоаккумулирующую печь мощностью {{ P_n }} можно заряжать только с полуночи до момента {{ t_c }}. Она
      отапливает помещение длиной {{ a }}, шириной {{ b }} и высотой {{ h }}, которое теряет теплоту только через одну
      длинную и обе короткие стены. Их коэффициент теплопередачи равен {{ k_plus }}, когда на улице 0 °C или теплее, и
      {{ k_minus }}, когда холоднее. Внутренняя и наружная температуры в течение суток даны в таблице {{ table.day }} и
      на рис. {{ figure.profile }}. Сердечник печи работает в пределах от {{ theta_min }} до {{ theta_max }}. Найти
      теплоёмкость сердечника {{ C.symbol }}, необходимую на остаток суток, и время {{ t_on.symbol }} работы
      нагревателя.
    steps:
      walls: "Площадь наружных стен равна:"
      coefficient: "Коэффициент теплопередачи в каждом интервале определяется наружной температурой:"
      loss: "В каждом интервале мощность потерь постоянна:"
      uncharged: >-
        Запасённая теплота расходуется лишь после окончания периода зарядки, поэтому от каждого интервала берём только
        часть после этого момента:
      day: "После окончания периода зарядки помещение теряет энергию:"
      core: "Её должен отдать сердечник, остывая в своём рабочем диапазоне:"
      energy: "За весь интервал помещение теряет энергию:"
      whole: "За сутки потери составляют:"
      charging: >-
        Всю эту энергию даёт нагреватель, который заряжает сердечник и одновременно покрывает потери в период зарядки:
      stored: "За это время сердечник отдаёт энергию:"
    conclusion: >-
      Нагреватель работает меньше периода зарядки, {{ t_c }}, поэтому его мощности достаточно; подошёл бы и менее
      мощный.
    captions:
      day: Интервалы суток
      profile: Температуры в течение суток
    labels:
      t_s: С
      t_e: До
      time: '$\tau$'
      temperature: "$t$"
      inside: в помещении
      outside: на улице
    mistakes:
      no_night: не учтены потери за период зарядки
      whole_interval: интервал, в котором заканчивается зарядка, учтён целиком
    subscripts: {s: нач, e: кон, in: в, out: нар, day: ак, on: вкл, n: ном, c: зар}
  en:
    title: Sizing a storage heater
    statement: >-
      A storage heater of power {{ P_n }} may be charged only from midnight until {{ t_c }}. It heats a room of length
      {{ a }}, width {{ b }} and height {{ h }}, which loses heat only through one long wall and both short ones. Their
      overall heat transfer coefficient is {{ k_plus }} when it is 0 °C or warmer outside, and {{ k_minus }} when it is
      colder. Table {{ table.day }} and figure {{ figure.profile }} give the temperatures inside and outside over a
      day. The core of the heater works between {{ theta_min }} and {{ theta_max }}. Find the heat capacity
      {{ C.symbol }} that the core needs to last the rest of the day, and the time {{ t_on.symbol }} for which the
      heater is on.
    steps:
      walls: "The outer walls have the area:"
      coefficient: "In each interval the outside temperature decides the heat transfer coefficient:"
      loss: "Within an interval the heat loss is constant:"
      uncharged: >-
        The core heats the room by itself only after charging has ended, so only the part of each interval after that
        moment counts:
      day: "After the charging period the room loses the energy:"
      core: "The core must supply it by cooling through its working range:"
      energy: "Over a whole interval the room loses the energy:"
      whole: "Over the whole day the losses are:"
      charging: >-
        All this energy comes from the heater, which charges the core and also covers the losses during charging:
      stored: "In that time the core gives off the energy:"
    conclusion: >-
      The heater runs for less than the charging period, {{ t_c }}, so its power is enough; a smaller one would also do.
    captions:
      day: The intervals of the day
      profile: Temperatures over the day
    labels:
      t_s: From
      t_e: To
      time: "$t$"
      temperature: '$\vartheta$'
      inside: inside
      outside: outside
    mistakes:
      no_night: the losses during charging are left out
      whole_interval: the interval in which charging ends is counted in full
    subscripts: {c: ch, day: core}
