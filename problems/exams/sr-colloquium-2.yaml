# A second colloquium, with one theory question.
format: 1
language: sr
variants: 3
header:
  institution:
    sr: Назив факултета
    pl: Nazwa uczelni
    cs: Název fakulty
    ru: Название университета
    en: Name of the faculty
  department:
    sr: Назив катедре
    pl: Nazwa katedry
    cs: Název katedry
    ru: Название кафедры
    en: Name of the department
  course:
    sr: Термички процеси у електроенергетици
    pl: Procesy cieplne w elektroenergetyce
    cs: Tepelné děje v elektroenergetice
    ru: Тепловые процессы в электроэнергетике
    en: Thermal processes in power engineering
  title:
    sr: Други колоквијум
    pl: Kolokwium drugie
    cs: Druhá zápočtová písemka
    ru: Второй коллоквиум
    en: Second colloquium
  minutes: 120
problems:
  - {problem: peltier-heat-pump, points: 3}
  - {problem: storage-heater, points: 3}
  - {problem: wire-heating, points: 2.5}
  - {problem: welding-arc-stability, points: 2.5}
