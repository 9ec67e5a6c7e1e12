# A chart to read, and a field strength that has no value and cancels.
format: 1
given:
  d: 4.7 cm
  sigma: 57e6 S/m
  f_1: {value: 50 Hz, choose: [50, 60]}
  f_2: {value: 3 kHz, range: [1, 4], step: 0.5}
cases:
  - {d: {value: 4.7, range: [3.5, 5.5], step: 0.1}}
  - {d: {value: 10, range: [8, 12], step: 0.5}}
variable:
  H: A/m
tables:
  # psi_1 + j psi_2 = -(1 - j) J1(z)/J0(z), with z = (1 - j) x
  psi:
    columns: {x: 1, psi_1: 1, psi_2: 1}
    chart: true
    rows:
      - 1    0.224  0.926
      - 1.1  0.285  0.986
      - 1.2  0.350  1.034
      - 1.3  0.415  1.069
      - 1.4  0.479  1.092
      - 1.5  0.539  1.104
      - 1.6  0.592  1.107
      - 1.7  0.639  1.104
      - 1.8  0.679  1.096
      - 1.9  0.712  1.085
      - 2    0.739  1.073
      - 2.2  0.776  1.050
      - 2.4  0.800  1.031
      - 2.6  0.814  1.018
      - 2.8  0.825  1.011
      - 3    0.833  1.007
      - 3.5  0.853  1.004
      - 4    0.871  1.004
      - 4.5  0.886  1.004
      - 5    0.898  1.003
      - 6    0.915  1.002
      - 7    0.927  1.001
      - 8    0.937  1.001
      - 10   0.949  1.001
      - 12   0.958  1.000
      - 15   0.966  1.000
      - 20   0.975  1.000
      - 30   0.983  1.000
      - 50   0.990  1.000
      - 100  0.995  1.000
functions:
  p(x, delta): H^2*psi.psi_1(x)/(2*sigma*delta)
  q(x, delta): H^2*psi.psi_2(x)/(2*sigma*delta)
unknown:
  mu: {unit: H/m, digits: 4}
  delta_1: {unit: mm, digits: 3}
  delta_2: {unit: mm, digits: 3}
  x_1: {unit: 1, digits: 3}
  x_2: {unit: 1, digits: 3}
  ratio_P: {unit: 1, symbol: k_P}
  ratio_Q: {unit: 1, symbol: k_Q}
laws:
  permeability: mu = 4*pi*1e-7 [H/m]
  depth_low: delta_1 = 1/sqrt(pi*f_1*mu*sigma)
  depth_high: delta_2 = 1/sqrt(pi*f_2*mu*sigma)
  size_low: x_1 = d/(2*delta_1)
  size_high: x_2 = d/(2*delta_2)
  active: ratio_P = p(x_2, delta_2)/p(x_1, delta_1)
  reactive: ratio_Q = q(x_2, delta_2)/q(x_1, delta_1)
find: [ratio_P, ratio_Q]
digits: 2
tolerance: 5 %
points: {delta_1: 2, delta_2: 2, x_1: 1, x_2: 1, ratio_P: 2, ratio_Q: 2}
mistakes:
  plane: {active: ratio_P = delta_1/delta_2}
figures:
  chart:
    in: statement
    plot:
      x: {name: x, unit: 1, from: 1, to: 100, log: true}
      y: {label: '$\psi_1,\ \psi_2$', unit: 1, from: 0.2, to: 1.2, step: 0.1}
      curves:
        - {y: psi.psi_1(x), label: psi_1}
        - {y: psi.psi_2(x), label: psi_2, style: dashed}
  reading:
    in: key
    after: size_high
    plot:
      repeat: chart
      marks:
        - {x: x_1, y: psi.psi_2(x_1), label: x_1}
        - {x: x_2, y: psi.psi_2(x_2), label: x_2}
        - {x: x_1, y: psi.psi_1(x_1)}
        - {x: x_2, y: psi.psi_1(x_2)}
reference:
  - set: {d: 4.7 cm}
    expect: {delta_1: 9.4275 mm, ratio_P: 9.3465, ratio_Q: 7.5621}
    tolerance: 2 %
  - set: {d: 10 cm}
    expect: {delta_1: 9.4275 mm, ratio_P: 8.4675, ratio_Q: 7.725}
    tolerance: 2 %
text:
  sr:
    title: Индукционо загревање при две учестаности
    statement: >-
      Дугачак бакарни ваљак специфичне електричне проводности {{ sigma }} загрева се у индуктору, једном при
      учестаности {{ f_1 }}, а други пут при {{ f_2 }}, уз исту јачину поља $H$ на површи. По јединици површине он
      прима активну снагу $p = H^2\psi_1/(2\sigma\delta)$ и реактивну снагу $q = H^2\psi_2/(2\sigma\delta)$, где је
      $\delta$ дубина продирања. На слици {{ figure.chart }} дати су $\psi_1$ и $\psi_2$ у зависности од односа $x$
      полупречника и дубине продирања. Одредити колико пута ({{ ratio_P.symbol }} и {{ ratio_Q.symbol }}) порасту
      активна и реактивна снага при вишој учестаности ако је пречник а) {{ d.a }}, б) {{ d.b }}. Бакар није магнетан.
    steps:
      permeability: "Пермеабилност бакра једнака је пермеабилности вакуума:"
      depth_low: "Дубина продирања при нижој учестаности је:"
      depth_high: "При вишој учестаности поље продире плиће:"
      size_low: "Дијаграм се очитава за однос полупречника и дубине продирања. При нижој учестаности је:"
      size_high: "При вишој учестаности је:"
      active: "Активне снаге по јединици површине пореде се при истој јачини поља:"
      reactive: "На исти начин пореде се реактивне снаге:"
    captions:
      chart: Фактори активне и реактивне снаге
      reading: Очитане вредности
    mistakes:
      plane: ваљак је рачунат као полупростор, без фактора са дијаграма
  pl:
    title: Nagrzewanie indukcyjne przy dwóch częstotliwościach
    statement: >-
      Długi walec miedziany o konduktywności {{ sigma }} jest nagrzewany we wzbudniku, raz przy częstotliwości
      {{ f_1 }}, a raz przy {{ f_2 }}, przy tym samym natężeniu pola $H$ na powierzchni. Na jednostkę powierzchni
      pobiera on moc czynną $p = H^2\psi_1/(2\gamma\delta)$ i moc bierną $q = H^2\psi_2/(2\gamma\delta)$, gdzie
      $\delta$ jest głębokością wnikania. Rysunek {{ figure.chart }} podaje $\psi_1$ i $\psi_2$ w funkcji stosunku $x$
      promienia do głębokości wnikania. Wyznaczyć krotności {{ ratio_P.symbol }} i {{ ratio_Q.symbol }} wzrostu mocy
      czynnej i biernej przy wyższej częstotliwości dla średnicy a) {{ d.a }}, b) {{ d.b }}. Miedź jest niemagnetyczna.
    steps:
      permeability: "Przenikalność magnetyczna miedzi jest równa przenikalności próżni:"
      depth_low: "Głębokość wnikania przy niższej częstotliwości wynosi:"
      depth_high: "Przy wyższej częstotliwości pole wnika płycej:"
      size_low: "Argumentem wykresu jest stosunek promienia do głębokości wnikania. Przy niższej częstotliwości:"
      size_high: "Przy wyższej:"
      active: "Moce czynne na jednostkę powierzchni porównujemy przy tym samym natężeniu pola:"
      reactive: "Tak samo porównujemy moce bierne:"
    captions:
      chart: Współczynniki mocy czynnej i biernej
      reading: Odczyty z wykresu
    mistakes:
      plane: walec potraktowano jak półprzestrzeń, bez współczynników z wykresu
    symbols: {sigma: '\gamma'}
  cs:
    title: Indukční ohřev při dvou kmitočtech
    statement: >-
      Dlouhý měděný válec o konduktivitě {{ sigma }} se ohřívá v induktoru, jednou při kmitočtu {{ f_1 }} a podruhé při
      {{ f_2 }}, se stejnou intenzitou pole $H$ na povrchu. Na jednotku povrchu odebírá činný výkon
      $p = H^2\psi_1/(2\gamma\delta)$ a jalový výkon $q = H^2\psi_2/(2\gamma\delta)$, kde $\delta$ je hloubka vniku.
      Obrázek {{ figure.chart }} udává $\psi_1$ a $\psi_2$ v závislosti na poměru $x$ poloměru k hloubce vniku. Určete
      poměry {{ ratio_P.symbol }} a {{ ratio_Q.symbol }}, v nichž činný a jalový výkon při vyšším kmitočtu vzrostou,
      pro průměr a) {{ d.a }}, b) {{ d.b }}. Měď je nemagnetická.
    steps:
      permeability: "Permeabilita mědi se rovná permeabilitě vakua:"
      depth_low: "Hloubka vniku při nižším kmitočtu je:"
      depth_high: "Při vyšším kmitočtu vniká pole do menší hloubky:"
      size_low: "Z grafu odečítáme pro poměr poloměru k hloubce vniku. Při nižším kmitočtu:"
      size_high: "Při vyšším:"
      active: "Činné výkony na jednotku povrchu porovnáme při stejné intenzitě pole:"
      reactive: "Stejně porovnáme jalové výkony:"
    captions:
      chart: Součinitele činného a jalového výkonu
      reading: Odečtené hodnoty
    mistakes:
      plane: válec je počítán jako poloprostor, bez součinitelů z grafu
    symbols: {sigma: '\gamma'}
  ru:
    title: Индукционный нагрев на двух частотах
    statement: >-
      Длинный медный цилиндр с удельной проводимостью {{ sigma }} нагревают в индукторе сначала на частоте {{ f_1 }},
      затем на частоте {{ f_2 }} при одной и той же напряжённости поля $H$ на поверхности. На единицу поверхности он
      потребляет активную мощность $p = H^2\psi_1/(2\gamma\delta)$ и реактивную мощность
      $q = H^2\psi_2/(2\gamma\delta)$, где $\delta$ — глубина проникновения. На рис. {{ figure.chart }} даны $\psi_1$ и
      $\psi_2$ в зависимости от отношения $x$ радиуса к глубине проникновения. Найти, во сколько раз
      ({{ ratio_P.symbol }} и {{ ratio_Q.symbol }}) возрастают активная и реактивная мощности на более высокой частоте
      при диаметре а) {{ d.a }}, б) {{ d.b }}. Медь немагнитна.
    steps:
      permeability: "Магнитная проницаемость меди равна магнитной постоянной:"
      depth_low: "Глубина проникновения на низкой частоте равна:"
      depth_high: "На высокой частоте поле проникает на меньшую глубину:"
      size_low: "Аргументом графика служит отношение радиуса к глубине проникновения. На низкой частоте:"
      size_high: "На высокой частоте:"
      active: "Сравниваем активные мощности на единицу поверхности при одинаковой напряжённости поля:"
      reactive: "Так же сравниваем реактивные мощности:"
    captions:
      chart: Коэффициенты активной и реактивной мощности
      reading: Отсчёты по графику
    mistakes:
      plane: цилиндр рассчитан как полупространство, без коэффициентов из графика
    symbols: {sigma: '\gamma'}
  en:
    title: Induction heating at two frequencies
    statement: >-
      A long copper cylinder of conductivity {{ sigma }} is heated in an inductor, once at {{ f_1 }} and once at
      {{ f_2 }}, with the same field strength $H$ at its surface. Per unit surface area it absorbs the active power
      $p = H^2\psi_1/(2\sigma\delta)$ and the reactive power $q = H^2\psi_2/(2\sigma\delta)$, where $\delta$ is the
      skin depth. Figure {{ figure.chart }} gives $\psi_1$ and $\psi_2$ against $x$, the radius over the skin depth.
      Find the factors {{ ratio_P.symbol }} and {{ ratio_Q.symbol }} by which the active and the reactive power grow at
      the higher frequency, for the diameter a) {{ d.a }}, b) {{ d.b }}. Copper is not magnetic.
    steps:
      permeability: "Copper has the permeability of free space:"
      depth_low: "At the lower frequency the skin depth is:"
      depth_high: "At the higher frequency the field penetrates less deeply:"
      size_low: "The chart is entered with the radius over the skin depth. At the lower frequency:"
      size_high: "At the higher one:"
      active: "We compare the active powers per unit area at the same field strength:"
      reactive: "The reactive powers are compared in the same way:"
    captions:
      chart: Factors of the active and the reactive power
      reading: The readings
    mistakes:
      plane: the cylinder is treated as a half-space, without the factors from the chart
