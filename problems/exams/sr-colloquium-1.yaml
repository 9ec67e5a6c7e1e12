# A first colloquium, laid out as in Serbia.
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
    sr: Први колоквијум
    pl: Kolokwium pierwsze
    cs: První zápočtová písemka
    ru: Первый коллоквиум
    en: First colloquium
  minutes: 120
problems:
  - {problem: cube-node, points: 2.5}
  - {problem: boiler-shower, points: 3}
  - {problem: radiation-shield, points: 2.5}
  - {problem: cable-insulation, points: 3}
