# A function of two variables, and a verdict that goes either way.
format: 1
given:
  n: {value: 0.65, choose: [0.6, 0.63, 0.65]}
  k_w: {value: 2, range: [1.1, 2.2], step: 0.1}
  k_d: {value: 2, range: [1.5, 3], step: 0.1}
variable:
  w: m/s
  d: m
  nu: m^2/s
  lambda: W/(m*K)
  C: 1
unknown:
  Nu: {unit: 1, of: [w, d]}
  alpha: {unit: W/(m^2*K), of: [w, d]}
  gain_speed: {unit: 1, symbol: m_w}
  gain_diameter: {unit: 1, symbol: m_d}
laws:
  nusselt: Nu = C*(w*d/nu)^n
  film: alpha = Nu*lambda/d
  faster: gain_speed = alpha(k_w*w, d)/alpha(w, d)
  thinner: gain_diameter = alpha(w, d/k_d)/alpha(w, d)
verdicts:
  better: {speed: gain_speed > gain_diameter, diameter: otherwise}
find: [gain_speed, gain_diameter, better]
require:
  - abs(gain_speed - gain_diameter) > 0.03
reference:
  - expect: {gain_speed: 1.5692, gain_diameter: 1.2746}
text:
  sr:
    title: Бржи гас или тање цеви
    statement: >-
      У економајзеру коефицијент проласка топлоте одређује страна димних гасова, за коју важи
      $\mathrm{Nu} = C\,\mathrm{Re}^n$, где је {{ n }}. Одредити чинилац {{ gain_speed.symbol }} којим се он множи када
      се брзина гасова $w$ помножи са {{ k_w }} и чинилац {{ gain_diameter.symbol }} којим се множи када се пречник
      цеви $d$ подели са {{ k_d }}. Која промена више помаже?
    steps:
      nusselt: "И брзина и пречник улазе у Рејнолдсов број:"
      film: "Пречник улази и у дефиницију Нуселтовог броја:"
      faster: "При већој брзини гасова је:"
      thinner: "Са тањим цевима је:"
    verdicts:
      better:
        speed: Више помаже повећање брзине гасова.
        diameter: Више помаже смањење пречника цеви.
  pl:
    title: Szybsze spaliny czy cieńsze rury
    statement: >-
      O współczynniku przenikania ciepła w ekonomizerze decyduje strona spalin, dla której
      $\mathrm{Nu} = C\,\mathrm{Re}^n$, przy czym {{ n }}. Wyznaczyć krotność {{ gain_speed.symbol }} wzrostu tego
      współczynnika, gdy prędkość spalin $w$ pomnożymy przez {{ k_w }}, oraz krotność {{ gain_diameter.symbol }}, gdy
      średnicę rur $d$ podzielimy przez {{ k_d }}. Która zmiana daje więcej?
    steps:
      nusselt: "Zarówno prędkość, jak i średnica występują w liczbie Reynoldsa:"
      film: "Średnica występuje także w definicji liczby Nusselta:"
      faster: "Przy większej prędkości spalin:"
      thinner: "Przy cieńszych rurach:"
    verdicts:
      better:
        speed: Więcej daje zwiększenie prędkości spalin.
        diameter: Więcej daje zmniejszenie średnicy rur.
  cs:
    title: Rychlejší spaliny, nebo tenčí trubky
    statement: >-
      O součiniteli prostupu tepla v ekonomizéru rozhoduje strana spalin, pro kterou platí
      $\mathrm{Nu} = C\,\mathrm{Re}^n$, kde {{ n }}. Určete poměr {{ gain_speed.symbol }}, v němž tento součinitel
      vzroste, vynásobíme-li rychlost spalin $w$ číslem {{ k_w }}, a poměr {{ gain_diameter.symbol }}, v němž vzroste,
      vydělíme-li průměr trubek $d$ číslem {{ k_d }}. Která změna pomůže více?
    steps:
      nusselt: "Rychlost i průměr vystupují v Reynoldsově čísle:"
      film: "Průměr vystupuje také v definici Nusseltova čísla:"
      faster: "Při vyšší rychlosti spalin:"
      thinner: "S tenčími trubkami:"
    verdicts:
      better:
        speed: Více pomůže zvýšení rychlosti spalin.
        diameter: Více pomůže zmenšení průměru trubek.
  ru:
    title: Скорость газов или диаметр труб
    statement: >-
      В экономайзере коэффициент теплопередачи определяется теплоотдачей со стороны газов, для которой
      $\mathrm{Nu} = C\,\mathrm{Re}^n$, где {{ n }}. Найти кратность {{ gain_speed.symbol }} его роста при умножении
      скорости газов $w$ на {{ k_w }} и кратность {{ gain_diameter.symbol }} при делении диаметра труб $d$ на
      {{ k_d }}. Какое изменение даёт больший эффект?
    steps:
      nusselt: "И скорость, и диаметр входят в число Рейнольдса:"
      film: "Диаметр входит также в определение числа Нуссельта:"
      faster: "При большей скорости газов:"
      thinner: "При меньшем диаметре труб:"
    verdicts:
      better:
        speed: Больший эффект даёт увеличение скорости газов.
        diameter: Больший эффект даёт уменьшение диаметра труб.
  en:
    title: Faster gas or narrower tubes
    statement: >-
      In an economiser the overall heat transfer coefficient is set by the gas side, where
      $\mathrm{Nu} = C\,\mathrm{Re}^n$ with {{ n }}. Find the factor {{ gain_speed.symbol }} by which it grows when the
      speed $w$ of the gas is multiplied by {{ k_w }}, and the factor {{ gain_diameter.symbol }} by which it grows when
      the diameter $d$ of the tubes is divided by {{ k_d }}. Which change helps more?
    steps:
      nusselt: "Both the speed and the diameter appear in the Reynolds number:"
      film: "The diameter also appears in the definition of the Nusselt number:"
      faster: "With the faster gas:"
      thinner: "With the narrower tubes:"
    verdicts:
      better:
        speed: Raising the speed of the gas helps more.
        diameter: Reducing the tube diameter helps more.
