# A function of two variables, and a verdict that goes either way.
format: 1
given:
  n: {value: 0.65, choose: [0.6, 0.63, 0.65]}
  k_w: {symbol: z_w, value: 2, range: [1.1, 2.2], step: 0.1}
  k_d: {symbol: z_d, value: 2, range: [1.5, 3], step: 0.1}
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
mistakes:
  nusselt_only: {thinner: "gain_diameter = Nu(w, d/k_d)/Nu(w, d)"}
reference:
  - expect: {gain_speed: 1.5692, gain_diameter: 1.2746}
text:
  sr:
    title: Већа брзина гасова или мањи пречник цеви
    statement: >-
      Коефицијент проласка топлоте економајзера одређен је преласком топлоте на страни димних гасова, за који важи
      $\mathrm{Nu} = C\,\mathrm{Re}^n$, где је {{ n }}. Одредити колико пута он порасте ако се брзина гасова
      {{ w.symbol }} повећа {{ k_w }} пута (однос {{ gain_speed.symbol }}), а колико ако се пречник цеви {{ d.symbol }}
      смањи {{ k_d }} пута (однос {{ gain_diameter.symbol }}). Која промена има већи утицај?
    approach: >-
      Скоро сав топлотни отпор је на страни гасова, па је коефицијент проласка топлоте приближно једнак њиховом
      коефицијенту преласка {{ alpha.symbol }} и мења се у истом односу.
    steps:
      nusselt: "Брзина и пречник улазе у Рејнолдсов број, заједно са кинематском вискозношћу гасова {{ nu.symbol }}:"
      film: >-
        Пречник улази и у везу Нуселтовог броја са коефицијентом преласка топлоте {{ alpha.symbol }} и топлотном
        проводношћу гасова {{ lambda.symbol }}:
      faster: "Када се брзина повећа {{ k_w }} пута, а пречник остане исти:"
      thinner: "Када се пречник смањи {{ k_d }} пута, а брзина остане иста:"
    verdicts:
      better:
        speed: Више помаже повећање брзине гасова.
        diameter: Више помаже смањење пречника цеви.
    mistakes:
      nusselt_only: упоређени су Нуселтови бројеви уместо коефицијената преласка топлоте
  pl:
    title: Większa prędkość spalin czy mniejsza średnica rur
    statement: >-
      O współczynniku przenikania ciepła w ekonomizerze decyduje przejmowanie ciepła po stronie spalin, dla którego
      $\mathrm{Nu} = C\,\mathrm{Re}^n$, przy czym {{ n }}. Wyznaczyć krotność {{ gain_speed.symbol }} wzrostu tego
      współczynnika, gdy prędkość spalin {{ w.symbol }} wzrośnie w stosunku {{ k_w }}, oraz krotność
      {{ gain_diameter.symbol }}, gdy średnica rur {{ d.symbol }} zmaleje w stosunku {{ k_d }}. Która zmiana daje
      więcej?
    approach: >-
      Niemal cały opór cieplny przypada na stronę spalin, więc współczynnik przenikania jest w przybliżeniu równy ich
      współczynnikowi przejmowania {{ alpha.symbol }} i zmienia się w tym samym stosunku.
    steps:
      nusselt: "Prędkość i średnica występują w liczbie Reynoldsa, obok lepkości kinematycznej spalin {{ nu.symbol }}:"
      film: >-
        Średnica występuje także w związku liczby Nusselta ze współczynnikiem przejmowania ciepła {{ alpha.symbol }} i
        przewodnością cieplną spalin {{ lambda.symbol }}:
      faster: "Gdy prędkość rośnie w stosunku {{ k_w }}, a średnica się nie zmienia:"
      thinner: "Gdy średnica maleje w stosunku {{ k_d }}, a prędkość się nie zmienia:"
    verdicts:
      better:
        speed: Więcej daje zwiększenie prędkości spalin.
        diameter: Więcej daje zmniejszenie średnicy rur.
    mistakes:
      nusselt_only: porównano liczby Nusselta zamiast współczynników przejmowania ciepła
  cs:
    title: Vyšší rychlost spalin, nebo menší průměr trubek
    statement: >-
      O součiniteli prostupu tepla v ekonomizéru rozhoduje přestup tepla na straně spalin, pro který platí $\mathrm{Nu}
      = C\,\mathrm{Re}^n$, kde {{ n }}. Určete, kolikrát tento součinitel vzroste, zvýší-li se rychlost spalin
      {{ w.symbol }} v poměru {{ k_w }} (poměr {{ gain_speed.symbol }}), a kolikrát, zmenší-li se průměr trubek
      {{ d.symbol }} v poměru {{ k_d }} (poměr {{ gain_diameter.symbol }}). Která změna pomůže více?
    approach: >-
      Téměř celý tepelný odpor leží na straně spalin, takže součinitel prostupu je přibližně roven jejich součiniteli
      přestupu {{ alpha.symbol }} a mění se ve stejném poměru.
    steps:
      nusselt: "Rychlost i průměr vystupují v Reynoldsově čísle spolu s kinematickou viskozitou spalin {{ nu.symbol }}:"
      film: >-
        Průměr vystupuje také ve vztahu Nusseltova čísla k součiniteli přestupu tepla {{ alpha.symbol }} a tepelné
        vodivosti spalin {{ lambda.symbol }}:
      faster: "Vzroste-li rychlost v poměru {{ k_w }} při stejném průměru:"
      thinner: "Zmenší-li se průměr v poměru {{ k_d }} při stejné rychlosti:"
    verdicts:
      better:
        speed: Více pomůže zvýšení rychlosti spalin.
        diameter: Více pomůže zmenšení průměru trubek.
    mistakes:
      nusselt_only: jsou porovnána Nusseltova čísla místo součinitelů přestupu tepla
  ru:
    title: Скорость газов или диаметр труб
    statement: >-
      В экономайзере коэффициент теплопередачи определяется теплоотдачей со стороны газов, для которой $\mathrm{Nu} =
      C\,\mathrm{Re}^n$, где {{ n }}. Во сколько раз он возрастёт при увеличении скорости газов {{ w.symbol }} в
      {{ k_w }} раза (отношение {{ gain_speed.symbol }}) и во сколько раз при уменьшении диаметра труб {{ d.symbol }} в
      {{ k_d }} раза (отношение {{ gain_diameter.symbol }})? Какое изменение даёт больший эффект?
    approach: >-
      Почти всё термическое сопротивление приходится на сторону газов, поэтому коэффициент теплопередачи приближённо
      равен их коэффициенту теплоотдачи {{ alpha.symbol }} и меняется во столько же раз.
    steps:
      nusselt: "Скорость и диаметр входят в число Рейнольдса вместе с кинематической вязкостью газов {{ nu.symbol }}:"
      film: >-
        Диаметр входит и в связь числа Нуссельта с коэффициентом теплоотдачи {{ alpha.symbol }} и теплопроводностью
        газов {{ lambda.symbol }}:
      faster: "При увеличении скорости в {{ k_w }} раза и прежнем диаметре:"
      thinner: "При уменьшении диаметра в {{ k_d }} раза и прежней скорости:"
    verdicts:
      better:
        speed: Больший эффект даёт увеличение скорости газов.
        diameter: Больший эффект даёт уменьшение диаметра труб.
    mistakes:
      nusselt_only: сравнены числа Нуссельта, а не коэффициенты теплоотдачи
  en:
    title: Faster gas or narrower tubes
    statement: >-
      In an economiser the overall heat transfer coefficient is set by the gas side, where $\mathrm{Nu} =
      C\,\mathrm{Re}^n$ with {{ n }}. Find the factor {{ gain_speed.symbol }} by which it grows when the gas speed
      {{ w.symbol }} is raised by the factor {{ k_w }}, and the factor {{ gain_diameter.symbol }} by which it grows when
      the tube diameter {{ d.symbol }} is reduced by the factor {{ k_d }}. Which change helps more?
    approach: >-
      Nearly all the thermal resistance lies on the gas side, so the overall coefficient is about equal to the film
      coefficient {{ alpha.symbol }} of the gas, and changes in the same ratio.
    steps:
      nusselt: >-
        Speed and diameter appear in the Reynolds number, with the kinematic viscosity {{ nu.symbol }} of the gas:
      film: >-
        The diameter also links the Nusselt number to the film coefficient {{ alpha.symbol }} and the conductivity
        {{ lambda.symbol }} of the gas:
      faster: "With the speed raised by the factor {{ k_w }}, at the same diameter:"
      thinner: "With the diameter reduced by the factor {{ k_d }}, at the same speed:"
    verdicts:
      better:
        speed: Raising the speed of the gas helps more.
        diameter: Reducing the tube diameter helps more.
    mistakes:
      nusselt_only: Nusselt numbers are compared instead of film coefficients
