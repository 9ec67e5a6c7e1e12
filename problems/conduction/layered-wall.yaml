# Layers as rows of a table. Add or remove a row, and the statement and the sum follow.
format: 1
given:
  alpha_out: 23 W/(m^2*K)
  alpha_in: 8.7 W/(m^2*K)
series:
  layers:
    index: i
    rows:
      - d: {value: 120 mm, choose: [120, 250, 380]}
        material:
          options:
            sand_lime: {lambda: 0.61 W/(m*K)}
            clay: {lambda: 0.56}
            aerated: {lambda: 0.22}
      - d: {value: 125, range: [50, 200], step: 25}
        material:
          options:
            polystyrene: {lambda: 0.048 W/(m*K)}
            wool: {lambda: 0.042}
      - d: {value: 20, range: [10, 30], step: 5}
        material:
          options:
            cement: {lambda: 1.1 W/(m*K)}
            lime: {lambda: 0.81}
unknown:
  R_layers: m^2*K/W
  R: m^2*K/W
laws:
  conduction: R_layers = sum(d_i/lambda_i, i)
  total: R = 1/alpha_in + R_layers + 1/alpha_out
find: [R]
mistakes:
  no_films: {total: R = R_layers}
reference:
  - expect: {R: 2.9775 m^2*K/W}
text:
  sr:
    title: Топлотни отпор вишеслојног зида
    statement: >-
      Спољашњи зид састоји се од слојева датих у табели {{ table.layers }}. Коефицијент преласка топлоте на његовој
      унутрашњој површи је {{ alpha_in }}, а на спољашњој {{ alpha_out }}. Израчунати укупан топлотни отпор
      {{ R.symbol }} јединичне површине зида.
    steps:
      conduction: "Кроз све слојеве проводи се иста снага, па се њихови отпори сабирају:"
      total: "На ред са њима везани су отпори преласку топлоте на обе површи:"
    captions:
      layers: Слојеви, почев од унутрашњег
    labels:
      material: Материјал
      d: Дебљина
      lambda: Проводност
    names:
      sand_lime: силикатна опека
      clay: пуна опека
      aerated: гас-бетон
      polystyrene: експандирани полистирен
      wool: минерална вуна
      cement: цементни малтер
      lime: кречни малтер
    mistakes:
      no_films: изостављени су отпори на површима
    subscripts: {in: u, out: s, layers: sl}
    symbols: {d_i: '\delta_{i}', d_1: '\delta_{1}', d_2: '\delta_{2}', d_3: '\delta_{3}'}
  pl:
    title: Opór cieplny ściany wielowarstwowej
    statement: >-
      Ściana zewnętrzna składa się z warstw podanych w tabeli {{ table.layers }}. Współczynnik przejmowania ciepła
      wynosi {{ alpha_in }} na jej powierzchni wewnętrznej i {{ alpha_out }} na zewnętrznej. Obliczyć całkowity opór
      cieplny {{ R.symbol }} jednostki powierzchni ściany.
    steps:
      conduction: "Przez każdą warstwę przewodzony jest ten sam strumień, więc ich opory się sumują:"
      total: "Szeregowo z nimi występują opory przejmowania ciepła na obu powierzchniach:"
    captions:
      layers: Warstwy, licząc od wewnątrz
    labels:
      material: Materiał
      d: Grubość
      lambda: Przewodność
    names:
      sand_lime: cegła silikatowa
      clay: cegła ceramiczna
      aerated: beton komórkowy
      polystyrene: styropian
      wool: wełna mineralna
      cement: tynk cementowy
      lime: tynk wapienny
    mistakes:
      no_films: pominięto opory przejmowania ciepła
    subscripts: {in: w, out: z, layers: war}
  cs:
    title: Tepelný odpor vícevrstvé stěny
    statement: >-
      Obvodová stěna se skládá z vrstev uvedených v tabulce {{ table.layers }}. Součinitel přestupu tepla je na jejím
      vnitřním povrchu {{ alpha_in }} a na vnějším {{ alpha_out }}. Určete celkový odpor při prostupu tepla
      {{ R.symbol }} na jednotku plochy.
    steps:
      conduction: "Každou vrstvou prochází stejný tok, jejich odpory se tedy sčítají:"
      total: "V sérii s nimi jsou odpory při přestupu tepla na obou površích:"
    captions:
      layers: Vrstvy v pořadí zevnitř
    labels:
      material: Materiál
      d: Tloušťka
      lambda: Vodivost
    names:
      sand_lime: vápenopísková cihla
      clay: pálená cihla
      aerated: pórobeton
      polystyrene: pěnový polystyren
      wool: minerální vlna
      cement: cementová omítka
      lime: vápenná omítka
    mistakes:
      no_films: jsou vynechány odpory při přestupu tepla
    subscripts: {in: int, out: ext, layers: vr}
  ru:
    title: Сопротивление теплопередаче многослойной стены
    statement: >-
      Наружная стена состоит из слоёв, указанных в таблице {{ table.layers }}. Коэффициент теплоотдачи на её внутренней
      поверхности равен {{ alpha_in }}, на наружной {{ alpha_out }}. Найти полное сопротивление теплопередаче
      {{ R.symbol }} единицы площади стены.
    steps:
      conduction: "Через каждый слой проходит один и тот же поток, поэтому их сопротивления складываются:"
      total: "Последовательно с ними включены сопротивления теплоотдаче на обеих поверхностях:"
    captions:
      layers: Слои, считая изнутри
    labels:
      material: Материал
      d: Толщина
      lambda: Теплопроводность
    names:
      sand_lime: силикатный кирпич
      clay: керамический кирпич
      aerated: газобетон
      polystyrene: пенополистирол
      wool: минеральная вата
      cement: цементная штукатурка
      lime: известковая штукатурка
    mistakes:
      no_films: не учтены сопротивления теплоотдаче
    subscripts: {in: в, out: н, layers: сл}
    symbols: {d_i: '\delta_{i}', d_1: '\delta_{1}', d_2: '\delta_{2}', d_3: '\delta_{3}'}
  en:
    title: Resistance of a layered wall
    statement: >-
      An outer wall consists of the layers in table {{ table.layers }}. The heat transfer coefficient is {{ alpha_in }}
      on its inner face and {{ alpha_out }} on its outer face. Find its total thermal resistance {{ R.symbol }} for
      unit area.
    steps:
      conduction: "The same flux is conducted through every layer, so their resistances add up:"
      total: "In series with them are the surface resistances of both faces:"
    captions:
      layers: The layers, from the inside
    labels:
      material: Material
      d: Thickness
      lambda: Conductivity
    names:
      sand_lime: sand-lime brick
      clay: clay brick
      aerated: aerated concrete
      polystyrene: expanded polystyrene
      wool: mineral wool
      cement: cement render
      lime: lime plaster
    mistakes:
      no_films: the two surface resistances are left out
