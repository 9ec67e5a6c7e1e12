# Fourier's law with a conductivity that varies: separation of variables leads to its mean value.
format: 1
given:
  lambda_0: {value: 0.84 W/(m*K), range: [0.7, 0.94], step: 0.02}
  lambda_1: {value: 6e-4 W/(m*K^2), choose: [4e-4, 5e-4, 6e-4, 7e-4]}
  d: {value: 0.25 m, range: [0.2, 0.45], step: 0.05}
  theta_1: {value: 1100 degC, range: [800, 1200], step: 50}
  theta_2: {value: 80 degC, range: [60, 120], step: 10}
variable:
  x: m
functions:
  lambda(theta): lambda_0 + lambda_1*celsius(theta)
unknown:
  theta: {unit: degC, of: x}
  q_x: {unit: W/m^2, symbol: q}
  q: W/m^2
  lambda_mean: {unit: W/(m*K), symbol: '\bar{\lambda}'}
laws:
  fourier: q_x = -lambda(theta)*diff(theta, x)
  inner: theta(0) = theta_1
  outer: theta(d) = theta_2
  average: lambda_mean = mean(lambda(theta), theta, theta_2, theta_1)
  flux: q = lambda_mean*(theta_1 - theta_2)/d
find: [lambda_mean, q]
points: {law.fourier: 2, lambda_mean: 2, q: 1}
mistakes:
  constant: {average: lambda_mean = lambda_0}
reference:
  - expect: {lambda_mean: 1.194 W/(m*K), q: 4871.5 W/m^2}
text:
  sr:
    title: Зид пећи
    statement: >-
      Раван зид пећи од опеке има дебљину {{ d }}. Температура његове унутрашње површи је {{ theta_1 }}, а спољашње
      {{ theta_2 }}. У тако широком опсегу топлотна проводност опеке није константна: {{ lambda }}, где је
      {{ lambda_0 }} и {{ lambda_1 }}. Извести изразе за устаљену површинску густину снаге {{ q.symbol }} кроз зид и за
      средњу топлотну проводност {{ lambda_mean.symbol }} између ових температура и израчунати их.
    steps:
      fourier: >-
        У устаљеном стању и без извора топлоте ниједан слој зида не акумулише енергију, па је
        $\mathrm{d}{{ q.symbol }}/\mathrm{d}{{ x.symbol }} = 0$ и густина снаге је свуда иста. На растојању
        {{ x.symbol }} од унутрашње површи, где је температура {{ theta.symbol }}, по Фуријеовом закону је:
      inner: "На унутрашњој површи је:"
      outer: "На спољашњој површи је:"
      flux: "То је управо заграда у изразу за густину снаге, која се зато рачуна као за зид константне проводности:"
      average: "Средња проводност је интегрална средња вредност у опсегу температура зида:"
    mistakes:
      constant: проводност је задржана на вредности за 0 °C
  pl:
    title: Ściana pieca
    statement: >-
      Płaska ceglana ściana pieca ma grubość {{ d }}. Temperatura jej powierzchni wewnętrznej wynosi {{ theta_1 }}, a
      zewnętrznej {{ theta_2 }}. W tak szerokim zakresie przewodność cieplna cegły nie jest stała: {{ lambda }}, gdzie
      {{ lambda_0 }} i {{ lambda_1 }}. Wyprowadzić wzory na ustaloną gęstość strumienia ciepła {{ q.symbol }} przez
      ścianę i na średnią przewodność {{ lambda_mean.symbol }} między tymi temperaturami oraz obliczyć ich wartości.
    steps:
      fourier: >-
        W stanie ustalonym i bez źródeł żadna warstwa ściany nie gromadzi ciepła, więc
        $\mathrm{d}{{ q.symbol }}/\mathrm{d}{{ x.symbol }} = 0$ i gęstość strumienia jest wszędzie taka sama. W
        odległości {{ x.symbol }} od powierzchni wewnętrznej, gdzie temperatura wynosi {{ theta.symbol }}, z prawa
        Fouriera:
      inner: "Na powierzchni wewnętrznej:"
      outer: "Na powierzchni zewnętrznej:"
      flux: "Jest to właśnie nawias we wzorze na strumień, który oblicza się więc jak dla ściany o stałej przewodności:"
      average: "Średnia przewodność to średnia całkowa w zakresie temperatur ściany:"
    mistakes:
      constant: przyjęto stałą przewodność dla 0 °C
  cs:
    title: Stěna pece
    statement: >-
      Rovinná cihlová stěna pece má tloušťku {{ d }}. Její vnitřní povrch má teplotu {{ theta_1 }} a vnější
      {{ theta_2 }}. V tak širokém rozsahu není tepelná vodivost cihel stálá: {{ lambda }}, kde {{ lambda_0 }} a
      {{ lambda_1 }}. Odvoďte potřebné vztahy a vypočtěte ustálenou hustotu tepelného toku {{ q.symbol }} stěnou a
      střední tepelnou vodivost {{ lambda_mean.symbol }} mezi oběma teplotami.
    steps:
      fourier: >-
        V ustáleném stavu a bez zdrojů se Fourierova–Kirchhoffova rovnice zjednoduší na
        $\mathrm{d}{{ q.symbol }}/\mathrm{d}{{ x.symbol }} = 0$, takže hustota toku je v každé rovině stěny stejná. Ve
        vzdálenosti {{ x.symbol }} od vnitřního povrchu, kde je teplota {{ theta.symbol }}, platí Fourierův zákon:
      inner: "Na vnitřním povrchu platí:"
      outer: "Na vnějším povrchu:"
      flux: "To je právě závorka ve vztahu pro hustotu toku, kterou proto vypočteme jako u stěny se stálou vodivostí:"
      average: "Střední vodivost je integrální střední hodnota v rozsahu teplot stěny:"
    mistakes:
      constant: vodivost je ponechána na hodnotě pro 0 °C
  ru:
    title: Стенка печи
    statement: >-
      Плоская кирпичная стенка печи имеет толщину {{ d }}. Температура её внутренней поверхности {{ theta_1 }},
      наружной {{ theta_2 }}. В столь широком диапазоне теплопроводность кирпича непостоянна: {{ lambda }}, где
      {{ lambda_0 }} и {{ lambda_1 }}. Вывести формулы для установившейся плотности теплового потока {{ q.symbol }}
      через стенку и для средней теплопроводности {{ lambda_mean.symbol }} между этими температурами и вычислить их.
    steps:
      fourier: >-
        В установившемся режиме без источников ни один слой стенки не накапливает теплоту, поэтому
        $\mathrm{d}{{ q.symbol }}/\mathrm{d}{{ x.symbol }} = 0$ и плотность потока всюду одинакова. На расстоянии
        {{ x.symbol }} от внутренней поверхности, где температура равна {{ theta.symbol }}, по закону Фурье:
      inner: "На внутренней поверхности:"
      outer: "На наружной поверхности:"
      flux: >-
        Это и есть скобка в формуле для плотности потока, поэтому он равен потоку через стенку с такой постоянной
        теплопроводностью:
      average: "Средняя теплопроводность — это среднеинтегральное значение в диапазоне температур стенки:"
    mistakes:
      constant: теплопроводность принята равной её значению при 0 °C
    symbols: {d: '\delta'}
  en:
    title: A furnace wall
    statement: >-
      The plane brick wall of a furnace has the thickness {{ d }}. Its inner face is at {{ theta_1 }} and its outer
      face at {{ theta_2 }}. Over so wide a range the conductivity of the brick is not constant: {{ lambda }}, with
      {{ lambda_0 }} and {{ lambda_1 }}. Derive expressions for, and evaluate, the steady heat flux {{ q.symbol }}
      through the wall, and the mean conductivity {{ lambda_mean.symbol }} between the two temperatures.
    steps:
      fourier: >-
        In the steady state and without sources no layer of the wall stores heat, so
        $\mathrm{d}{{ q.symbol }}/\mathrm{d}{{ x.symbol }} = 0$ and the flux is the same in every plane. At the distance
        {{ x.symbol }} from the inner face, where the temperature is {{ theta.symbol }}, Fourier's law reads:
      inner: "On the inner face:"
      outer: "On the outer face:"
      flux: >-
        This is just the bracket in the formula for the flux, which is therefore that of a wall of constant
        conductivity:
      average: "The mean conductivity is the integral mean over the wall's range of temperature:"
    mistakes:
      constant: the conductivity is kept at its value for 0 °C
