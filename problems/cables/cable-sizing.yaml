# Two nonlinear systems, each solved numerically, and a verdict that follows from the numbers.
format: 1
given:
  I: {value: 300 A, range: [200, 400], step: 20}
  d_ins: {value: 1 mm, range: [1, 2], step: 0.5}
  lambda_ins: 0.16 W/(m*K)
  rho_soil: {value: 2.5 m*K/W, range: [1, 3], step: 0.5}
  D_ref: 1000 mm
  sigma_20: 56e6 S/m
  alpha_20: 4.29e-3 1/K
  theta_max: 70 degC
  theta_soil: {value: 20 degC, range: [15, 25], step: 5}
  theta_air: {value: 40 degC, range: [20, 40], step: 5}
  alpha_air: {value: 7 W/(m^2*K), range: [7, 13], step: 2}
  q_sun: {value: 700 W/m^2, range: [300, 700], step: 100}
  epsilon: 0.8
unknown:
  rho: ohm*m
  D_soil: {unit: mm, min: 1, max: 100}
  p_soil: W/m
  R_soil: m*K/W
  S_soil: mm^2
  D_air: {unit: mm, min: 1, max: 100}
  p_air: W/m
  theta_s: degC
  S_air: mm^2
laws:
  resistivity: rho = (1 + alpha_20*(theta_max - 20 degC))/sigma_20
  joule_soil: p_soil = 4*rho*I^2/(pi*D_soil^2)
  layers: >-
    R_soil = ln((D_soil + 2*d_ins)/D_soil)/(2*pi*lambda_ins) + rho_soil/(2*pi)*ln(D_ref/(D_soil + 2*d_ins))
  in_soil: p_soil*R_soil = theta_max - theta_soil
  section_soil: S_soil = pi*D_soil^2/4
  joule_air: p_air = 4*rho*I^2/(pi*D_air^2)
  surface: theta_s = theta_max - p_air*ln((D_air + 2*d_ins)/D_air)/(2*pi*lambda_ins)
  in_air: >-
    p_air/(pi*(D_air + 2*d_ins)) + epsilon*q_sun/2
    = alpha_air*(theta_s - theta_air) + epsilon*sigma_SB*(theta_s^4 - theta_air^4)
  section_air: S_air = pi*D_air^2/4
verdicts:
  cheaper: {soil: S_soil < S_air, air: otherwise}
find: [S_soil, S_air, cheaper]
require:
  - S_air < 400 mm^2
  - abs(S_air - S_soil) > S_soil/20
points: {rho: 1, D_soil: 2, S_soil: 1, D_air: 4, S_air: 1, cheaper: 1}
reference:
  - expect: {S_soil: 76.086 mm^2, S_air: 269.71 mm^2}
text:
  sr:
    title: Кабл у тлу или у ваздуху
    statement: >-
      Округли бакарни проводник (на 20 °C је {{ sigma_20 }} и {{ alpha_20 }}) треба да води једносмерну струју {{ I }}.
      Његова изолација има дебљину {{ d_ins }} и топлотну проводност {{ lambda_ins }} и сме да достигне {{ theta_max }}.
      Израчунати пресек {{ S_soil.symbol }} потребан у тлу специфичне топлотне отпорности {{ rho_soil }}, чија је
      температура на цилиндру пречника {{ D_ref }} једнака {{ theta_soil }}. Израчунати и пресек {{ S_air.symbol }}
      потребан у мирном ваздуху температуре {{ theta_air }}, уз коефицијент преласка топлоте струјањем {{ alpha_air }} и
      сунчево зрачење {{ q_sun }} на половини обима; коефицијент сивоће површи, који важи и за сунчево зрачење, износи
      {{ epsilon }}, а {{ sigma_SB }}. Који начин полагања захтева мање бакра?
    steps:
      resistivity: >-
        При најмањем пресеку проводник је на дозвољеној температури, на којој је његова специфична отпорност:
      joule_soil: "Подужна снага губитака укопаног проводника пречника {{ D_soil.symbol }} је:"
      layers: "Она се проводи редом кроз изолацију и тло:"
      in_soil: "Пад температуре на њима сме да буде једнак целом дозвољеном порасту:"
      section_soil: "У тлу је, дакле, потребан пресек:"
      joule_air: "У ваздуху су губици проводника пречника {{ D_air.symbol }}:"
      surface: "Површ је хладнија од проводника за пад температуре на изолацији:"
      in_air: "По јединици површине, Џулови губици и апсорбовано сунчево зрачење одводе се струјањем и зрачењем:"
      section_air: "У ваздуху је потребан пресек:"
    verdicts:
      cheaper:
        soil: За полагање у тло потребно је мање бакра.
        air: За полагање у ваздуху потребно је мање бакра.
    subscripts: {ins: iz, soil: z, max: doz, air: v, sun: s, s: p}
  pl:
    title: Kabel w ziemi czy w powietrzu
    statement: >-
      Okrągła żyła miedziana (w temperaturze 20 °C {{ sigma_20 }} i {{ alpha_20 }}) ma przewodzić prąd stały {{ I }}.
      Jej izolacja ma grubość {{ d_ins }} i przewodność cieplną {{ lambda_ins }} i może osiągnąć {{ theta_max }}.
      Obliczyć przekrój {{ S_soil.symbol }} potrzebny w gruncie o rezystywności cieplnej {{ rho_soil }}, który na
      powierzchni walca o średnicy {{ D_ref }} ma temperaturę {{ theta_soil }}. Obliczyć także przekrój
      {{ S_air.symbol }} potrzebny w nieruchomym powietrzu o temperaturze {{ theta_air }}, przy współczynniku
      przejmowania ciepła {{ alpha_air }} i nasłonecznieniu {{ q_sun }} połowy obwodu; emisyjność powierzchni, także
      dla promieniowania słonecznego, wynosi {{ epsilon }}, a {{ sigma_SB }}. Który sposób ułożenia wymaga mniej
      miedzi?
    steps:
      resistivity: "Przy najmniejszym przekroju żyła ma temperaturę dopuszczalną, w której jej rezystywność wynosi:"
      joule_soil: "Ułożona w ziemi żyła o średnicy {{ D_soil.symbol }} wydziela na jednostkę długości moc:"
      layers: "Jest ona przewodzona kolejno przez izolację i grunt:"
      in_soil: "Spadek temperatury na nich może być równy całemu dopuszczalnemu przyrostowi:"
      section_soil: "W gruncie potrzebny jest zatem przekrój:"
      joule_air: "W powietrzu żyła o średnicy {{ D_air.symbol }} wydziela:"
      surface: "Powierzchnia jest chłodniejsza od żyły o spadek temperatury na izolacji:"
      in_air: >-
        Ciepło Joule’a i pochłonięte promieniowanie słoneczne są oddawane przez konwekcję i promieniowanie; bilans dla
        jednostki powierzchni ma postać:
      section_air: "W powietrzu potrzebny jest przekrój:"
    verdicts:
      cheaper:
        soil: Mniej miedzi wymaga ułożenie w ziemi.
        air: Mniej miedzi wymaga ułożenie w powietrzu.
    subscripts: {ins: iz, soil: gr, max: dop, ref: odn, air: p, sun: sł, s: pow}
  cs:
    title: Kabel v zemi, nebo na vzduchu
    statement: >-
      Kruhové měděné jádro (při 20 °C je {{ sigma_20 }} a {{ alpha_20 }}) má vést stejnosměrný proud {{ I }}. Jeho
      izolace má tloušťku {{ d_ins }} a tepelnou vodivost {{ lambda_ins }} a smí dosáhnout {{ theta_max }}. Určete
      průřez {{ S_soil.symbol }} potřebný v půdě s měrným tepelným odporem {{ rho_soil }}, která má na válcové ploše o
      průměru {{ D_ref }} teplotu {{ theta_soil }}. Určete také průřez {{ S_air.symbol }} potřebný v klidném vzduchu o
      teplotě {{ theta_air }} při součiniteli přestupu tepla {{ alpha_air }} a slunečním záření o intenzitě {{ q_sun }}
      dopadajícím na polovinu obvodu; emisivita povrchu, i pro sluneční záření, je {{ epsilon }};
      Stefanova–Boltzmannova konstanta je {{ sigma_SB }}. Který způsob uložení vyžaduje méně mědi?
    steps:
      resistivity: "Při nejmenším průřezu má jádro dovolenou teplotu, při níž je jeho rezistivita:"
      joule_soil: "Jádro o průměru {{ D_soil.symbol }} uložené v zemi vyvíjí na jednotku délky výkon:"
      layers: "Ten se vede postupně izolací a půdou:"
      in_soil: "Teplotní spád na nich se smí rovnat celému dovolenému oteplení:"
      section_soil: "V zemi je tedy třeba průřez:"
      joule_air: "Na vzduchu vyvíjí jádro o průměru {{ D_air.symbol }} výkon:"
      surface: "Povrch je chladnější než jádro o teplotní spád na izolaci:"
      in_air: "Jouleovo teplo i pohlcené sluneční záření se odvádějí prouděním a sáláním; pro jednotku povrchu platí:"
      section_air: "Na vzduchu je třeba průřez:"
    verdicts:
      cheaper:
        soil: Méně mědi vyžaduje uložení v zemi.
        air: Méně mědi vyžaduje uložení na vzduchu.
    subscripts: {ins: iz, soil: z, max: dov, air: vz, sun: sl, s: p}
  ru:
    title: Кабель в грунте или в воздухе
    statement: >-
      Круглая медная жила (при 20 °C {{ sigma_20 }} и {{ alpha_20 }}) должна пропускать постоянный ток {{ I }}. Её
      изоляция толщиной {{ d_ins }} с теплопроводностью {{ lambda_ins }} допускает нагрев до {{ theta_max }}. Найти
      сечение {{ S_soil.symbol }}, необходимое в грунте с удельным термическим сопротивлением {{ rho_soil }},
      температура которого на цилиндрической поверхности диаметром {{ D_ref }} равна {{ theta_soil }}. Найти также
      сечение {{ S_air.symbol }}, необходимое в неподвижном воздухе с температурой {{ theta_air }} при коэффициенте
      конвективной теплоотдачи {{ alpha_air }} и солнечном облучении {{ q_sun }} половины периметра; степень черноты
      поверхности, в том числе для солнечного излучения, равна {{ epsilon }}, а {{ sigma_SB }}. Какой способ прокладки
      требует меньше меди?
    steps:
      resistivity: >-
        При наименьшем сечении жила нагрета до допустимой температуры, при которой её удельное сопротивление равно:
      joule_soil: "Проложенная в грунте жила диаметром {{ D_soil.symbol }} выделяет на единице длины мощность:"
      layers: "Она проходит последовательно через изоляцию и грунт:"
      in_soil: "Перепад температуры на них может быть равен всему допустимому превышению:"
      section_soil: "Итак, в грунте требуется сечение:"
      joule_air: "В воздухе жила диаметром {{ D_air.symbol }} выделяет:"
      surface: "Поверхность холоднее жилы на перепад температуры в изоляции:"
      in_air: >-
        В расчёте на единицу поверхности джоулева теплота и поглощённое солнечное излучение отводятся конвекцией и
        излучением:
      section_air: "В воздухе требуется сечение:"
    verdicts:
      cheaper:
        soil: При прокладке в грунте нужно меньше меди.
        air: При прокладке в воздухе нужно меньше меди.
    subscripts: {ins: из, soil: гр, max: доп, ref: уд, air: в, sun: с, s: п}
  en:
    title: A cable in soil or in air
    statement: >-
      A round copper core (at 20 °C {{ sigma_20 }} and {{ alpha_20 }}) is to carry the direct current {{ I }}. Its
      insulation has the thickness {{ d_ins }} and the thermal conductivity {{ lambda_ins }}, and may reach
      {{ theta_max }}. Find the cross-section {{ S_soil.symbol }} that it needs in soil of thermal resistivity
      {{ rho_soil }}, which is at {{ theta_soil }} on a cylinder of diameter {{ D_ref }}. Find also the cross-section
      {{ S_air.symbol }} that it needs in still air at {{ theta_air }}, with the convection coefficient {{ alpha_air }}
      and with sunlight of {{ q_sun }} on half of its perimeter; the surface has the emissivity {{ epsilon }}, equal to
      its solar absorptivity. Take {{ sigma_SB }}. Which installation method needs less copper?
    steps:
      resistivity: >-
        With the smallest cross-section the core is at the permissible temperature, where its resistivity is:
      joule_soil: "A buried core of diameter {{ D_soil.symbol }} generates, per unit length, the Joule heat:"
      layers: "Insulation and soil conduct it in series:"
      in_soil: "The temperature drop across them may equal the whole permissible temperature rise:"
      section_soil: "In soil the cross-section is therefore:"
      joule_air: "In air, a core of diameter {{ D_air.symbol }} generates:"
      surface: "The surface is cooler than the core by the drop across the insulation:"
      in_air: "Per unit surface area, the Joule heat and the absorbed sunlight leave by convection and radiation:"
      section_air: "In air the cross-section is:"
    verdicts:
      cheaper:
        soil: The buried cable needs less copper.
        air: The cable in air needs less copper.
