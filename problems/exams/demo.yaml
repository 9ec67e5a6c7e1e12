# A short exam to try derive with.
format: 1
language: en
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
    sr: Пренос топлоте
    pl: Wymiana ciepła
    cs: Přenos tepla
    ru: Теплопередача
    en: Heat transfer
  title:
    sr: Писмени испит
    pl: Egzamin pisemny
    cs: Písemná zkouška
    ru: Письменный экзамен
    en: Written exam
  date: 2027-01-15
  minutes: 120
problems:
  - {problem: buried-cable, points: 3}
  - {problem: radiation-shield, points: 2.5}
  - {problem: boiler-shower, points: 2.5}
  - {problem: exchanger-coefficient, points: 2}
