# Jeden egzamin. Wydruk arkuszy i rozwiązań:
#   derive exam FILE --variants 3
format: 1
language: pl

# Każdy wiersz nagłówka można pominąć.
header:
  institution: Politechnika
  course: Wymiana ciepła
  title: Egzamin pisemny
  date: 2027-01-15
  minutes: 90

# Zadanie to identyfikator z `derive list` albo ścieżka do własnego pliku, liczona od tego pliku.
problems:
  - {problem: boiler-shower, points: 4}
  - {problem: radiation-shield, points: 2.5}
  # Każdy wariant otrzymuje jedno z tych zadań.
  - {one_of: [buried-cable, cable-insulation], points: 3.5}
