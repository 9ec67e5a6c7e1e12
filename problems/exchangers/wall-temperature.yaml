# Two laws that can only be solved together.
format: 1
given:
  alpha_h: {value: 200 W/(m^2*K), range: [100, 400], step: 50}
  theta_h: {value: 120 degC, range: [100, 160], step: 10}
  alpha_c: {value: 300 W/(m^2*K), range: [150, 600], step: 50}
  theta_c: {value: 80 degC, range: [40, 80], step: 10}
unknown:
  q: W/m^2
  theta_w: degC
laws:
  hot: q = alpha_h*(theta_h - theta_w)
  cold: q = alpha_c*(theta_w - theta_c)
find: [theta_w]
require:
  - abs(alpha_h - alpha_c) > (alpha_h + alpha_c)/10
points: {law.hot: 1, law.cold: 1, theta_w: 2}
mistakes:
  swapped: {hot: q = alpha_c*(theta_h - theta_w), cold: q = alpha_h*(theta_w - theta_c)}
reference:
  - expect: {theta_w: 96 degC}
text:
  sr:
    title: Температура преградног зида
    statement: >-
      Танак метални зид, занемарљивог сопственог топлотног отпора, раздваја два флуида. Топли има температуру
      {{ theta_h }} и коефицијент преласка топлоте {{ alpha_h }}, а хладни {{ theta_c }} и {{ alpha_c }}. Израчунати
      температуру зида {{ theta_w.symbol }}.
    steps:
      hot: "Површинска густина снаге {{ q.symbol }} коју топли флуид предаје зиду одређена је Њутновим законом:"
      cold: "Обе стране зида имају исту температуру, а зид исту снагу предаје хладном флуиду:"
    conclusion: Температура зида је ближа температури оног флуида који има већи коефицијент преласка топлоте.
    mistakes:
      swapped: коефицијентима су замењена места
    subscripts: {h: t, c: h, w: z}
  pl:
    title: Temperatura przegrody
    statement: >-
      Cienka metalowa ścianka o pomijalnym oporze cieplnym rozdziela dwa płyny. Płyn gorący ma temperaturę {{ theta_h }}
      i współczynnik przejmowania ciepła {{ alpha_h }}, a zimny {{ theta_c }} i {{ alpha_c }}. Obliczyć temperaturę
      ścianki {{ theta_w.symbol }}.
    steps:
      hot: "Gęstość strumienia ciepła {{ q.symbol }} od płynu gorącego do ścianki określa prawo Newtona:"
      cold: "Obie strony ścianki mają tę samą temperaturę, a ścianka oddaje ten sam strumień płynowi zimnemu:"
    conclusion: >-
      Temperatura ścianki jest bliższa temperaturze tego płynu, który ma większy współczynnik przejmowania ciepła.
    mistakes:
      swapped: zamieniono współczynniki miejscami
    subscripts: {h: g, c: z, w: ś}
  cs:
    title: Teplota dělicí stěny
    statement: >-
      Tenká kovová stěna se zanedbatelným tepelným odporem odděluje dvě tekutiny. Teplá má teplotu {{ theta_h }} a
      součinitel přestupu tepla {{ alpha_h }}, studená {{ theta_c }} a {{ alpha_c }}. Určete teplotu stěny
      {{ theta_w.symbol }}.
    steps:
      hot: "Hustotu tepelného toku {{ q.symbol }} z teplé tekutiny do stěny udává Newtonův zákon:"
      cold: "Oba povrchy mají stejnou teplotu a stěna předává týž tok studené tekutině:"
    conclusion: Teplota stěny je blíže teplotě té tekutiny, která má větší součinitel přestupu tepla.
    mistakes:
      swapped: součinitele jsou zaměněny
    subscripts: {h: t, c: s, w: st}
  ru:
    title: Температура разделяющей стенки
    statement: >-
      Тонкая металлическая стенка с пренебрежимо малым термическим сопротивлением разделяет две среды. Температура
      горячей среды {{ theta_h }}, коэффициент теплоотдачи с её стороны {{ alpha_h }}; для холодной среды {{ theta_c }}
      и {{ alpha_c }}. Найти температуру стенки {{ theta_w.symbol }}.
    steps:
      hot: "Плотность теплового потока {{ q.symbol }} от горячей среды к стенке определяется законом Ньютона — Рихмана:"
      cold: "Обе поверхности имеют одну температуру, и тот же поток стенка отдаёт холодной среде:"
    conclusion: Температура стенки ближе к температуре той среды, со стороны которой коэффициент теплоотдачи больше.
    mistakes:
      swapped: коэффициенты теплоотдачи перепутаны
    subscripts: {h: г, c: х, w: ст}
  en:
    title: Temperature of a separating wall
    statement: >-
      A thin metal wall, whose own thermal resistance is negligible, separates two fluids. The hot one has the
      temperature {{ theta_h }} and the heat transfer coefficient {{ alpha_h }}, the cold one {{ theta_c }} and
      {{ alpha_c }}. Find the temperature {{ theta_w.symbol }} of the wall.
    steps:
      hot: "The heat flux {{ q.symbol }} from the hot fluid to the wall follows Newton's law of cooling:"
      cold: "Both faces have the same temperature, and the wall passes the same flux on to the cold fluid:"
    conclusion: The wall is nearer in temperature to the fluid with the larger coefficient.
    mistakes:
      swapped: the two coefficients are swapped
