# Један испит. Штампање задатака и решења:
#   derive exam FILE --variants 3
format: 1
language: sr

# Сваки ред заглавља може да се изостави.
header:
  institution: Универзитет
  course: Пренос топлоте
  title: Писмени испит
  date: 2027-01-15
  minutes: 90

# Задатак је ознака из `derive list` или путања до ваше датотеке у односу на ову.
problems:
  - {problem: boiler-shower, points: 4}
  - {problem: radiation-shield, points: 2.5}
  # Свака варијанта добија један од ових задатака.
  - {one_of: [buried-cable, cable-insulation], points: 3.5}
