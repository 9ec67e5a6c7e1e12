# The hot plate again, from another starting temperature.
format: 1
extends: hot-plate-efficiency
given:
  V: {value: 1 L, range: [0.75, 2], step: 0.25}
  theta_plate: null
  f: {value: 30 %, range: [20, 50], step: 5}
  theta_add: {value: 15 degC, range: [10, 20], step: 5}
cases: null
unknown:
  theta_0: null
  eta: null
  theta_mix: degC
laws:
  contact: null
  efficiency: null
  mixing: (C - f*C_w)*(theta_b - theta_mix) = f*C_w*(theta_mix - theta_add)
  start: theta(0) = theta_mix
find: [t]
require: null
points: {law.mixing: 2, theta_mix: 1, t: 3, eta: null}
mistakes:
  water_only: {mixing: (C_w - f*C_w)*(theta_b - theta_mix) = f*C_w*(theta_mix - theta_add)}
reference:
  - expect: {theta_mix: 80.639 degC, t: 132.56 s}
text:
  sr:
    title: Доливање воде у посуду са кључалом водом
    statement: >-
      Грејна плоча снаге {{ P }} има топлотни капацитет {{ C_plate }} и топлотни отпор према околини {{ R_plate }}. На
      њој је посуда топлотног капацитета {{ C_pot }} и отпора према околини {{ R_pot }}, у коју је насута вода запремине
      {{ V }} и запреминског топлотног капацитета {{ c_v }}. Плоча, посуда и вода увек имају исту температуру, а
      температура околине је {{ theta_a }}. Вода је кључала на {{ theta_b }} док није испарио њен део {{ f }}. Затим је
      до првобитног нивоа доливена вода температуре {{ theta_add }}. После ког времена {{ t.symbol }} ће вода поново
      прокључати?
    steps:
      mixing: >-
        До изједначења на температури {{ theta_mix.symbol }} плоча, посуда и преостала вода одају онолико топлоте колико
        прими доливена вода:
    mistakes:
      water_only: у билансу мешања изостављене су плоча и посуда
    subscripts: {mix: m, add: d}
  pl:
    title: Dolewanie wody do wrzątku
    statement: >-
      Płyta grzejna o mocy {{ P }} ma pojemność cieplną {{ C_plate }} i opór cieplny do otoczenia {{ R_plate }}. Stoi na
      niej garnek o pojemności cieplnej {{ C_pot }} i oporze do otoczenia {{ R_pot }}; wlano do niego wodę o objętości
      {{ V }} i objętościowej pojemności cieplnej {{ c_v }}. Płyta, garnek i woda mają zawsze wspólną temperaturę, a
      temperatura otoczenia wynosi {{ theta_a }}. Woda wrzała w temperaturze {{ theta_b }}, aż odparowała jej część
      {{ f }}. Wtedy garnek dopełniono do pierwotnego poziomu wodą o temperaturze {{ theta_add }}. Po jakim czasie
      {{ t.symbol }} woda ponownie zawrze?
    steps:
      mixing: >-
        Do wyrównania się temperatur na poziomie {{ theta_mix.symbol }} płyta, garnek i pozostała woda oddają tyle
        ciepła, ile pobiera woda dolana:
    mistakes:
      water_only: w bilansie mieszania pominięto płytę i garnek
    subscripts: {mix: m, add: dol}
  cs:
    title: Dolití vody do hrnce s vroucí vodou
    statement: >-
      Plotýnka o příkonu {{ P }} má tepelnou kapacitu {{ C_plate }} a tepelný odpor vůči okolí {{ R_plate }}. Stojí na
      ní hrnec s tepelnou kapacitou {{ C_pot }} a odporem vůči okolí {{ R_pot }}; byla do něj nalita voda o objemu
      {{ V }} a objemové tepelné kapacitě {{ c_v }}. Plotýnka, hrnec i voda mají stále společnou teplotu a teplota okolí
      je {{ theta_a }}. Voda vřela při {{ theta_b }}, dokud se neodpařil její podíl {{ f }}. Pak byl hrnec dolit na
      původní hladinu vodou o teplotě {{ theta_add }}. Za jakou dobu {{ t.symbol }} začne voda znovu vřít?
    steps:
      mixing: >-
        Než se teploty vyrovnají na {{ theta_mix.symbol }}, plotýnka, hrnec a zbylá voda odevzdají tolik tepla, kolik
        přijme dolitá voda:
    mistakes:
      water_only: v bilanci míšení chybí plotýnka a hrnec
    subscripts: {mix: sm, add: d}
  ru:
    title: Долив воды в кастрюлю с кипящей водой
    statement: >-
      Конфорка мощностью {{ P }} имеет теплоёмкость {{ C_plate }} и термическое сопротивление относительно окружающей
      среды {{ R_plate }}. На ней стоит кастрюля с теплоёмкостью {{ C_pot }} и сопротивлением {{ R_pot }}; в неё была
      налита вода объёмом {{ V }} с объёмной теплоёмкостью {{ c_v }}. Конфорка, кастрюля и вода всегда имеют общую
      температуру, температура среды {{ theta_a }}. Вода кипела при {{ theta_b }}, пока не испарилась её доля {{ f }}.
      Затем кастрюлю долили до прежнего уровня водой с температурой {{ theta_add }}. Через какое время {{ t.symbol }}
      вода закипит снова?
    steps:
      mixing: >-
        До установления общей температуры {{ theta_mix.symbol }} конфорка, кастрюля и оставшаяся вода отдают столько
        теплоты, сколько получает долитая вода:
    mistakes:
      water_only: в балансе смешения не учтены конфорка и кастрюля
    subscripts: {mix: см, add: дол}
    symbols: {theta_mix: 't_{mix}', theta_add: 't_{add}'}
  en:
    title: Topping up a boiling pot
    statement: >-
      A hot plate of power {{ P }} has the heat capacity {{ C_plate }} and the thermal resistance to the room
      {{ R_plate }}. On it, a pot of heat capacity {{ C_pot }} and resistance to the room {{ R_pot }} initially holds
      {{ V }} of water with the volumetric heat capacity {{ c_v }}. Plate, pot and water are always at the same
      temperature, and the room is at {{ theta_a }}. The water boils at {{ theta_b }} until the fraction {{ f }} has
      evaporated. The pot is then topped up to its original level with water at {{ theta_add }}. After what time
      {{ t.symbol }} does it boil again?
    steps:
      mixing: >-
        In reaching the common temperature {{ theta_mix.symbol }}, the plate, the pot and the remaining water give up as
        much heat as the added water takes:
    mistakes:
      water_only: plate and pot are left out of the mixing balance
