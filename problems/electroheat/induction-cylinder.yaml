# Bessel functions of a complex argument. The student reads them off a chart that is drawn from the same formula.
format: 1
given:
  d: 4.7 cm
  sigma: 57e6 S/m
  f_1: {value: 50 Hz, choose: [50, 60]}
  f_2: {value: 3 kHz, range: [1, 4], step: 0.5}
cases:
  - {d: {value: 4.7, range: [3.5, 5.5], step: 0.1}}
  - {d: {value: 10, range: [8, 12], step: 0.5}}
functions:
  psi(x): -(1 - j)*J1((1 - j)*x)/J0((1 - j)*x)
unknown:
  delta_1: mm
  delta_2: mm
  x_1: 1
  x_2: 1
  psi_low: {unit: 1, complex: true, symbol: '\psi(x_1)'}
  psi_high: {unit: 1, complex: true, symbol: '\psi(x_2)'}
  ratio_P: {unit: 1, symbol: k_P}
  ratio_Q: {unit: 1, symbol: k_Q}
laws:
  depth_low: delta_1 = 1/sqrt(pi*f_1*mu_0*sigma)
  depth_high: delta_2 = 1/sqrt(pi*f_2*mu_0*sigma)
  size_low: x_1 = d/(2*delta_1)
  size_high: x_2 = d/(2*delta_2)
  factors_low: psi_low = psi(x_1)
  factors_high: psi_high = psi(x_2)
  active: ratio_P = delta_1*re(psi_high)/(delta_2*re(psi_low))
  reactive: ratio_Q = delta_1*im(psi_high)/(delta_2*im(psi_low))
find: [ratio_P, ratio_Q]
tolerance: 5 %
points: {delta_1: 2, delta_2: 2, x_1: 1, x_2: 1, ratio_P: 2, ratio_Q: 2}
figures:
  chart:
    in: statement
    plot:
      x: {name: x, unit: 1, from: 1, to: 100, log: true}
      y: {label: '$\psi_1,\ \psi_2$', unit: 1, from: 0.2, to: 1.2, step: 0.1}
      curves:
        - {y: re(psi(x)), label: psi_1}
        - {y: im(psi(x)), label: psi_2, style: dashed}
  reading:
    in: key
    after: factors_high
    plot:
      repeat: chart
      marks:
        - {x: x_1, y: re(psi_low)}
        - {x: x_1, y: im(psi_low), lines: false}
        - {x: x_2, y: re(psi_high), lines: false}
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
      прима активну снагу $H^2\psi_1/(2\sigma\delta)$ и реактивну снагу $H^2\psi_2/(2\sigma\delta)$, где је $\delta$
      дубина продирања. На слици {{ figure.chart }} дати су $\psi_1$ и $\psi_2$ у зависности од односа $x$ полупречника
      и дубине продирања. Одредити колико пута ({{ ratio_P.symbol }} и {{ ratio_Q.symbol }}) порасту активна и
      реактивна снага при вишој учестаности ако је пречник а) {{ d.a }}, б) {{ d.b }}. Узети {{ mu_0 }}.
    steps:
      depth_low: "Бакар није магнетан, па је дубина продирања при нижој учестаности:"
      depth_high: "При вишој учестаности она је:"
      size_low: "У дијаграм се улази са односом полупречника и дубине продирања. При нижој учестаности је:"
      size_high: "При вишој је:"
      factors_low: >-
        Дијаграм приказује реални и имагинарни део функције $\psi = \psi_1 + \mathrm{j}\psi_2$, чију тачну вредност
        дају Беселове функције:
      factors_high: "При вишој учестаности поље остаје у танком површинском слоју, па су оба дела блиска јединици:"
      active: 'Јачина поља и проводност су исте, па се активне снаге односе као $\psi_1/\delta$:'
      reactive: 'Реактивне снаге односе се као $\psi_2/\delta$:'
    captions:
      chart: Фактори активне и реактивне снаге
      reading: Очитане вредности
  pl:
    title: Nagrzewanie indukcyjne przy dwóch częstotliwościach
    statement: >-
      Długi walec miedziany o konduktywności {{ sigma }} jest nagrzewany we wzbudniku, raz przy częstotliwości
      {{ f_1 }}, a raz przy {{ f_2 }}, przy tym samym natężeniu pola $H$ na powierzchni. Na jednostkę powierzchni
      pobiera on moc czynną $H^2\psi_1/(2\sigma\delta)$ i moc bierną $H^2\psi_2/(2\sigma\delta)$, gdzie $\delta$ jest
      głębokością wnikania. Rysunek {{ figure.chart }} podaje $\psi_1$ i $\psi_2$ w funkcji stosunku $x$ promienia do
      głębokości wnikania. Wyznaczyć krotności {{ ratio_P.symbol }} i {{ ratio_Q.symbol }} wzrostu mocy czynnej i
      biernej przy wyższej częstotliwości dla średnicy a) {{ d.a }}, b) {{ d.b }}. Przyjąć {{ mu_0 }}.
    steps:
      depth_low: "Miedź jest niemagnetyczna, więc przy niższej częstotliwości głębokość wnikania wynosi:"
      depth_high: "Przy wyższej częstotliwości:"
      size_low: "Argumentem wykresu jest stosunek promienia do głębokości wnikania. Przy niższej częstotliwości:"
      size_high: "Przy wyższej:"
      factors_low: >-
        Wykres przedstawia część rzeczywistą i urojoną funkcji $\psi = \psi_1 + \mathrm{j}\psi_2$, którą dokładnie
        wyrażają funkcje Bessela:
      factors_high: >-
        Przy wyższej częstotliwości pole pozostaje w cienkiej warstwie powierzchniowej i obie części są bliskie
        jedności:
      active: 'Natężenie pola i konduktywność są takie same, więc moce czynne mają się do siebie jak $\psi_1/\delta$:'
      reactive: 'Moce bierne mają się do siebie jak $\psi_2/\delta$:'
    captions:
      chart: Współczynniki mocy czynnej i biernej
      reading: Odczyty z wykresu
  cs:
    title: Indukční ohřev při dvou kmitočtech
    statement: >-
      Dlouhý měděný válec o konduktivitě {{ sigma }} se ohřívá v induktoru, jednou při kmitočtu {{ f_1 }} a podruhé při
      {{ f_2 }}, se stejnou intenzitou pole $H$ na povrchu. Na jednotku povrchu odebírá činný výkon
      $H^2\psi_1/(2\sigma\delta)$ a jalový výkon $H^2\psi_2/(2\sigma\delta)$, kde $\delta$ je hloubka vniku. Obrázek
      {{ figure.chart }} udává $\psi_1$ a $\psi_2$ v závislosti na poměru $x$ poloměru k hloubce vniku. Určete poměry
      {{ ratio_P.symbol }} a {{ ratio_Q.symbol }}, v nichž činný a jalový výkon při vyšším kmitočtu vzrostou, pro
      průměr a) {{ d.a }}, b) {{ d.b }}. Uvažujte {{ mu_0 }}.
    steps:
      depth_low: "Měď je nemagnetická, takže při nižším kmitočtu je hloubka vniku:"
      depth_high: "Při vyšším kmitočtu:"
      size_low: "Do grafu vstupujeme s poměrem poloměru k hloubce vniku. Při nižším kmitočtu:"
      size_high: "Při vyšším:"
      factors_low: >-
        Graf ukazuje reálnou a imaginární část funkce $\psi = \psi_1 + \mathrm{j}\psi_2$, kterou přesně vyjadřují
        Besselovy funkce:
      factors_high: "Při vyšším kmitočtu zůstává pole v tenké povrchové vrstvě a obě části jsou blízké jedné:"
      active: 'Intenzita pole i konduktivita jsou stejné, činné výkony jsou tedy úměrné $\psi_1/\delta$:'
      reactive: 'Jalové výkony jsou úměrné $\psi_2/\delta$:'
    captions:
      chart: Součinitele činného a jalového výkonu
      reading: Odečtené hodnoty
  ru:
    title: Индукционный нагрев на двух частотах
    statement: >-
      Длинный медный цилиндр с удельной проводимостью {{ sigma }} нагревают в индукторе сначала на частоте {{ f_1 }},
      затем на частоте {{ f_2 }} при одной и той же напряжённости поля $H$ на поверхности. На единицу поверхности он
      потребляет активную мощность $H^2\psi_1/(2\sigma\delta)$ и реактивную мощность $H^2\psi_2/(2\sigma\delta)$, где
      $\delta$ — глубина проникновения. На рис. {{ figure.chart }} даны $\psi_1$ и $\psi_2$ в зависимости от отношения
      $x$ радиуса к глубине проникновения. Найти, во сколько раз ({{ ratio_P.symbol }} и {{ ratio_Q.symbol }})
      возрастают активная и реактивная мощности на более высокой частоте при диаметре а) {{ d.a }}, б) {{ d.b }}.
      Принять {{ mu_0 }}.
    steps:
      depth_low: "Медь немагнитна, поэтому на низшей частоте глубина проникновения равна:"
      depth_high: "На высшей частоте:"
      size_low: "Аргументом графика служит отношение радиуса к глубине проникновения. На низшей частоте:"
      size_high: "На высшей:"
      factors_low: >-
        График показывает действительную и мнимую части функции $\psi = \psi_1 + \mathrm{j}\psi_2$, которая точно
        выражается через функции Бесселя:
      factors_high: "На высшей частоте поле сосредоточено в тонком поверхностном слое, и обе части близки к единице:"
      active: 'Напряжённость поля и проводимость одинаковы, поэтому активные мощности относятся как $\psi_1/\delta$:'
      reactive: 'Реактивные мощности относятся как $\psi_2/\delta$:'
    captions:
      chart: Коэффициенты активной и реактивной мощности
      reading: Отсчёты по графику
  en:
    title: Induction heating at two frequencies
    statement: >-
      A long copper cylinder of conductivity {{ sigma }} is heated in an inductor, once at {{ f_1 }} and once at
      {{ f_2 }}, with the same field strength $H$ at its surface. Per unit surface area it absorbs the active power
      $H^2\psi_1/(2\sigma\delta)$ and the reactive power $H^2\psi_2/(2\sigma\delta)$, where $\delta$ is the skin depth.
      Figure {{ figure.chart }} gives $\psi_1$ and $\psi_2$ against $x$, the radius over the skin depth. Find the
      factors {{ ratio_P.symbol }} and {{ ratio_Q.symbol }} by which the active and the reactive power grow at the
      higher frequency, for the diameter a) {{ d.a }}, b) {{ d.b }}. Take {{ mu_0 }}.
    steps:
      depth_low: "Copper is not magnetic, so at the lower frequency the skin depth is:"
      depth_high: "At the higher frequency it is:"
      size_low: "The chart is entered with the radius over the skin depth. At the lower frequency:"
      size_high: "At the higher one:"
      factors_low: >-
        The chart shows the real and the imaginary part of $\psi = \psi_1 + \mathrm{j}\psi_2$, which the Bessel
        functions give exactly:
      factors_high: "At the higher frequency the field stays in a thin skin, and both parts are near 1:"
      active: >-
        The field strength and the conductivity are the same, so the active powers are proportional to $\psi_1/\delta$:
      reactive: 'The reactive powers are proportional to $\psi_2/\delta$:'
    captions:
      chart: Factors of the active and the reactive power
      reading: The readings
