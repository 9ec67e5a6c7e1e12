# A colloquium of two problems, as in Poland.
format: 1
language: pl
variants: 3
header:
  institution:
    sr: Назив факултета
    pl: Nazwa uczelni
    cs: Název fakulty
    ru: Название университета
    en: Name of the faculty
  course:
    sr: Пренос топлоте у електричним уређајима
    pl: Wymiana ciepła w urządzeniach elektrycznych
    cs: Přenos tepla v elektrických zařízeních
    ru: Теплообмен в электрических аппаратах
    en: Heat transfer in electrical equipment
  title:
    sr: Колоквијум
    pl: Kolokwium
    cs: Zápočtová písemka
    ru: Коллоквиум
    en: Colloquium
  minutes: 90
problems:
  - {problem: duct-convection, points: 5}
  - {problem: insulated-wire, points: 5}
