# A final exam, with calculus and figures.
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
    sr: Писмени испит
    pl: Egzamin pisemny
    cs: Písemná zkouška
    ru: Письменный экзамен
    en: Written exam
  minutes: 180
problems:
  - {problem: short-circuit-temperature, points: 2}
  - {problem: hot-plate-power, points: 2}
  - {problem: timber-drying, points: 2}
  - {problem: arc-circuit, points: 2}
  - {problem: induction-or-direct, points: 2}
