# Один экзамен. Печать билетов и решений:
#   derive exam FILE --variants 3
format: 1
language: ru

# Любую строку заголовка можно опустить.
header:
  institution: Университет
  course: Теплопередача
  title: Письменный экзамен
  date: 2027-01-15
  minutes: 90

# Задача задаётся именем из `derive list` или путём к вашему файлу относительно этого.
problems:
  - {problem: boiler-shower, points: 4}
  - {problem: radiation-shield, points: 2.5}
  # В каждый вариант попадает одна из этих задач.
  - {one_of: [buried-cable, cable-insulation], points: 3.5}
