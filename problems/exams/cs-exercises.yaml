# An exercise sheet whose keys are derivations, as in Czechia.
format: 1
language: cs
variants: 3
header:
  institution:
    sr: Назив факултета
    pl: Nazwa uczelni
    cs: Název fakulty
    ru: Название университета
    en: Name of the faculty
  course:
    sr: Електротермија
    pl: Elektrotermia
    cs: Elektrické teplo
    ru: Электротермия
    en: Electroheat
  title:
    sr: Рачунске вежбе
    pl: Ćwiczenia rachunkowe
    cs: Početní cvičení
    ru: Практическое занятие
    en: Exercises
  minutes: 90
problems:
  - {problem: heating-season, points: 3}
  - {problem: furnace-wall, points: 3}
  - {problem: electrode-heater, points: 4}
