# A day as rows of givens: a law for each row, and sums over parts of the table.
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
series:
  day:
    index: i
    rows:
      - {t_s: 0 h, t_e: 5 h, theta_in: 19 degC, theta_out: {value: -5 degC, range: [-9, -4], step: 1}}
      - {t_s: 5, t_e: 7, theta_in: 19, theta_out: 0}
      - {t_s: 7, t_e: 8, theta_in: 22, theta_out: 0}
      - {t_s: 8, t_e: 9, theta_in: 22, theta_out: 0}
      - {t_s: 9, t_e: 14, theta_in: 22, theta_out: {value: 4, range: [2, 6], step: 1}}
      - {t_s: 14, t_e: 18, theta_in: 22, theta_out: 1}
      - {t_s: 18, t_e: 23, theta_in: 22, theta_out: -3}
      - {t_s: 23, t_e: 24, theta_in: 19, theta_out: -3}
unknown:
  S: m^2
  P_i: W
  W_day: kWh
  C: kJ/K
  W_night: kWh
  t_on: h
laws:
  walls: S = (a + 2*b)*h
  loss: P_i = if(theta_out_i >= 0 degC, k_plus, k_minus)*S*(theta_in_i - theta_out_i)
  day: W_day = sum(P_i*(t_e_i - t_s_i), i, 4, 8)
  core: W_day = C*(theta_max - theta_min)
  night: W_night = sum(P_i*(t_e_i - t_s_i), i, 1, 3)
  charging: P_n*t_on = W_day + W_night
find: [C, t_on]
require:
  - t_on < t_e_3
points: {S: 1, W_day: 3, C: 3, W_night: 2, t_on: 3}
mistakes:
  no_night: {charging: P_n*t_on = W_day}
figures:
  profile:
    in: statement
    plot:
      height: 45 mm
      x: {name: t, unit: h, from: 0, to: 24, step: 2}
      y: {name: theta, unit: degC, from: -10, to: 30, step: 10}
      curves:
        - {steps: theta_in_i, until: t_e_i, label: theta_in}
        - {steps: theta_out_i, until: t_e_i, label: theta_out, style: dashed}
reference:
  - expect: {C: 32.965 kJ/K, t_on: 1.8926 h}
text:
  sr:
    title: Избор термоакумулационе пећи
    statement: >-
      Термоакумулациона пећ снаге {{ P_n }} сме да се пуни само од поноћи до {{ t_e_3.value }}. Она греје просторију
      дужине {{ a }}, ширине {{ b }} и висине {{ h }}, која губи топлоту само кроз један дужи и оба краћа зида. Њихов
      коефицијент проласка топлоте је {{ k_plus }} када је напољу 0 °C или топлије, а {{ k_minus }} када је хладније.
      Унутрашња и спољашња температура током дана дате су у табели {{ table.day }} и на слици {{ figure.profile }}.
      Језгро пећи ради између {{ theta_min }} и {{ theta_max }}. Израчунати топлотни капацитет језгра {{ C.symbol }}
      потребан за остатак дана и време {{ t_on.symbol }} током кога је грејач укључен.
    steps:
      walls: "Површина спољашњих зидова је:"
      loss: "У сваком интервалу снага губитака је константна, са коефицијентом који одговара спољашњој температури:"
      day: "После периода пуњења просторија изгуби енергију:"
      core: "Њу мора да обезбеди језгро, хладећи се кроз свој радни опсег:"
      night: "Током периода пуњења просторија изгуби:"
      charging: "Грејач мора и да напуни језгро и да покрије ове губитке:"
    captions:
      day: Интервали у току дана
      profile: Температуре током дана
    labels:
      t_s: Од
      t_e: До
    mistakes:
      no_night: изостављени су губици током пуњења
    subscripts: {s: p, e: k, in: u, out: s, day: d, night: noć, on: uk}
  pl:
    title: Dobór pieca akumulacyjnego
    statement: >-
      Piec akumulacyjny o mocy {{ P_n }} wolno ładować tylko przez pierwsze {{ t_e_3.value }} doby. Ogrzewa on
      pomieszczenie o długości {{ a }}, szerokości {{ b }} i wysokości {{ h }}, które traci ciepło wyłącznie przez
      jedną dłuższą i obie krótsze ściany. Ich współczynnik przenikania ciepła wynosi {{ k_plus }}, gdy na zewnątrz
      jest 0 °C lub cieplej, oraz {{ k_minus }}, gdy jest zimniej. Temperatury wewnętrzną i zewnętrzną w ciągu doby
      podają tabela {{ table.day }} i rys. {{ figure.profile }}. Rdzeń pieca pracuje między {{ theta_min }} a
      {{ theta_max }}. Obliczyć pojemność cieplną rdzenia {{ C.symbol }} wystarczającą na resztę doby oraz czas
      {{ t_on.symbol }} załączenia grzałek.
    steps:
      walls: "Pole ścian zewnętrznych wynosi:"
      loss: "W każdym przedziale strata jest stała, ze współczynnikiem odpowiadającym temperaturze zewnętrznej:"
      day: "Po zakończeniu okresu ładowania pomieszczenie traci energię:"
      core: "Rdzeń musi ją dostarczyć, stygnąc w swoim zakresie roboczym:"
      night: "W okresie ładowania pomieszczenie traci:"
      charging: "Grzałki muszą zarówno naładować rdzeń, jak i pokryć te straty:"
    captions:
      day: Przedziały doby
      profile: Temperatury w ciągu doby
    labels:
      t_s: Od
      t_e: Do
    mistakes:
      no_night: pominięto straty w okresie ładowania
    subscripts: {s: p, e: k, in: w, out: z, day: d, night: noc, on: zał}
  cs:
    title: Návrh akumulačních kamen
    statement: >-
      Akumulační kamna o příkonu {{ P_n }} se smějí nabíjet jen od půlnoci do {{ t_e_3.value }}. Vytápějí místnost o
      délce {{ a }}, šířce {{ b }} a výšce {{ h }}, která ztrácí teplo jen jednou delší a oběma kratšími stěnami.
      Jejich součinitel prostupu tepla je {{ k_plus }}, je-li venku 0 °C nebo tepleji, a {{ k_minus }}, je-li
      chladněji. Vnitřní a venkovní teplotu během dne udávají tabulka {{ table.day }} a obr. {{ figure.profile }}.
      Jádro kamen pracuje mezi {{ theta_min }} a {{ theta_max }}. Určete tepelnou kapacitu jádra {{ C.symbol }}
      potřebnou na zbytek dne a dobu {{ t_on.symbol }}, po kterou jsou topná tělesa zapnuta.
    steps:
      walls: "Plocha vnějších stěn je:"
      loss: "V každém intervalu je ztráta stálá, se součinitelem odpovídajícím venkovní teplotě:"
      day: "Po skončení doby nabíjení ztratí místnost energii:"
      core: "Tu musí dodat jádro tím, že vychladne z nejvyšší pracovní teploty na nejnižší:"
      night: "Během doby nabíjení ztratí místnost:"
      charging: "Topná tělesa musí jádro nabít a zároveň tyto ztráty pokrýt:"
    captions:
      day: Intervaly dne
      profile: Teploty během dne
    labels:
      t_s: Od
      t_e: Do
    mistakes:
      no_night: jsou vynechány ztráty během nabíjení
    subscripts: {s: z, e: k, in: int, out: ext, day: d, night: noc, on: zap}
  ru:
    title: Расчёт теплоаккумулирующей печи
    statement: >-
      Теплоаккумулирующую печь мощностью {{ P_n }} можно заряжать только с полуночи до {{ t_e_3.value }}. Она
      отапливает помещение длиной {{ a }}, шириной {{ b }} и высотой {{ h }}, которое теряет теплоту только через одну
      длинную и обе короткие стены. Их коэффициент теплопередачи равен {{ k_plus }}, когда на улице 0 °C или теплее, и
      {{ k_minus }}, когда холоднее. Внутренняя и наружная температуры в течение суток даны в таблице {{ table.day }} и
      на рис. {{ figure.profile }}. Сердечник печи работает в пределах от {{ theta_min }} до {{ theta_max }}. Найти
      теплоёмкость сердечника {{ C.symbol }}, необходимую на остаток суток, и время {{ t_on.symbol }} работы
      нагревателя.
    steps:
      walls: "Площадь наружных стен равна:"
      loss: "В каждом интервале потери постоянны, а коэффициент определяется наружной температурой:"
      day: "После окончания периода зарядки помещение теряет энергию:"
      core: "Её должен отдать сердечник, остывая в своём рабочем диапазоне:"
      night: "За период зарядки помещение теряет:"
      charging: "Нагреватель должен и зарядить сердечник, и покрыть эти потери:"
    captions:
      day: Интервалы суток
      profile: Температуры в течение суток
    labels:
      t_s: С
      t_e: До
    mistakes:
      no_night: не учтены потери за период зарядки
    subscripts: {s: н, e: к, in: в, out: нар, day: д, night: ноч, on: вкл, n: ном}
  en:
    title: Sizing a storage heater
    statement: >-
      A storage heater of power {{ P_n }} may be charged only during the first {{ t_e_3.value }} after midnight. It
      heats a room of length {{ a }}, width {{ b }} and height {{ h }}, which loses heat only through one long wall and
      both short ones. Their overall heat transfer coefficient is {{ k_plus }} when it is 0 °C or warmer outside, and
      {{ k_minus }} when it is colder. Table {{ table.day }} and figure {{ figure.profile }} give the temperatures
      inside and outside over a day. The core of the heater works between {{ theta_min }} and {{ theta_max }}. Find the
      heat capacity {{ C.symbol }} that the core needs to last the rest of the day, and the time {{ t_on.symbol }} for
      which the heater is on.
    steps:
      walls: "The outer walls have the area:"
      loss: "In each interval the loss is constant, with the coefficient that corresponds to the outside temperature:"
      day: "After the charging period the room loses the energy:"
      core: "The core must supply it by cooling through its working range:"
      night: "During the charging period the room loses:"
      charging: "The heater must both charge the core and cover these losses:"
    captions:
      day: The intervals of the day
      profile: Temperatures over the day
    labels:
      t_s: From
      t_e: To
    mistakes:
      no_night: the losses during charging are left out
