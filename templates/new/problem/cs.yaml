# Jedna úloha. Zobrazení řešení a kontrola:
#   derive solve FILE
#   derive check FILE
format: 1

# Zadané veličiny. Každá varianta losuje z `choose` nebo `range`; číslo bez jednotky přebírá jednotku z `value`.
given:
  d: {value: 25 cm, choose: [12, 25, 38, 51]}
  lambda: 0.8 W/(m*K)
  S: {value: 12 m^2, range: [8, 20], step: 0.5}
  theta_1: 18 degC
  theta_2: {value: -5 degC, range: [-15, 5], step: 1}

# Neznámé, každá s jednotkou, ve které se vytiskne.
unknown:
  R: K/W
  P: W

# Jedna rovnice na každou neznámou, v libovolném pořadí a tvaru.
laws:
  resistance: R = d/(lambda*S)
  flow: theta_1 - theta_2 = R*P

find: [P]

# Čísla, která tyto podmínky nesplní, se losují znovu.
require:
  - 200 W < P < 3000 W

# {{ d }} vloží veličinu s hodnotou, {{ P.symbol }} jen její značku. Vzorce se píší mezi znaky $.
text:
  cs:
    title: Vedení tepla stěnou
    statement: >-
      Stěna má tloušťku {{ d }}, plochu {{ S }} a součinitel tepelné vodivosti {{ lambda }}.
      Teploty jejích povrchů jsou {{ theta_1 }} a {{ theta_2 }}.
      Určete tepelný tok {{ P.symbol }} stěnou v ustáleném stavu.
    steps:
      resistance: 'Tepelný odpor rovinné stěny je:'
      flow: 'Rozdíl teplot vyvolává tepelný tok tímto odporem:'
