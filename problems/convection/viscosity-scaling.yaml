# Quantities without values, which cancel.
format: 1
given:
  k: {value: 2, range: [1.2, 4.5], step: 0.01}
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
mistakes:
  laminar: {nusselt: Nu = 0.021*Re^0.5*Pr^0.43}
reference:
  - expect: {ratio: 1.7411}
text:
  sr:
    title: Вискозност и коефицијент преласка топлоте
    statement: >-
      Гас струји турбулентно кроз цев. Његова вискозност смањи се $k$ пута, где је {{ k }}, док брзина, густина,
      топлотна проводност и Прантлов број остају исти. Одредити однос {{ ratio.symbol }} новог и првобитног
      коефицијента преласка топлоте.
    steps:
      reynolds: "Вискозност утиче само преко Рејнолдсовог броја:"
      nusselt: "За развијено турбулентно струјање у цеви важи:"
      film: "Коефицијент преласка топлоте сразмеран је Нуселтовом броју:"
      growth: "Пореде се његове вредности после и пре промене:"
    mistakes:
      laminar: употребљен је експонент за ламинарно струјање
  pl:
    title: Lepkość a współczynnik przejmowania ciepła
    statement: >-
      Gaz płynie rurą w sposób burzliwy. Jego lepkość maleje $k$ razy, gdzie {{ k }}, a prędkość, gęstość, przewodność
      cieplna i liczba Prandtla nie zmieniają się. Wyznaczyć stosunek {{ ratio.symbol }} nowego współczynnika
      przejmowania ciepła do pierwotnego.
    steps:
      reynolds: "Lepkość występuje tylko w liczbie Reynoldsa:"
      nusselt: "Dla rozwiniętego przepływu burzliwego w rurze:"
      film: "Współczynnik przejmowania ciepła jest proporcjonalny do liczby Nusselta:"
      growth: "Porównujemy jego wartości po zmianie i przed nią:"
    mistakes:
      laminar: użyto wykładnika dla przepływu laminarnego
  cs:
    title: Viskozita a součinitel přestupu tepla
    statement: >-
      Plyn proudí turbulentně trubkou. Jeho viskozita klesne $k$-krát, kde {{ k }}, zatímco rychlost, hustota, tepelná
      vodivost i Prandtlovo číslo zůstanou stejné. Určete poměr {{ ratio.symbol }} nového součinitele přestupu tepla k
      původnímu.
    steps:
      reynolds: "Viskozita vystupuje jen v Reynoldsově čísle:"
      nusselt: "Pro vyvinuté turbulentní proudění v trubce platí:"
      film: "Součinitel přestupu tepla je úměrný Nusseltovu číslu:"
      growth: "Porovnáme jeho hodnoty po změně a před ní:"
    mistakes:
      laminar: je použit exponent pro laminární proudění
  ru:
    title: Вязкость и коэффициент теплоотдачи
    statement: >-
      Газ течёт по трубе в турбулентном режиме. Его вязкость уменьшается в $k$ раз, где {{ k }}, а скорость, плотность,
      теплопроводность и число Прандтля не меняются. Найти отношение {{ ratio.symbol }} нового коэффициента теплоотдачи
      к исходному.
    steps:
      reynolds: "Вязкость входит только в число Рейнольдса:"
      nusselt: "Для стабилизированного турбулентного течения в трубе:"
      film: "Коэффициент теплоотдачи пропорционален числу Нуссельта:"
      growth: "Сравниваем его значения после изменения и до него:"
    mistakes:
      laminar: взят показатель степени для ламинарного течения
  en:
    title: Viscosity and the film coefficient
    statement: >-
      A gas flows turbulently through a pipe. Its viscosity is divided by {{ k }}, while its speed, density, thermal
      conductivity and Prandtl number stay the same. By what factor {{ ratio.symbol }} does the heat transfer
      coefficient grow?
    steps:
      reynolds: "The viscosity enters only through the Reynolds number:"
      nusselt: "For fully developed turbulent flow in a pipe:"
      film: "The heat transfer coefficient is proportional to the Nusselt number:"
      growth: "We compare its values after and before the change:"
    mistakes:
      laminar: the exponent for laminar flow is used
