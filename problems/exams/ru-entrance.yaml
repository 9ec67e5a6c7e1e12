# An entrance test of nine short problems, as in Russia.
format: 1
language: ru
variants: 3
header:
  institution:
    sr: Назив факултета
    pl: Nazwa uczelni
    cs: Název fakulty
    ru: Название университета
    en: Name of the faculty
  course:
    sr: Термоенергетика и термотехника
    pl: Energetyka cieplna i technika cieplna
    cs: Tepelná energetika a tepelná technika
    ru: Теплоэнергетика и теплотехника
    en: Heat and power engineering
  title:
    sr: Пријемни испит за мастер студије
    pl: Egzamin wstępny na studia magisterskie
    cs: Přijímací zkouška do magisterského studia
    ru: Вступительное испытание в магистратуру
    en: Entrance exam for the master's programme
  student_number:
    sr: "Број пријаве:"
    pl: "Nr kandydata:"
    cs: "Číslo uchazeče:"
    ru: "№ экзаменационного листа:"
    en: "Candidate number:"
  minutes: 120
problems:
  - {problem: carnot-change, points: 1}
  - {problem: layered-wall, points: 1}
  - {problem: viscosity-scaling, points: 1}
  - {problem: economiser-scaling, points: 1}
  - {problem: fuel-equivalent, points: 1}
  - {problem: exchanger-coefficient, points: 1}
  - {problem: exchanger-effectiveness, points: 1}
  - {problem: wall-temperature, points: 1}
  - {problem: dew-point, points: 1}
