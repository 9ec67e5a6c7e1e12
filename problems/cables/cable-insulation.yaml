# Reuses the laws of another problem. Each material brings three givens, and each case picks a material.
format: 1
extends: buried-cable
given:
  sigma_20: null
  alpha_20: null
  rho_soil: {value: 2.5 m*K/W, range: [0.8, 3], step: 0.1}
  theta_soil: {value: 10 degC, range: [5, 25], step: 5}
  insulation:
    options:
      pvc: {lambda_ins: 0.16 W/(m*K), theta_max: 70 degC, sigma: 4.61e7 S/m}
      xlpe: {lambda_ins: 0.28, theta_max: 90, sigma: 4.31e7}
cases:
  - {insulation: pvc}
  - {insulation: xlpe}
laws:
  electric: R_el = 1/(sigma*S)
mistakes:
  cold_copper: null
  no_insulation: {thermal: R_th = rho_soil/(2*pi)*ln(D_ref/D_s)}
reference:
  - set: {lambda_ins: 0.16 W/(m*K), sigma: 4.61e7 S/m, theta_max: 70 degC}
    expect: {I: 372.46 A}
  - set: {lambda_ins: 0.28 W/(m*K), sigma: 4.31e7 S/m, theta_max: 90 degC}
    expect: {I: 423.89 A}
text:
  sr:
    title: PVC или умрежени полиетилен
    statement: >-
      Бакарни проводник пресека {{ S }}, са изолацијом дебљине {{ d_ins }}, укопан је у тло специфичне топлотне
      отпорности {{ rho_soil }}. На цилиндру пречника {{ D_ref }} око кабла температура тла је {{ theta_soil }}.
      Израчунати највећу дозвољену једносмерну струју {{ I.symbol }} ако је изолација а) {{ insulation.a }}, топлотне
      проводности {{ lambda_ins.a }} и дозвољене температуре {{ theta_max.a }}, на којој је специфична електрична
      проводност бакра {{ sigma.a }}; б) {{ insulation.b }}, за који је {{ lambda_ins.b }}, {{ theta_max.b }} и
      {{ sigma.b }}.
    names:
      pvc: PVC
      xlpe: умрежени полиетилен
    mistakes:
      no_insulation: изостављен је топлотни отпор изолације
  pl:
    title: Polwinit czy polietylen usieciowany
    statement: >-
      Żyłę miedzianą o przekroju {{ S }} w izolacji o grubości {{ d_ins }} ułożono w gruncie o rezystywności cieplnej
      {{ rho_soil }}. Na powierzchni walca o średnicy {{ D_ref }} otaczającego kabel grunt ma temperaturę
      {{ theta_soil }}. Obliczyć największy dopuszczalny prąd stały {{ I.symbol }}, jeżeli izolacją jest a)
      {{ insulation.a }} o przewodności cieplnej {{ lambda_ins.a }} i temperaturze dopuszczalnej {{ theta_max.a }}, w
      której konduktywność miedzi wynosi {{ sigma.a }}; b) {{ insulation.b }}, dla którego {{ lambda_ins.b }},
      {{ theta_max.b }} i {{ sigma.b }}.
    names:
      pvc: polwinit
      xlpe: polietylen usieciowany
    mistakes:
      no_insulation: pominięto opór cieplny izolacji
    symbols: {sigma: '\gamma'}
  cs:
    title: PVC, nebo zesítěný polyethylen
    statement: >-
      Měděné jádro o průřezu {{ S }} s izolací o tloušťce {{ d_ins }} je uloženo v půdě s měrným tepelným odporem
      {{ rho_soil }}. Na válcové ploše o průměru {{ D_ref }} kolem kabelu má půda teplotu {{ theta_soil }}. Určete
      největší dovolený stejnosměrný proud {{ I.symbol }}, je-li izolací a) {{ insulation.a }} s tepelnou vodivostí
      {{ lambda_ins.a }} a dovolenou teplotou {{ theta_max.a }}, při níž má měď konduktivitu {{ sigma.a }}; b)
      {{ insulation.b }}, pro který je {{ lambda_ins.b }}, {{ theta_max.b }} a {{ sigma.b }}.
    names:
      pvc: PVC
      xlpe: zesítěný polyethylen
    mistakes:
      no_insulation: je vynechán tepelný odpor izolace
    symbols: {sigma: '\gamma'}
  ru:
    title: ПВХ или сшитый полиэтилен
    statement: >-
      Медная жила сечением {{ S }} с изоляцией толщиной {{ d_ins }} проложена в грунте с удельным термическим
      сопротивлением {{ rho_soil }}. На цилиндрической поверхности диаметром {{ D_ref }} вокруг кабеля температура
      грунта равна {{ theta_soil }}. Найти наибольший допустимый постоянный ток {{ I.symbol }}, если изоляцией служит
      а) {{ insulation.a }} с теплопроводностью {{ lambda_ins.a }} и допустимой температурой {{ theta_max.a }}, при
      которой удельная проводимость меди равна {{ sigma.a }}; б) {{ insulation.b }}, для которого {{ lambda_ins.b }},
      {{ theta_max.b }} и {{ sigma.b }}.
    names:
      pvc: поливинилхлорид
      xlpe: сшитый полиэтилен
    mistakes:
      no_insulation: не учтено термическое сопротивление изоляции
    symbols: {sigma: '\gamma'}
  en:
    title: PVC or cross-linked polyethylene
    statement: >-
      A copper core of cross-section {{ S }} with insulation of thickness {{ d_ins }} is buried in soil of thermal
      resistivity {{ rho_soil }}. On a cylinder of diameter {{ D_ref }} around the cable the soil has the temperature
      {{ theta_soil }}. Find the largest permissible direct current {{ I.symbol }} for insulation of a)
      {{ insulation.a }}, with the thermal conductivity {{ lambda_ins.a }} and the permissible temperature
      {{ theta_max.a }}, at which copper has the conductivity {{ sigma.a }}; b) {{ insulation.b }}, with
      {{ lambda_ins.b }}, {{ theta_max.b }} and {{ sigma.b }}.
    names:
      pvc: PVC
      xlpe: cross-linked polyethylene
    mistakes:
      no_insulation: the thermal resistance of the insulation is left out
