# Quantities without values, which cancel.
format: 1
given:
  k: {symbol: z, value: 2, range: [1.2, 4.5], step: 0.01}
variable:
  w: m/s
  d: m
  nu: m^2/s
  lambda: W/(m*K)
  Pr: 1
unknown:
  Re: {unit: 1, of: nu}
  Nu: {unit: 1, of: nu}
  alpha: {unit: W/(m^2*K), of: nu}
  ratio: {unit: 1, symbol: m}
laws:
  reynolds: Re = w*d/nu
  nusselt: Nu = 0.021*Re^0.8*Pr^0.43
  film: alpha = Nu*lambda/d
  growth: ratio = alpha(nu/k)/alpha(nu)
find: [ratio]
points: {law.reynolds: 1, law.film: 1, ratio: 2}
mistakes:
  laminar: {nusselt: Nu = 0.021*Re^0.33*Pr^0.43}
  inverted: {growth: ratio = alpha(k*nu)/alpha(nu)}
reference:
  - expect: {ratio: 1.7411}
text:
  sr:
    title: Вискозност и коефицијент преласка топлоте
    statement: >-
      Гас струји турбулентно кроз цев, па важи формула Михејева {{ law.nusselt }}. Услед повишења притиска његова
      кинематска вискозност {{ nu.symbol }} смањи се {{ k }} пута, док брзина, топлотна проводност и Прантлов број
      остају исти. Одредити однос {{ ratio.symbol }} новог и првобитног коефицијента преласка топлоте.
    steps:
      reynolds: >-
        Прантлов број се не мења, па вискозност утиче само преко Рејнолдсовог броја, који расте када она опада. Ако је
        {{ w.symbol }} брзина гаса, а {{ d.symbol }} пречник цеви:
      nusselt: "Заменом у формулу Михејева добија се:"
      film: >-
        При сталној топлотној проводности {{ lambda.symbol }} коефицијент преласка топлоте {{ alpha.symbol }} сразмеран
        је Нуселтовом броју:
      growth: "Пореде се његове вредности при {{ k }} пута мањој и при првобитној вискозности:"
    mistakes:
      laminar: употребљен је експонент за ламинарно струјање
      inverted: узето је да Рејнолдсов број опада када се вискозност смањи
  pl:
    title: Lepkość a współczynnik przejmowania ciepła
    statement: >-
      Przepływ gazu w rurze jest burzliwy i opisuje go wzór Michiejewa {{ law.nusselt }}. Wskutek wzrostu ciśnienia
      lepkość kinematyczna gazu {{ nu.symbol }} maleje w stosunku {{ k }}, a prędkość, przewodność cieplna i liczba
      Prandtla nie zmieniają się. Wyznaczyć stosunek {{ ratio.symbol }} nowego współczynnika przejmowania ciepła do
      pierwotnego.
    steps:
      reynolds: >-
        Liczba Prandtla się nie zmienia, więc lepkość wpływa tylko na liczbę Reynoldsa, która rośnie, gdy lepkość
        maleje. Dla prędkości gazu {{ w.symbol }} i średnicy rury {{ d.symbol }}:
      nusselt: "Podstawiamy ją do wzoru Michiejewa:"
      film: >-
        Przy stałej przewodności cieplnej {{ lambda.symbol }} współczynnik przejmowania ciepła {{ alpha.symbol }} jest
        proporcjonalny do liczby Nusselta:
      growth: "Porównujemy jego wartości przy lepkości zmniejszonej w stosunku {{ k }} i przy pierwotnej:"
    mistakes:
      laminar: użyto wykładnika dla przepływu laminarnego
      inverted: przyjęto, że liczba Reynoldsa maleje wraz z lepkością
  cs:
    title: Viskozita a součinitel přestupu tepla
    statement: >-
      Plyn proudí trubkou turbulentně a platí Michejevův vztah {{ law.nusselt }}. Zvýšením tlaku klesne jeho kinematická
      viskozita {{ nu.symbol }} v poměru {{ k }}, zatímco rychlost, tepelná vodivost i Prandtlovo číslo zůstanou stejné.
      Určete poměr {{ ratio.symbol }} nového součinitele přestupu tepla k původnímu.
    steps:
      reynolds: >-
        Prandtlovo číslo se nemění, takže viskozita působí jen přes Reynoldsovo číslo, které s jejím poklesem roste. Při
        rychlosti plynu {{ w.symbol }} a průměru trubky {{ d.symbol }} je:
      nusselt: "Dosadíme je do Michejevova vztahu:"
      film: >-
        Při stálé tepelné vodivosti {{ lambda.symbol }} je součinitel přestupu tepla {{ alpha.symbol }} úměrný
        Nusseltovu číslu:
      growth: "Porovnáme jeho hodnoty při viskozitě zmenšené v poměru {{ k }} a při původní:"
    mistakes:
      laminar: je použit exponent pro laminární proudění
      inverted: předpokládá se, že Reynoldsovo číslo klesá spolu s viskozitou
  ru:
    title: Вязкость и коэффициент теплоотдачи
    statement: >-
      Газ течёт по трубе в турбулентном режиме, для которого справедлива формула Михеева {{ law.nusselt }}. Из-за
      повышения давления его кинематическая вязкость {{ nu.symbol }} уменьшается в {{ k }} раза, а скорость,
      теплопроводность и число Прандтля не меняются. Найти отношение {{ ratio.symbol }} нового коэффициента теплоотдачи
      к исходному.
    steps:
      reynolds: >-
        Так как число Прандтля постоянно, вязкость влияет только через число Рейнольдса, которое растёт с её
        уменьшением. При скорости газа {{ w.symbol }} и диаметре трубы {{ d.symbol }}:
      nusselt: "Подставляем его в формулу Михеева:"
      film: >-
        При постоянной теплопроводности {{ lambda.symbol }} коэффициент теплоотдачи {{ alpha.symbol }} пропорционален
        числу Нуссельта:
      growth: "Сравниваем его значения при вязкости, уменьшенной в {{ k }} раза, и при исходной:"
    mistakes:
      laminar: взят показатель степени для ламинарного течения
      inverted: принято, что число Рейнольдса уменьшается вместе с вязкостью
  en:
    title: Viscosity and the film coefficient
    statement: >-
      A gas flows turbulently through a pipe, where Mikheev's correlation {{ law.nusselt }} holds. A rise in pressure
      reduces its kinematic viscosity {{ nu.symbol }} by the factor {{ k }}, while its speed, thermal conductivity and
      Prandtl number stay the same. By what factor {{ ratio.symbol }} does the heat transfer coefficient grow?
    steps:
      reynolds: >-
        The Prandtl number is constant, so the viscosity acts only through the Reynolds number, which grows as the
        viscosity falls. With the gas speed {{ w.symbol }} and the pipe diameter {{ d.symbol }}:
      nusselt: "We put it into Mikheev's correlation:"
      film: >-
        At constant conductivity {{ lambda.symbol }}, the heat transfer coefficient {{ alpha.symbol }} is proportional
        to the Nusselt number:
      growth: "We compare its value at a viscosity smaller by the factor {{ k }} with the original one:"
    mistakes:
      laminar: the exponent for laminar flow is used
      inverted: the Reynolds number is taken to fall with the viscosity
