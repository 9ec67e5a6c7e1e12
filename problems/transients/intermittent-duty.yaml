# Periodic duty: the last stage ends in the state in which the first has begun. Part b) changes a given.
format: 1
given:
  P: {value: 900 W, range: [700, 1100], step: 50}
  C: {value: 18 kJ/K, range: [14, 24], step: 2}
  R: {value: 0.12 K/W, range: [0.10, 0.14], step: 0.01}
  R_off: {value: 0.25 K/W, range: [0.20, 0.30], step: 0.05}
  t_on: {value: 4 min, range: [3, 5], step: 1}
  t_off: {value: 6 min, range: [5, 7], step: 1}
variable:
  t: s
unknown:
  Delta_theta: {unit: K, of: t}
  Delta_theta_max: K
  Delta_theta_min: K
laws:
  balance: P = C*diff(Delta_theta, t) + Delta_theta/R
  start: Delta_theta(0) = Delta_theta_min
  peak: Delta_theta_max = Delta_theta(t_on)
  again: Delta_theta(t_on + t_off) = Delta_theta_min
stages:
  load: {lasts: t_on}
  pause: {law: [P = 0, R = R_off], lasts: t_off}
parts:
  a: {find: [Delta_theta_max, Delta_theta_min], points: 7}
  b: {find: [Delta_theta_max, Delta_theta_min], given: {t_off: {value: 2 min, choose: [1, 2]}}, points: 3}
require:
  - 40 K < Delta_theta_max < 105 K
points: {law.balance: 2, law.again: 2, Delta_theta_max: 2, Delta_theta_min: 1}
mistakes:
  from_cold: {start: Delta_theta(0) = 0}
figures:
  cycle:
    in: key
    after: again
    plot:
      x: {name: t, unit: min, from: 0, to: t_on + t_off}
      y: Delta_theta
      curves:
        - {y: Delta_theta, to: t_on + t_off}
      marks:
        - {x: t_on, y: Delta_theta_max}
reference:
  - expect: {Delta_theta_max.a: 65.287 K, Delta_theta_min.a: 60.268 K}
  - expect: {Delta_theta_max.b: 88.241 K, Delta_theta_min.b: 85.919 K}
text:
  sr:
    title: Мотор у интермитентном погону
    statement: >-
      Мотор дизалице наизменично ради током {{ t_on }}, са губицима {{ P }}, и мирује током {{ t_off }}. Мотор сматрати
      хомогеним телом топлотног капацитета {{ C }}. Његов топлотни отпор према околини у раду је {{ R }}, а у мировању,
      када вентилатор на вратилу стоји, {{ R_off }}. После много циклуса пораст температуре мотора у односу на околину,
      {{ Delta_theta.symbol }}, мења се периодично.
    parts:
      a: Одредити највећи и најмањи пораст температуре, {{ Delta_theta_max.symbol }} и {{ Delta_theta_min.symbol }}.
      b: Колике су те вредности ако се пауза скрати на {{ t_off }}?
    steps:
      balance: "Део губитака акумулише се у мотору, а остатак се одводи у околину:"
      pause: "У паузи нема губитака, а хлађење је слабије јер вентилатор стоји:"
      start: "Циклус почиње укључењем, када је мотор најхладнији:"
      peak: "Мотор је најтоплији на крају рада:"
      again: "Режим је периодичан, па се пауза завршава стањем којим је циклус почео:"
    captions:
      cycle: Пораст температуре током једног циклуса
    mistakes:
      from_cold: рачунат је први циклус, из хладног стања, уместо периодичног режима
    subscripts: {on: r, off: p}
  pl:
    title: Silnik przy pracy przerywanej
    statement: >-
      Silnik dźwignicy na przemian pracuje przez {{ t_on }}, ze stratami {{ P }}, i stoi przez {{ t_off }}. Silnik
      traktować jako ciało jednorodne o pojemności cieplnej {{ C }}. Jego opór cieplny do otoczenia wynosi {{ R }}
      podczas pracy i {{ R_off }} podczas postoju, gdy wentylator na wale się nie obraca. Po wielu cyklach przyrost
      temperatury silnika ponad temperaturę otoczenia, {{ Delta_theta.symbol }}, zmienia się okresowo.
    parts:
      a: >-
        Wyznaczyć największy i najmniejszy przyrost temperatury, {{ Delta_theta_max.symbol }} i
        {{ Delta_theta_min.symbol }}.
      b: Ile wyniosą te przyrosty po skróceniu postoju do {{ t_off }}?
    steps:
      balance: "Część strat jest akumulowana w silniku, a reszta odpływa do otoczenia:"
      pause: "Podczas postoju nie ma strat, a chłodzenie jest słabsze, bo wentylator stoi:"
      start: "Cykl zaczyna się od załączenia, gdy silnik jest najchłodniejszy:"
      peak: "Silnik jest najcieplejszy na końcu okresu pracy:"
      again: "Przebieg jest okresowy, więc postój kończy się stanem, od którego zaczął się cykl:"
    captions:
      cycle: Przyrost temperatury w jednym cyklu
    mistakes:
      from_cold: obliczono pierwszy cykl, od stanu zimnego, zamiast przebiegu okresowego
    subscripts: {on: pr, off: post}
  cs:
    title: Motor při přerušovaném chodu
    statement: >-
      Motor zdvihadla střídavě běží po dobu {{ t_on }}, se ztrátami {{ P }}, a stojí po dobu {{ t_off }}. Považujte jej
      za stejnorodé těleso s tepelnou kapacitou {{ C }}. Jeho tepelný odpor vůči okolí je za chodu {{ R }} a v klidu,
      kdy se ventilátor na hřídeli netočí, {{ R_off }}. Po mnoha cyklech se oteplení motoru {{ Delta_theta.symbol }}
      mění periodicky.
    parts:
      a: Určete největší a nejmenší oteplení, {{ Delta_theta_max.symbol }} a {{ Delta_theta_min.symbol }}.
      b: Jaká budou tato oteplení, zkrátí-li se přestávka na {{ t_off }}?
    steps:
      balance: "Část ztrát se v motoru akumuluje a zbytek odchází do okolí:"
      pause: "O přestávce ztráty nevznikají a chlazení je slabší, protože ventilátor stojí:"
      start: "Cyklus začíná zapnutím, kdy je motor nejchladnější:"
      peak: "Nejteplejší je motor na konci chodu:"
      again: "Děj je periodický, přestávka tedy končí stavem, jímž cyklus začal:"
    captions:
      cycle: Oteplení během jednoho cyklu
    mistakes:
      from_cold: je počítán první cyklus ze studeného stavu místo periodického děje
    subscripts: {on: z, off: p}
  ru:
    title: Двигатель в повторно-кратковременном режиме
    statement: >-
      Двигатель подъёмника попеременно работает в течение {{ t_on }}, с потерями {{ P }}, и стоит в течение {{ t_off }}.
      Двигатель считать однородным телом с теплоёмкостью {{ C }}. Его термическое сопротивление относительно окружающей
      среды при работе равно {{ R }}, а во время паузы, когда вентилятор на валу не вращается, {{ R_off }}. После многих
      циклов превышение {{ Delta_theta.symbol }} температуры двигателя над температурой среды изменяется периодически.
    parts:
      a: >-
        Найти наибольшее и наименьшее превышения температуры, {{ Delta_theta_max.symbol }} и
        {{ Delta_theta_min.symbol }}.
      b: Какими станут эти превышения, если сократить паузу до {{ t_off }}?
    steps:
      balance: "Часть потерь идёт на нагрев двигателя, остальное отводится в окружающую среду:"
      pause: "Во время паузы потерь нет, а охлаждение хуже, так как вентилятор стоит:"
      start: "Цикл начинается с включения, когда температура двигателя наименьшая:"
      peak: "Наибольшей температуры двигатель достигает в конце рабочего периода:"
      again: "Режим периодический, поэтому пауза заканчивается тем же состоянием, с которого начался цикл:"
    captions:
      cycle: Превышение температуры в течение одного цикла
    mistakes:
      from_cold: рассчитан первый цикл, из холодного состояния, вместо периодического режима
    subscripts: {on: р, off: п}
  en:
    title: A motor on intermittent duty
    statement: >-
      A hoist motor alternately runs for {{ t_on }}, with the losses {{ P }}, and rests for {{ t_off }}. Treat it as one
      body of heat capacity {{ C }}. Its thermal resistance to the surroundings is {{ R }} while it runs, and
      {{ R_off }} at rest, when the fan on its shaft stands still. After many cycles its temperature rise
      {{ Delta_theta.symbol }} above the surroundings is periodic.
    parts:
      a: >-
        Find the largest and the smallest temperature rise, {{ Delta_theta_max.symbol }} and
        {{ Delta_theta_min.symbol }}.
      b: What do they become if the pause is shortened to {{ t_off }}?
    steps:
      balance: "Part of the losses is stored in the motor, and the rest flows to the surroundings:"
      pause: "In the pause there are no losses, and the cooling is weaker because the fan has stopped:"
      start: "The cycle begins at switching on, when the motor is coolest:"
      peak: "The motor is hottest at the end of its run:"
      again: "The duty is periodic, so the pause ends in the state in which the cycle began:"
    captions:
      cycle: Temperature rise during one cycle
    mistakes:
      from_cold: the first cycle, from cold, is computed instead of the periodic state
