# Jedna zkouška. Tisk zadání a řešení:
#   derive exam FILE --variants 3
format: 1
language: cs

# Každý řádek záhlaví lze vynechat.
header:
  institution: Univerzita
  course: Sdílení tepla
  title: Písemná zkouška
  date: 2027-01-15
  minutes: 90

# Úloha je identifikátor z `derive list`, nebo cesta k vlastnímu souboru vzhledem k tomuto.
problems:
  - {problem: boiler-shower, points: 4}
  - {problem: radiation-shield, points: 2.5}
  # Každá varianta dostane jednu z těchto úloh.
  - {one_of: [buried-cable, cable-insulation], points: 3.5}
