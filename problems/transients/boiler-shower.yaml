# The heater's power is told although no law uses it: seeing that is part of the problem.
format: 1
given:
  V: {value: 80 L, choose: [50, 60, 80, 100, 120]}
  m_tank: {value: 20 kg, range: [14, 26], step: 2}
  c_tank: 474 J/(kg*K)
  rho_w: 1000 kg/m^3
  c_w: 4200 J/(kg*K)
  theta_hot: {value: 75 degC, range: [60, 85], step: 5}
  theta_use: {value: 40 degC, range: [38, 42], step: 1}
  theta_mains: 15 degC
  Q: {value: 5 L/min, range: [4, 8], step: 1}
  P_heater: 2 kW
cases:
  - {theta_mains: {value: 15, range: [13, 18], step: 1}}
  - {theta_mains: {value: 8, range: [5, 10], step: 1}}
unknown:
  C: kJ/K
  E: MJ
  P_use: kW
  t: min
laws:
  capacity: C = m_tank*c_tank + rho_w*V*c_w
  store: E = C*(theta_hot - theta_use)
  shower: P_use = rho_w*Q*c_w*(theta_use - theta_mains)
  balance: {law: E = P_use*t, substitute: [E, P_use]}
find: [t]
require:
  - 8 min < t < 45 min
points: {C: 2, law.store: 2, law.shower: 2, t: 2}
mistakes:
  down_to_mains: {store: E = C*(theta_hot - theta_mains)}
reference:
  - set: {theta_mains: 15 degC}
    expect: {C: 345.48 kJ/K, t: 23.032 min}
  - set: {theta_mains: 8 degC}
    expect: {C: 345.48 kJ/K, t: 17.994 min}
text:
  sr:
    title: Трајање туширања из бојлера
    statement: >-
      Бојлер запремине {{ V }}, са грејачем снаге {{ P_heater }}, загрејан је до {{ theta_hot }} и затим искључен. Његов
      метални казан има масу {{ m_tank }} и специфични топлотни капацитет {{ c_tank }}; густина воде је {{ rho_w }}, а
      њен специфични топлотни капацитет {{ c_w }}. Туш троши воду протоком {{ Q }}, помешану на температуру
      {{ theta_use }}. Вода у казану је стално добро измешана, а губици ка околини су занемарљиви. Одредити време
      {{ t.symbol }} током кога туш може да одржи ту температуру ако је температура воде из водовода а)
      {{ theta_mains.a }}, б) {{ theta_mains.b }}.
    steps:
      capacity: "Казан и вода хладе се заједно, па се њихови топлотни капацитети сабирају:"
      store: >-
        Акумулисана топлота {{ E.symbol }} може се користити само док се бојлер не охлади до температуре туширања:
      shower: >-
        Сва вода за туширање загрева се од температуре воде из водовода, за шта је потребна снага {{ P_use.symbol }}:
      balance: "Грејач је искључен, па ову снагу обезбеђује само акумулисана топлота:"
    mistakes:
      down_to_mains: узето је да се бојлер хлади до температуре воде из водовода
    subscripts: {tank: k, w: v, hot: poč, use: t, mains: vod, heater: g}
  pl:
    title: Czas korzystania z prysznica zasilanego z podgrzewacza pojemnościowego
    statement: >-
      Podgrzewacz o pojemności {{ V }} z grzałką o mocy {{ P_heater }} nagrzano do {{ theta_hot }}, po czym go
      wyłączono. Jego metalowy zbiornik ma masę {{ m_tank }} i ciepło właściwe {{ c_tank }}; gęstość wody wynosi
      {{ rho_w }}, a jej ciepło właściwe {{ c_w }}. Prysznic pobiera strumień {{ Q }} wody zmieszanej do temperatury
      {{ theta_use }}. Woda w zbiorniku jest stale dobrze wymieszana, a straty do otoczenia można pominąć. Przez jaki
      czas {{ t.symbol }} prysznic utrzyma tę temperaturę, jeżeli woda wodociągowa ma temperaturę a)
      {{ theta_mains.a }}, b) {{ theta_mains.b }}?
    steps:
      capacity: "Zbiornik i woda stygną razem, więc ich pojemności cieplne się sumują:"
      store: >-
        Zgromadzone ciepło {{ E.symbol }} można wykorzystać tylko do chwili, gdy zbiornik ostygnie do temperatury wody z
        prysznica:
      shower: >-
        Cała woda zużywana przez prysznic jest podgrzewana od temperatury wody wodociągowej, co wymaga mocy
        {{ P_use.symbol }}:
      balance: "Grzałka jest wyłączona, więc tę moc pokrywa wyłącznie zgromadzone ciepło:"
    mistakes:
      down_to_mains: przyjęto, że zbiornik stygnie do temperatury wody wodociągowej
    subscripts: {tank: zb, hot: p, use: pr, mains: wod, heater: g}
    symbols: {Q: '\dot{V}', E: Q}
  cs:
    title: Doba sprchování ze zásobníkového ohřívače
    statement: >-
      Zásobníkový ohřívač o objemu {{ V }} a příkonu {{ P_heater }} se ohřál na {{ theta_hot }} a poté byl vypnut. Jeho
      kovová nádoba má hmotnost {{ m_tank }} a měrnou tepelnou kapacitu {{ c_tank }}; hustota vody je {{ rho_w }} a její
      měrná tepelná kapacita {{ c_w }}. Sprcha odebírá průtok {{ Q }} vody namíchané na teplotu {{ theta_use }}. Voda v
      nádobě je stále dobře promíchaná a ztráty do okolí zanedbejte. Po jakou dobu {{ t.symbol }} bude mít voda ze
      sprchy tuto teplotu, má-li voda z vodovodu teplotu a) {{ theta_mains.a }}, b) {{ theta_mains.b }}?
    steps:
      capacity: "Nádoba a voda chladnou společně, jejich tepelné kapacity se tedy sčítají:"
      store: "Akumulované teplo {{ E.symbol }} lze využít jen do chvíle, kdy nádoba zchladne na teplotu vody ve sprše:"
      shower: "Všechna voda pro sprchu se ohřívá z teploty vody z vodovodu, k čemuž je třeba výkon {{ P_use.symbol }}:"
      balance: "Topné těleso je vypnuté, takže tento výkon je kryt jen akumulovaným teplem:"
    mistakes:
      down_to_mains: předpokládá se ochlazení nádoby až na teplotu vody z vodovodu
    subscripts: {tank: n, w: v, hot: poč, use: s, mains: vod, heater: t}
    symbols: {Q: '\dot{V}', E: Q}
  ru:
    title: Продолжительность работы душа от водонагревателя
    statement: >-
      Водонагреватель объёмом {{ V }} и мощностью {{ P_heater }} нагрели до {{ theta_hot }} и отключили. Масса его
      металлического бака {{ m_tank }}, удельная теплоёмкость металла {{ c_tank }}; плотность воды {{ rho_w }}, её
      удельная теплоёмкость {{ c_w }}. Через душ идёт вода с расходом {{ Q }}, смешанная до температуры {{ theta_use }}.
      Вода в баке всё время хорошо перемешана, потерями в окружающую среду можно пренебречь. В течение какого времени
      {{ t.symbol }} вода в душе сохранит эту температуру, если температура водопроводной воды равна а)
      {{ theta_mains.a }}, б) {{ theta_mains.b }}?
    steps:
      capacity: "Бак и вода остывают вместе, поэтому их теплоёмкости складываются:"
      store: >-
        Запасённую теплоту {{ E.symbol }} можно использовать лишь до тех пор, пока бак не остынет до температуры воды в
        душе:
      shower: >-
        Вся вода для душа нагревается от температуры водопроводной воды, на что расходуется мощность {{ P_use.symbol }}:
      balance: "Нагреватель отключён, поэтому эта мощность покрывается только запасённой теплотой:"
    mistakes:
      down_to_mains: принято, что бак остывает до температуры водопроводной воды
    subscripts: {tank: б, w: в, hot: нач, use: д, mains: хв, heater: н}
    symbols: {E: Q, Q: '\dot{V}'}
  en:
    title: How long a water heater feeds a shower
    statement: >-
      A water heater of volume {{ V }} and power {{ P_heater }} has reached {{ theta_hot }} and is then switched off.
      Its metal tank has the mass {{ m_tank }} and the specific heat {{ c_tank }}; water has the density {{ rho_w }} and
      the specific heat {{ c_w }}. A shower now draws the flow {{ Q }}, mixed to {{ theta_use }}. The water in the tank
      stays well mixed, and no heat is lost to the room. For what time {{ t.symbol }} can the shower temperature be
      maintained if the mains water is at a) {{ theta_mains.a }}, b) {{ theta_mains.b }}?
    steps:
      capacity: "The tank and the water cool together, so their heat capacities add up:"
      store: "The stored heat {{ E.symbol }} is of use only until the tank has cooled to the temperature of the shower:"
      shower: >-
        All the water of the shower is warmed from the mains temperature, which takes the power {{ P_use.symbol }}:
      balance: "The heater is off, so the stored heat alone supplies this power:"
    mistakes:
      down_to_mains: the tank is taken to cool to the mains temperature
    symbols: {Q: '\dot{V}'}
