# Jedno zadanie. Wyświetlenie rozwiązania i sprawdzenie:
#   derive solve FILE
#   derive check FILE
format: 1

# Dane. Każdy wariant losuje z `choose` lub `range`; liczba bez jednostki przyjmuje jednostkę z `value`.
given:
  d: {value: 25 cm, choose: [12, 25, 38, 51]}
  lambda: 0.8 W/(m*K)
  S: {value: 12 m^2, range: [8, 20], step: 0.5}
  theta_1: 18 degC
  theta_2: {value: -5 degC, range: [-15, 5], step: 1}

# Niewiadome, każda z jednostką, w której zostanie podana.
unknown:
  R: K/W
  P: W

# Po jednym równaniu na każdą niewiadomą, w dowolnej kolejności i postaci.
laws:
  resistance: R = d/(lambda*S)
  flow: theta_1 - theta_2 = R*P

find: [P]

# Liczby, które nie spełniają tych warunków, są losowane ponownie.
require:
  - 200 W < P < 3000 W

# {{ d }} wstawia wielkość z wartością, a {{ P.symbol }} sam symbol. Wzory zapisuje się między znakami $.
text:
  pl:
    title: Przewodzenie ciepła przez ścianę
    statement: >-
      Ściana ma grubość {{ d }}, pole powierzchni {{ S }} i współczynnik przewodzenia ciepła {{ lambda }}.
      Temperatury jej powierzchni wynoszą {{ theta_1 }} i {{ theta_2 }}.
      Obliczyć strumień ciepła {{ P.symbol }} płynący przez ścianę w stanie ustalonym.
    steps:
      resistance: 'Opór cieplny ściany płaskiej wynosi:'
      flow: 'Różnica temperatur wymusza przepływ ciepła przez ten opór:'
