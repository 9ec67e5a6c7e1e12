# A theory question: a model answer in marking points, with a circuit after two of them.
points: {circuit: 1, figure.heating: 1, oil: 2, rated: 1, resistance: 1, figure.measuring: 1, result: 1}
figures:
  heating:
    in: key
    after: circuit
    network:
      - {ac_source: supply, to: up 1.3}
      - {switch: Q, to: right}
      - ammeter
      - {wattmeter: , name: line}
      - {voltmeter: , to: down 1.3}
      - {from: line, wire: right 0.7}
      - {transformer: [high, low], to: down 1.3}
      - wire: 0 0
      - {from: 4.7 1.3, wire: [right 0.6], name: upper}
      - {wire: down 1.3, label: link}
      - wire: left 0.6
  measuring:
    in: key
    after: resistance
    network:
      - {battery: E, to: up 1.3}
      - {switch: S, to: right}
      - variable_resistor: R_0
      - {ammeter: I, name: line}
      - {voltmeter: U, to: down 1.3}
      - {from: line, wire: right}
      - {inductor: winding, to: down 1.3}
      - wire: 0 0
text:
  en:
    title: Heat-run test of an oil-immersed transformer
    statement: >-
      Describe how the temperature rise of an oil-immersed power transformer is tested in the factory. Draw the circuit
      used during heating, and the circuit with which the winding temperature is measured after switching off.
    answer:
      circuit: >-
        A factory has no load for the full rated power, so one winding is short-circuited and the other is fed with a
        reduced, adjustable voltage (Figure {{ figure.heating }}). The source then supplies only the losses and the
        reactive power of the leakage field.
      oil: >-
        At this voltage the core loss is negligible. The current is therefore raised above its rated value until the
        measured power equals the sum of the rated load loss and the no-load loss. This power is maintained until the
        oil temperature rise changes by less than 1 K per hour. The temperatures of the top oil, of the oil at the
        cooler's inlet and outlet, and of the ambient air are recorded.
      rated: >-
        The current is then reduced to its rated value for one hour. The windings, whose time constant is a few
        minutes, reach their rated temperature difference from the oil, while the oil hardly cools.
      resistance: >-
        The supply is switched off, the short circuit is removed, and the winding resistance $R = U/I$ is measured with
        direct current at short intervals (Figure {{ figure.measuring }}). The readings are extrapolated to the moment
        of switching off, which gives $R_2$.
      result: >-
        With the cold resistance $R_1$, measured beforehand at $\vartheta_1$, the mean temperature of a copper winding
        in °C is $\vartheta_2 = (235 + \vartheta_1) R_2/R_1 - 235$. Its excess over the mean oil temperature at
        switching off is added to the mean oil rise at total losses. The rises of the winding and of the top oil are
        compared with their limits.
    captions: {heating: Circuit during heating (one phase is shown), measuring: Measuring the winding resistance}
    labels: {supply: "adjustable\nsource", high: HV, low: LV, link: "short\ncircuit", winding: "winding\nunder test"}
  sr:
    title: Оглед загревања уљног трансформатора
    statement: >-
      Описати како се у фабрици проверава пораст температуре енергетског уљног трансформатора. Нацртати шему по којој
      се трансформатор загрева и шему по којој се, по искључењу, мери температура намотаја.
    answer:
      circuit: >-
        Фабрика не располаже оптерећењем за пуну назначену снагу, па се један намотај кратко спаја, а други напаја
        сниженим, подесивим напоном (слика {{ figure.heating }}). Извор тада покрива само губитке и реактивну снагу
        расутог поља.
      oil: >-
        При том напону губици у језгру су занемарљиви. Зато се струја повећава изнад назначене, док измерена снага не
        буде једнака збиру назначених губитака услед оптерећења и губитака празног хода. Та снага се одржава док
        промена пораста температуре уља не падне испод 1 K на сат. Бележе се температуре горњег уља, уља на улазу и
        излазу хладњака и околног ваздуха.
      rated: >-
        Струја се затим током једног сата држи на назначеној вредности. Намотаји, чија је временска константа неколико
        минута, достижу назначену разлику температуре у односу на уље, а уље се за то време тек мало охлади.
      resistance: >-
        Напајање се искључује, кратак спој уклања, а отпорност намотаја $R = U/I$ мери једносмерном струјом у кратким
        размацима (слика {{ figure.measuring }}). Екстраполацијом резултата на тренутак искључења добија се $R_2$.
      result: >-
        Уз отпорност хладног намотаја $R_1$, претходно измерену на температури $\vartheta_1$, средња температура
        бакарног намотаја у °C износи $\vartheta_2 = (235 + \vartheta_1) R_2/R_1 - 235$. Разлика између ње и средње
        температуре уља у тренутку искључења додаје се средњем порасту температуре уља при укупним губицима. Порасти
        температуре намотаја и горњег уља пореде се са дозвољеним вредностима.
    captions: {heating: Шема веза током загревања (приказана је једна фаза), measuring: Мерење отпорности намотаја}
    labels: {supply: "подесиви\nизвор", high: ВН, low: НН, link: "кратак\nспој", winding: "испитивани\nнамотај"}
  pl:
    title: Próba nagrzewania transformatora olejowego
    statement: >-
      Opisać, jak w fabryce sprawdza się przyrosty temperatury olejowego transformatora energetycznego. Narysować układ
      stosowany podczas nagrzewania oraz układ, w którym po wyłączeniu mierzy się temperaturę uzwojenia.
    answer:
      circuit: >-
        Fabryka nie ma odbiornika o pełnej mocy znamionowej, więc jedno uzwojenie się zwiera, a drugie zasila
        obniżonym, regulowanym napięciem (rysunek {{ figure.heating }}). Źródło pokrywa wtedy tylko straty i moc bierną
        pola rozproszenia.
      oil: >-
        Przy tym napięciu straty w rdzeniu są pomijalne. Prąd zwiększa się więc ponad znamionowy, aż zmierzona moc
        zrówna się z sumą znamionowych strat obciążeniowych i strat jałowych. Moc tę utrzymuje się, dopóki zmiana
        przyrostu temperatury oleju nie spadnie poniżej 1 K na godzinę. Rejestruje się temperaturę oleju w górnej
        warstwie, oleju na wlocie i wylocie chłodnicy oraz otoczenia.
      rated: >-
        Następnie prąd obniża się na godzinę do wartości znamionowej. Uzwojenia, których stała czasowa wynosi kilka
        minut, osiągają znamionową różnicę temperatur względem oleju, a olej stygnie w tym czasie tylko nieznacznie.
      resistance: >-
        Wyłącza się zasilanie, usuwa zwarcie i w krótkich odstępach czasu mierzy prądem stałym rezystancję uzwojenia
        $R = U/I$ (rysunek {{ figure.measuring }}). Ekstrapolacja wyników do chwili wyłączenia daje $R_2$.
      result: >-
        Jeśli $R_1$ jest rezystancją zimnego uzwojenia, zmierzoną wcześniej w temperaturze $\vartheta_1$, to średnia
        temperatura uzwojenia miedzianego w °C wynosi $\vartheta_2 = (235 + \vartheta_1) R_2/R_1 - 235$. Jej nadwyżkę
        nad średnią temperaturą oleju w chwili wyłączenia dodaje się do średniego przyrostu temperatury oleju przy
        stratach całkowitych. Przyrosty temperatury uzwojenia i oleju w górnej warstwie porównuje się z dopuszczalnymi.
    captions: {heating: Układ podczas nagrzewania (pokazano jedną fazę), measuring: Pomiar rezystancji uzwojenia}
    labels: {supply: "źródło\nregulowane", high: GN, low: DN, link: zwarcie, winding: "badane\nuzwojenie"}
  cs:
    title: Oteplovací zkouška olejového transformátoru
    statement: >-
      Popište, jak se ve výrobním závodě ověřuje oteplení olejového výkonového transformátoru. Nakreslete zapojení při
      ohřevu a zapojení, kterým se po vypnutí měří teplota vinutí.
    answer:
      circuit: >-
        Zkušebna nemá zátěž pro plný jmenovitý výkon, a proto se jedno vinutí spojí nakrátko a druhé se napájí
        sníženým, regulovatelným napětím (obrázek {{ figure.heating }}). Zdroj pak kryje jen ztráty a jalový výkon
        rozptylového pole.
      oil: >-
        Při tomto napětí jsou ztráty v jádře zanedbatelné. Proud se proto zvýší nad jmenovitý tak, aby se měřený příkon
        rovnal součtu jmenovitých ztrát nakrátko a ztrát naprázdno. Tento příkon se udržuje, dokud změna oteplení oleje
        neklesne pod 1 K za hodinu. Zaznamenává se teplota horní vrstvy oleje, oleje na vstupu a výstupu chladiče a
        okolního vzduchu.
      rated: >-
        Potom se proud na jednu hodinu sníží na jmenovitou hodnotu. Vinutí, jejichž časová konstanta je několik minut,
        dosáhnou jmenovitého teplotního rozdílu vůči oleji, zatímco olej vychladne jen nepatrně.
      resistance: >-
        Napájení se vypne, zkrat se odstraní a v krátkých intervalech se stejnosměrným proudem měří odpor vinutí
        $R = U/I$ (obrázek {{ figure.measuring }}). Extrapolací naměřených hodnot do okamžiku vypnutí se získá $R_2$.
      result: >-
        Je-li $R_1$ odpor studeného vinutí, změřený předem při teplotě $\vartheta_1$, je střední teplota měděného
        vinutí ve °C $\vartheta_2 = (235 + \vartheta_1) R_2/R_1 - 235$. Její rozdíl od střední teploty oleje v okamžiku
        vypnutí se přičte ke střednímu oteplení oleje při celkových ztrátách. Oteplení vinutí a horní vrstvy oleje se
        porovnají s dovolenými.
    captions: {heating: Zapojení při ohřevu (zobrazena je jedna fáze), measuring: Měření odporu vinutí}
    labels: {supply: "regulovatelný\nzdroj", high: VN, low: NN, link: zkrat, winding: "měřené\nvinutí"}
  ru:
    title: Испытание масляного трансформатора на нагрев
    statement: >-
      Опишите, как на заводе проверяют превышения температуры силового масляного трансформатора. Начертите схему, по
      которой его нагревают, и схему, по которой после отключения измеряют температуру обмотки.
    answer:
      circuit: >-
        На заводе нет нагрузки на полную номинальную мощность, поэтому одну обмотку замыкают накоротко, а на другую
        подают пониженное регулируемое напряжение (рис. {{ figure.heating }}). Источник при этом покрывает только
        потери и реактивную мощность поля рассеяния.
      oil: >-
        При таком напряжении потери в магнитопроводе пренебрежимо малы. Поэтому ток поднимают выше номинального, пока
        измеренная мощность не сравняется с суммой номинальных потерь короткого замыкания и потерь холостого хода. Её
        поддерживают, пока превышение температуры масла не станет меняться менее чем на 1 К в час. Записывают
        температуры верхних слоёв масла, масла на входе и выходе охладителя и окружающего воздуха.
      rated: >-
        Затем ток на один час снижают до номинального. Обмотки, постоянная времени которых составляет несколько минут,
        достигают номинальной разности температур с маслом, а масло за это время остывает незначительно.
      resistance: >-
        Питание отключают, закоротку снимают и через короткие промежутки времени измеряют на постоянном токе
        сопротивление обмотки $R = U/I$ (рис. {{ figure.measuring }}). Экстраполяция результатов на момент
        отключения даёт $R_2$.
      result: >-
        Если $R_1$ — сопротивление холодной обмотки, измеренное заранее при температуре $t_1$, то средняя температура
        медной обмотки в °C равна $t_2 = (235 + t_1) R_2/R_1 - 235$. Разность между ней и средней температурой масла в
        момент отключения прибавляют к среднему превышению температуры масла при полных потерях. Превышения температуры
        обмотки и верхних слоёв масла сравнивают с допустимыми.
    captions: {heating: Схема при нагреве (показана одна фаза), measuring: Измерение сопротивления обмотки}
    labels: {supply: "регулируемый\nисточник", high: ВН, low: НН, link: закоротка, winding: "испытуемая\nобмотка"}
