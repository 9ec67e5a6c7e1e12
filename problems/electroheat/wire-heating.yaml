# A result that must be a whole number.
format: 1
given:
  S: {value: 1.5 mm^2, choose: [1, 1.5, 2.5, 4]}
  v: {value: 1 m/s, range: [0.5, 2], step: 0.25}
  L: {value: 2 m, range: [1.5, 3], step: 0.5}
  c_v: 3460 kJ/(m^3*K)
  sigma: 57e6 S/m
  theta_1: {value: 20 degC, range: [5, 25], step: 5}
  theta_2: {value: 80 degC, range: [70, 120], step: 10}
  U_1: 230 V
unknown:
  P: W
  R: mohm
  I: {unit: A, min: 0}
  U_2: V
  N_1: {unit: 1, whole: nearest}
laws:
  heating: P = c_v*S*v*(theta_2 - theta_1)
  resistance: R = L/(sigma*S)
  joule: P = R*I^2
  ohm: U_2 = R*I
  ratio: N_1 = U_1/U_2
find: [I, N_1]
mistakes:
  from_zero: {heating: P = c_v*S*v*celsius(theta_2)}
figures:
  loop:
    in: statement
    sketch:
      - {circle: 0 1.5, radius: 1.5, style: thick}
      - {circle: 0 1.5, radius: 1, fill: grey}
      - {circle: 0 1.5, radius: 0.75, fill: white}
      - {rectangle: [-0.45 1.05, 0.45 1.95], fill: hatch}
      - {line: [-3.6 0, 3.6 0], style: thick}
      - {dot: 0 0}
      - {arrow: [-3.4 0.25, -2.4 0.25], label: v}
      - {label: theta_1, at: -3.2 -0.1, side: below}
      - {label: theta_2, at: 3.2 -0.1, side: below}
      - {label: L, at: -2.1 2.6, side: left, points_at: -1.25 2.33}
      - {label: primary, at: 2.1 2.6, side: right, points_at: 0.65 2.1}
      - {label: core, at: 2.1 1.4, side: right, points_at: 0.3 1.4}
      - {label: contact, at: 0 -0.5, side: below, points_at: 0 0}
reference:
  - expect: {I: 115.38 A, U_2: 2.6989 V, N_1: 85}
  - set: {S: 2.5 mm^2, theta_1: 7 degC}
    expect: {I: 212.11 A, U_2: 2.977 V, N_1: 77}
text:
  sr:
    title: Загревање покретне жице
    statement: >-
      Бакарна жица пресека {{ S }} креће се брзином {{ v }} кроз затворену петљу дужине {{ L }}, која чини једини
      навојак секундара трансформатора (слика {{ figure.loop }}). У петљи жицу треба загрејати са {{ theta_1 }} на
      {{ theta_2 }}, без губитака у околину. Запремински топлотни капацитет бакра {{ c_v }} и његова специфична
      електрична проводност {{ sigma }} сматрају се константним. Израчунати струју {{ I.symbol }} кроз жицу и најближи
      цео број навојака примара {{ N_1.symbol }} за напон напајања {{ U_1 }}. Реактансу расипања занемарити.
    steps:
      heating: "Сваке секунде кроз петљу прође запремина бакра $S v$, за чије је загревање потребна снага:"
      resistance: "Отпорност жице у петљи је:"
      joule: "Како нема губитака у околину, снага Џулових губитака једнака је овој снази:"
      ohm: "Навојак је кратко спојен, па је сав његов напон {{ U_2.symbol }} на жици:"
      ratio: "Сваки навојак примара има исти напон као једини навојак секундара:"
    captions:
      loop: Петља жице око стуба трансформатора
    labels:
      primary: примар
      core: језгро
      contact: контакт
    mistakes:
      from_zero: крајња температура узета је уместо пораста температуре
  pl:
    title: Nagrzewanie przesuwającego się drutu
    statement: >-
      Drut miedziany o przekroju {{ S }} przesuwa się z prędkością {{ v }} przez zamkniętą pętlę o długości {{ L }},
      która stanowi jedyny zwój wtórny transformatora (rys. {{ figure.loop }}). W pętli drut ma się nagrzać od
      {{ theta_1 }} do {{ theta_2 }}, bez strat do otoczenia. Objętościową pojemność cieplną miedzi {{ c_v }} i jej
      konduktywność {{ sigma }} przyjąć jako stałe. Obliczyć prąd {{ I.symbol }} w drucie oraz najbliższą całkowitą
      liczbę zwojów pierwotnych {{ N_1.symbol }} dla napięcia zasilania {{ U_1 }}. Reaktancję rozproszenia pominąć.
    steps:
      heating: "W każdej sekundzie przez pętlę przechodzi objętość miedzi $S v$, a jej nagrzanie wymaga mocy:"
      resistance: "Rezystancja drutu w pętli wynosi:"
      joule: "Przy braku strat moc Joule’a jest równa tej mocy:"
      ohm: "Zwój jest zwarty, więc całe jego napięcie {{ U_2.symbol }} odkłada się na drucie:"
      ratio: "Na każdy zwój pierwotny przypada takie napięcie jak na jedyny zwój wtórny:"
    captions:
      loop: Pętla drutu wokół kolumny transformatora
    labels:
      primary: uzwojenie pierwotne
      core: rdzeń
      contact: styk
    mistakes:
      from_zero: zamiast przyrostu temperatury przyjęto temperaturę końcową
    symbols: {sigma: '\gamma'}
  cs:
    title: Ohřev pohybujícího se drátu
    statement: >-
      Měděný drát o průřezu {{ S }} prochází rychlostí {{ v }} uzavřenou smyčkou délky {{ L }}, která tvoří jediný
      sekundární závit transformátoru (obr. {{ figure.loop }}). Ve smyčce se má ohřát z {{ theta_1 }} na {{ theta_2 }},
      a to beze ztrát do okolí. Objemovou tepelnou kapacitu mědi {{ c_v }} i její konduktivitu {{ sigma }} považujte za
      stálé. Určete proud {{ I.symbol }} v drátu a nejbližší celý počet primárních závitů {{ N_1.symbol }} pro napájecí
      napětí {{ U_1 }}. Rozptylovou reaktanci zanedbejte.
    steps:
      heating: "Každou sekundu projde smyčkou objem mědi $S v$ a k jeho ohřevu je třeba výkon:"
      resistance: "Odpor drátu ve smyčce je:"
      joule: "Beze ztrát se Jouleův výkon rovná tomuto výkonu:"
      ohm: "Závit je spojen nakrátko, takže celé jeho napětí {{ U_2.symbol }} připadá na drát:"
      ratio: "Na každý primární závit připadá stejné napětí jako na jediný závit sekundární:"
    captions:
      loop: Smyčka drátu kolem sloupku transformátoru
    labels:
      primary: primární vinutí
      core: jádro
      contact: kontakt
    mistakes:
      from_zero: místo oteplení je dosazena konečná teplota
    symbols: {sigma: '\gamma'}
  ru:
    title: Нагрев движущейся проволоки
    statement: >-
      Медная проволока сечением {{ S }} движется со скоростью {{ v }} через замкнутую петлю длиной {{ L }}, которая
      служит единственным витком вторичной обмотки трансформатора (рис. {{ figure.loop }}). В петле проволока должна
      нагреться от {{ theta_1 }} до {{ theta_2 }} без потерь в окружающую среду. Объёмную теплоёмкость меди {{ c_v }} и
      её удельную проводимость {{ sigma }} считать постоянными. Найти ток {{ I.symbol }} в проволоке и ближайшее целое
      число витков первичной обмотки {{ N_1.symbol }} при напряжении питания {{ U_1 }}. Индуктивным сопротивлением
      рассеяния пренебречь.
    steps:
      heating: "Каждую секунду через петлю проходит объём меди $S v$, и на его нагрев нужна мощность:"
      resistance: "Сопротивление проволоки в петле равно:"
      joule: "При отсутствии потерь джоулева мощность равна этой мощности:"
      ohm: "Виток замкнут накоротко, поэтому всё его напряжение {{ U_2.symbol }} падает на проволоке:"
      ratio: "На каждый виток первичной обмотки приходится то же напряжение, что и на единственный виток вторичной:"
    captions:
      loop: Петля проволоки вокруг стержня трансформатора
    labels:
      primary: первичная обмотка
      core: магнитопровод
      contact: контакт
    mistakes:
      from_zero: вместо приращения температуры взята конечная температура
    symbols: {sigma: '\gamma', N_1: 'w_{1}'}
  en:
    title: Heating a moving wire
    statement: >-
      A copper wire of cross-section {{ S }} moves at the speed {{ v }} through a closed loop of length {{ L }}, which
      forms the single secondary turn of a transformer (figure {{ figure.loop }}). In the loop it is to be heated from
      {{ theta_1 }} to {{ theta_2 }}, with no heat loss to the surroundings. Copper has the volumetric heat capacity
      {{ c_v }} and the conductivity {{ sigma }}, both taken as constant. Find the current {{ I.symbol }} in the wire,
      and the nearest whole number of primary turns {{ N_1.symbol }} for the supply voltage {{ U_1 }}. Neglect the
      leakage reactance.
    steps:
      heating: "Each second the volume $S v$ of copper passes through the loop, and warming it takes the power:"
      resistance: "The wire in the loop has the resistance:"
      joule: "Without losses, the Joule heat equals this power:"
      ohm: "The turn is short-circuited, so its whole voltage {{ U_2.symbol }} is dropped across the wire:"
      ratio: "Every primary turn has the voltage of the one secondary turn:"
    captions:
      loop: The loop of wire around a limb of the transformer
    labels:
      primary: primary winding
      core: core
      contact: contact
    mistakes:
      from_zero: the final temperature is taken for the temperature rise
