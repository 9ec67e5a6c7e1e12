# Two nonlinear systems, each solved numerically, and a verdict that follows from the numbers.
format: 1
given:
  I: {value: 300 A, range: [200, 400], step: 20}
  d_ins: {value: 1 mm, range: [1, 2], step: 0.5}
  lambda_ins: 0.16 W/(m*K)
  rho_soil: {value: 2.5 m*K/W, range: [1, 3], step: 0.5}
  D_ref: 1000 mm
  sigma_20: {value: 56e6 S/m, symbol: '\gamma_{20}'}
  alpha_20: {value: 4.29e-3 1/K, symbol: '\beta_{20}'}
  theta_max: 70 degC
  theta_soil: {value: 20 degC, range: [15, 25], step: 5}
  theta_air: {value: 40 degC, range: [20, 40], step: 5}
  alpha_air: {value: 7 W/(m^2*K), range: [7, 13], step: 2}
  q_sun: {value: 700 W/m^2, range: [300, 700], step: 100}
  epsilon: 0.8
unknown:
  gamma: S/m
  D_soil: {unit: mm, min: 1, max: 100}
  p_soil: W/m
  R_soil: m*K/W
  S_soil: {unit: mm^2, tolerance: 3 %}
  D_air: {unit: mm, min: 1, max: 100}
  p_air: W/m
  O: m
  theta_s: degC
  S_air: {unit: mm^2, tolerance: 3 %}
laws:
  conductivity: gamma = sigma_20/(1 + alpha_20*(theta_max - 20 degC))
  section_soil: S_soil = pi*D_soil^2/4
  joule_soil: p_soil = I^2/(gamma*S_soil)
  layers: >-
    R_soil = ln((D_soil + 2*d_ins)/D_soil)/(2*pi*lambda_ins) + rho_soil/(2*pi)*ln(D_ref/(D_soil + 2*d_ins))
  in_soil: p_soil*R_soil = theta_max - theta_soil
  section_air: S_air = pi*D_air^2/4
  joule_air: p_air = I^2/(gamma*S_air)
  perimeter: O = pi*(D_air + 2*d_ins)
  surface: theta_max - theta_s = p_air*ln((D_air + 2*d_ins)/D_air)/(2*pi*lambda_ins)
  in_air: >-
    p_air + epsilon*q_sun*O/2 = alpha_air*O*(theta_s - theta_air) + epsilon*sigma_SB*O*(theta_s^4 - theta_air^4)
verdicts:
  cheaper: {soil: S_soil < S_air, air: otherwise}
parts:
  a: {set_up: [conductivity, section_soil, joule_soil, layers, in_soil], find: [S_soil]}
  b: {set_up: [section_air, joule_air, perimeter, surface, in_air], find: [S_air]}
  c: {find: [cheaper]}
require:
  - S_air < 400 mm^2
  - abs(S_air - S_soil) > S_soil/20
points: {law.conductivity: 1, law.section_soil: 0, law.joule_soil: 0, law.layers: 1, law.in_soil: 1, S_soil: 1,
  law.section_air: 0, law.joule_air: 0, law.perimeter: 0, law.surface: 1, law.in_air: 3, S_air: 1, cheaper: 1}
mistakes:
  cold_copper: {conductivity: gamma = sigma_20}
  no_sun:
    in_air: p_air = alpha_air*O*(theta_s - theta_air) + epsilon*sigma_SB*O*(theta_s^4 - theta_air^4)
reference:
  - expect: {S_soil: 76.086 mm^2, S_air: 269.71 mm^2}
text:
  sr:
    title: Кабл у тлу или у ваздуху
    statement: >-
      Округли бакарни проводник (на 20 °C специфична електрична проводност је {{ sigma_20 }}, а температурни коефицијент
      отпорности {{ alpha_20 }}) треба да води једносмерну струју {{ I }}. Његова изолација има дебљину {{ d_ins }} и
      топлотну проводност {{ lambda_ins }} и сме да достигне {{ theta_max }}.
    parts:
      a: >-
        Кабл је положен у тло специфичне топлотне отпорности {{ rho_soil }}, чија је температура на цилиндру пречника
        {{ D_ref }} једнака {{ theta_soil }}. Поставити једначине за потребан пресек {{ S_soil.symbol }} и решити их
        итеративно.
      b: >-
        Кабл је у мирном ваздуху температуре {{ theta_air }}, уз коефицијент преласка топлоте струјањем {{ alpha_air }}
        и сунчево зрачење {{ q_sun }} на половини обима. Коефицијент сивоће површи, који важи и за сунчево зрачење,
        износи {{ epsilon }}, а {{ sigma_SB }}. Околина зрачи на температури ваздуха. Поставити једначине за потребан
        пресек {{ S_air.symbol }} и решити их итеративно.
      c: Који начин полагања захтева мање бакра?
    steps:
      conductivity: >-
        При најмањем пресеку проводник је на дозвољеној температури, на којој је његова специфична електрична
        проводност:
      section_soil: "Укопани проводник непознатог пречника {{ D_soil.symbol }} има пресек:"
      joule_soil: "Подужна снага Џулових губитака у њему је:"
      layers: "Топлота се проводи редом кроз изолацију и тло, чији је укупни подужни топлотни отпор:"
      in_soil: "Пад температуре на њима сме да буде једнак целом дозвољеном порасту:"
      section_air: "Проводник у ваздуху, пречника {{ D_air.symbol }}, има пресек:"
      joule_air: "Његови подужни губици су:"
      perimeter: "Топлота се са околином размењује по спољашњем обиму изолације:"
      surface: "Температура површи {{ theta_s.symbol }} нижа је од температуре проводника за пад на изолацији:"
      in_air: "Џулови губици и сунчево зрачење апсорбовано на половини обима одводе се струјањем и зрачењем:"
    verdicts:
      cheaper:
        soil: За полагање у тло потребно је мање бакра.
        air: За полагање у ваздуху потребно је мање бакра.
    subscripts: {ins: iz, soil: z, max: doz, air: v, sun: sun, s: pov}
    mistakes:
      cold_copper: проводност бакра узета је на 20 °C
      no_sun: изостављено је сунчево зрачење
  pl:
    title: Kabel w ziemi czy w powietrzu
    statement: >-
      Okrągła żyła miedziana (w temperaturze 20 °C konduktywność {{ sigma_20 }}, temperaturowy współczynnik rezystancji
      {{ alpha_20 }}) ma przewodzić prąd stały {{ I }}. Jej izolacja ma grubość {{ d_ins }} i przewodność cieplną
      {{ lambda_ins }} i może osiągnąć {{ theta_max }}.
    parts:
      a: >-
        Kabel ułożono w gruncie o rezystywności cieplnej {{ rho_soil }}, który na powierzchni walca o średnicy
        {{ D_ref }} ma temperaturę {{ theta_soil }}. Zapisać równania na wymagany przekrój {{ S_soil.symbol }} i
        rozwiązać je iteracyjnie.
      b: >-
        Kabel znajduje się w nieruchomym powietrzu o temperaturze {{ theta_air }}, przy współczynniku przejmowania
        ciepła {{ alpha_air }} i nasłonecznieniu {{ q_sun }} połowy obwodu. Emisyjność powierzchni, także dla
        promieniowania słonecznego, wynosi {{ epsilon }}, a {{ sigma_SB }}. Otoczenie promieniuje jak ciało o
        temperaturze powietrza. Zapisać równania na wymagany przekrój {{ S_air.symbol }} i rozwiązać je iteracyjnie.
      c: Który sposób ułożenia wymaga mniej miedzi?
    steps:
      conductivity: "Przy najmniejszym przekroju żyła ma temperaturę dopuszczalną, w której jej konduktywność wynosi:"
      section_soil: "Ułożona w ziemi żyła o nieznanej średnicy {{ D_soil.symbol }} ma przekrój:"
      joule_soil: "Na jednostkę długości wydziela się w niej moc:"
      layers: "Ciepło jest przewodzone kolejno przez izolację i grunt, o łącznym jednostkowym oporze cieplnym:"
      in_soil: "Spadek temperatury na nich może być równy całemu dopuszczalnemu przyrostowi:"
      section_air: "Żyła w powietrzu, o średnicy {{ D_air.symbol }}, ma przekrój:"
      joule_air: "Jej straty na jednostkę długości wynoszą:"
      perimeter: "Ciepło jest wymieniane z otoczeniem na zewnętrznym obwodzie izolacji:"
      surface: "Temperatura powierzchni {{ theta_s.symbol }} jest niższa od temperatury żyły o spadek na izolacji:"
      in_air: >-
        Ciepło Joule’a i promieniowanie słoneczne pochłonięte na połowie obwodu są oddawane przez konwekcję i
        promieniowanie:
    verdicts:
      cheaper:
        soil: Mniej miedzi wymaga ułożenie w ziemi.
        air: Mniej miedzi wymaga ułożenie w powietrzu.
    subscripts: {ins: iz, soil: gr, max: dop, ref: odn, air: pow, sun: sł, s: zewn}
    mistakes:
      cold_copper: konduktywność miedzi przyjęto dla 20 °C
      no_sun: pominięto promieniowanie słoneczne
  cs:
    title: Kabel v zemi, nebo na vzduchu
    statement: >-
      Kruhové měděné jádro (při 20 °C konduktivita {{ sigma_20 }}, teplotní součinitel odporu {{ alpha_20 }}) má vést
      stejnosměrný proud {{ I }}. Jeho izolace má tloušťku {{ d_ins }} a tepelnou vodivost {{ lambda_ins }} a smí
      dosáhnout {{ theta_max }}.
    parts:
      a: >-
        Kabel je uložen v půdě s měrným tepelným odporem {{ rho_soil }}, která má na válcové ploše o průměru {{ D_ref }}
        teplotu {{ theta_soil }}. Sestavte rovnice pro potřebný průřez {{ S_soil.symbol }} a vyřešte je iteračně.
      b: >-
        Kabel je veden v klidném vzduchu o teplotě {{ theta_air }} při součiniteli přestupu tepla {{ alpha_air }} a na
        polovinu jeho obvodu dopadá sluneční záření o intenzitě {{ q_sun }}. Emisivita povrchu, i pro sluneční záření,
        je {{ epsilon }}; Stefanova–Boltzmannova konstanta je {{ sigma_SB }}. Okolí sálá jako těleso o teplotě vzduchu.
        Sestavte rovnice pro potřebný průřez {{ S_air.symbol }} a vyřešte je iteračně.
      c: Který způsob uložení vyžaduje méně mědi?
    steps:
      conductivity: "Při nejmenším průřezu má jádro dovolenou teplotu, při níž je jeho konduktivita:"
      section_soil: "Jádro o neznámém průměru {{ D_soil.symbol }} uložené v zemi má průřez:"
      joule_soil: "Na jednotku délky se v něm vyvíjí výkon:"
      layers: "Teplo se vede postupně izolací a půdou, jejichž celkový tepelný odpor na jednotku délky je:"
      in_soil: "Teplotní spád na nich se smí rovnat celému dovolenému oteplení:"
      section_air: "Jádro na vzduchu, o průměru {{ D_air.symbol }}, má průřez:"
      joule_air: "Jeho ztráty na jednotku délky jsou:"
      perimeter: "Teplo se s okolím vyměňuje na vnějším obvodu izolace:"
      surface: "Teplota povrchu {{ theta_s.symbol }} je nižší než teplota jádra o spád na izolaci:"
      in_air: "Jouleovo teplo i sluneční záření pohlcené polovinou obvodu se odvádějí prouděním a sáláním:"
    verdicts:
      cheaper:
        soil: Méně mědi vyžaduje uložení v zemi.
        air: Méně mědi vyžaduje uložení na vzduchu.
    subscripts: {ins: iz, soil: z, max: dov, air: vz, sun: sl, s: p}
    mistakes:
      cold_copper: konduktivita mědi je uvažována při 20 °C
      no_sun: je vynecháno sluneční záření
    symbols: {O: o}
  ru:
    title: Кабель в грунте или в воздухе
    statement: >-
      Круглая медная жила (при 20 °C удельная проводимость {{ sigma_20 }}, температурный коэффициент сопротивления
      {{ alpha_20 }}) должна пропускать постоянный ток {{ I }}. Её изоляция толщиной {{ d_ins }} с теплопроводностью
      {{ lambda_ins }} допускает нагрев до {{ theta_max }}.
    parts:
      a: >-
        Кабель проложен в грунте с удельным термическим сопротивлением {{ rho_soil }}; температура грунта на
        цилиндрической поверхности диаметром {{ D_ref }} равна {{ theta_soil }}. Составить уравнения для необходимого
        сечения {{ S_soil.symbol }} и решить их методом последовательных приближений.
      b: >-
        Кабель проложен в неподвижном воздухе с температурой {{ theta_air }} при коэффициенте конвективной теплоотдачи
        {{ alpha_air }}; на половину его периметра падает солнечное излучение с плотностью потока {{ q_sun }}. Степень
        черноты поверхности, в том числе для солнечного излучения, равна {{ epsilon }}, а {{ sigma_SB }}. Окружающие
        тела излучают при температуре воздуха. Составить уравнения для необходимого сечения {{ S_air.symbol }} и решить
        их тем же методом.
      c: Какой способ прокладки требует меньше меди?
    steps:
      conductivity: >-
        При наименьшем сечении жила нагрета до допустимой температуры, при которой её удельная проводимость равна:
      section_soil: "Проложенная в грунте жила неизвестного диаметра {{ D_soil.symbol }} имеет сечение:"
      joule_soil: "На единице её длины выделяется мощность:"
      layers: "Теплота проходит через изоляцию и грунт, суммарное линейное термическое сопротивление которых равно:"
      in_soil: "Перепад температуры на них может быть равен всему допустимому превышению:"
      section_air: "Жила в воздухе, диаметром {{ D_air.symbol }}, имеет сечение:"
      joule_air: "Потери на единице её длины равны:"
      perimeter: "Теплообмен с окружающей средой идёт по наружному периметру изоляции:"
      surface: "Температура поверхности {{ theta_s.symbol }} ниже температуры жилы на перепад в изоляции:"
      in_air: >-
        Джоулева теплота и солнечное излучение, поглощённое половиной периметра, отводятся конвекцией и излучением:
    verdicts:
      cheaper:
        soil: При прокладке в грунте нужно меньше меди.
        air: При прокладке в воздухе нужно меньше меди.
    subscripts: {ins: из, soil: гр, max: доп, ref: уд, air: в, sun: с, s: п}
    mistakes:
      cold_copper: проводимость меди взята при 20 °C
      no_sun: не учтено солнечное излучение
    symbols: {O: '\Pi', d_ins: '\delta_{\text{из}}'}
  en:
    title: A cable in soil or in air
    statement: >-
      A round copper core (at 20 °C its conductivity is {{ sigma_20 }} and its temperature coefficient of resistance
      {{ alpha_20 }}) is to carry the direct current {{ I }}. Its insulation has the thickness {{ d_ins }} and the
      thermal conductivity {{ lambda_ins }}, and may reach {{ theta_max }}.
    parts:
      a: >-
        The cable lies in soil of thermal resistivity {{ rho_soil }}, which is at {{ theta_soil }} on a cylinder of
        diameter {{ D_ref }}. Set up the equations for the required cross-section {{ S_soil.symbol }}, and solve them by
        iteration.
      b: >-
        The cable hangs in still air at {{ theta_air }}, with the convection coefficient {{ alpha_air }} and with
        sunlight of {{ q_sun }} on half of its perimeter. Its surface has the emissivity {{ epsilon }}, equal to its
        solar absorptivity; take {{ sigma_SB }}. The surroundings radiate at the temperature of the air. Set up the
        equations for the required cross-section {{ S_air.symbol }}, and solve them by iteration.
      c: Which installation method needs less copper?
    steps:
      conductivity: >-
        With the smallest cross-section the core is at the permissible temperature, where its conductivity is:
      section_soil: "A buried core of the unknown diameter {{ D_soil.symbol }} has the cross-section:"
      joule_soil: "Per unit length it generates the Joule heat:"
      layers: "Insulation and soil conduct it in series, with the thermal resistance per unit length:"
      in_soil: "The temperature drop across them may equal the whole permissible temperature rise:"
      section_air: "The core in air, of diameter {{ D_air.symbol }}, has the cross-section:"
      joule_air: "Its loss per unit length is:"
      perimeter: "Heat is exchanged with the surroundings over the outer perimeter of the insulation:"
      surface: >-
        The surface temperature {{ theta_s.symbol }} lies below that of the core by the drop across the insulation:
      in_air: "The Joule heat and the sunlight absorbed on half of the perimeter leave by convection and radiation:"
    verdicts:
      cheaper:
        soil: The buried cable needs less copper.
        air: The cable in air needs less copper.
    mistakes:
      cold_copper: the conductivity of copper is taken at 20 °C
      no_sun: the sunlight is left out
    symbols: {O: 'l_{s}'}
