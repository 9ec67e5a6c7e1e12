# A theory question with a sketch that mixes circuit symbols and solid parts.
points: {device: 1, figure.welder: 2, current: 1, time: 1, force: 1}
figures:
  welder:
    in: key
    after: device
    sketch:
      - {ac_source: [0 0, 0 3.6]}
      - {line: [0 3.6, 0.9 3.6]}
      - {line: [0.9 4, 0.9 3.2]}
      - {thyristor: [0.9 4, 2.3 4], label: switch, side: above}
      - {thyristor: [2.3 3.2, 0.9 3.2], flip: true}
      - {line: [2.3 4, 2.3 3.2]}
      - {dot: 0.9 3.6, times: 2, shift: 1.4 0}
      - {line: [2.3 3.6, 3.4 3.6]}
      - {inductor: [3.4 3.6, 3.4 0]}
      - {line: [3.4 0, 0 0]}
      - {line: [3.66 1.2, 3.66 2.4], times: 2, shift: 0.09 0}
      - {inductor: [4.01 2.4, 4.01 1.2], flip: true}
      - {line: [4.01 2.4, 4.01 3.3, 7.6 3.3], style: thick}
      - {line: [4.01 1.2, 4.01 0.3, 7.6 0.3], style: thick}
      - {arrow: [5.2 3.55, 6.2 3.55], label: I}
      - {label: transformer, at: 3.7 -0.1, side: below}
      - {polygon: [7.6 3.6, 8.4 3.6, 8.4 2.55, 8.22 2.05, 7.78 2.05, 7.6 2.55], fill: grey}
      - {polygon: [7.6 0, 8.4 0, 8.4 1.05, 8.22 1.55, 7.78 1.55, 7.6 1.05], fill: grey}
      - {rectangle: [5.6 1.8, 9 2.05], fill: hatch}
      - {rectangle: [7 1.55, 10.4 1.8], fill: backhatch}
      - {ellipse: [7.72 1.68, 8.28 1.92], fill: black}
      - {arrow: [8 4.5, 8 3.65], style: thick, label: F, side: right}
      - {arrow: [8 -0.9, 8 -0.05], style: thick, label: F, side: right}
      - {label: electrode, at: 9.3 3.4, points_at: 8.2 3}
      - {label: nugget, at: 9.3 0.7, points_at: 8.1 1.78}
      - {label: sheets, at: 9.7 2.5, points_at: 8.85 1.93}
  cycle:
    in: key
    after: force
    plot:
      numbers: false
      height: 42 mm
      x: {name: t, from: 0, to: 10}
      y: {label: '$F$, $I$', from: 0, to: 10}
      curves:
        - {points: [0.3 0, 1.3 8.5, 8.5 8.5, 9.3 0], style: dashed, label: F}
        - {points: [3 0, 3 5.5, 6 5.5, 6 0], label: I}
      marks:
        - {x: 3, x_label: t_1, lines: false}
        - {x: 6, x_label: t_2, lines: false}
text:
  en:
    title: Resistance spot welding
    statement: >-
      Sketch a machine for resistance spot welding. Name the three quantities that are controlled in order to get a
      sound joint quickly and with little energy, and say what each of them does.
    answer:
      device: >-
        Two water-cooled copper electrodes press the overlapping sheets together (Figure {{ figure.welder }}). A
        transformer with one or a few secondary turns drives several kiloamperes through them at a few volts. The
        resistance $R$ is greatest where the sheets touch, so the heat $Q = R I^2 t$ melts a nugget there.
      current: >-
        **The current** is set by taps on the primary and by the firing angle of the thyristors. A large current melts
        the nugget before much heat is conducted away, which saves energy and time; too large a current expels molten
        metal.
      time: >-
        **The duration of the current** is set as a number of mains cycles for which the thyristors conduct. With the
        current it fixes the energy, and so the size of the nugget. Too short a pulse does not fuse the sheets, and too
        long a one overheats them.
      force: >-
        **The electrode force** sets the contact resistances and holds the melt in. It is applied before the current
        starts, and maintained after it stops until the nugget has solidified (Figure {{ figure.cycle }}).
    captions: {welder: A spot welder, cycle: 'One weld; the current flows from $t_1$ to $t_2$'}
    labels: {switch: thyristor switch, transformer: transformer, electrode: electrode, nugget: nugget, sheets: sheets}
  sr:
    title: Тачкасто електроотпорно заваривање
    statement: >-
      Нацртати скицу апарата за тачкасто електроотпорно заваривање. Навести три величине којима се управља да би се
      добар спој добио брзо и уз мали утрошак енергије, и објаснити утицај сваке од њих.
    answer:
      device: >-
        Две бакарне електроде хлађене водом притискају преклопљене лимове (слика {{ figure.welder }}). Трансформатор са
        једним или неколико навојака на секундару кроз њих, при напону од неколико волти, пропушта струју од више
        килоампера. Отпорност $R$ највећа је на додиру лимова, па топлота $Q = R I^2 t$ ту топи сочиво завара.
      current: >-
        **Јачина струје** подешава се изводима на примару и углом паљења тиристора. Велика струја истопи сочиво пре
        него што се знатан део топлоте одведе провођењем, чиме се штеде енергија и време; превелика струја истискује
        растопљени метал.
      time: >-
        **Трајање струје** задаје се бројем периода мрежног напона током којих тиристори проводе. Заједно са струјом
        оно одређује енергију, а тиме и величину сочива. Прекратак импулс не спаја лимове, а предуг их прегрева.
      force: >-
        **Сила притиска електрода** одређује прелазне отпорности и задржава растоп. Успоставља се пре укључења струје и
        одржава после њеног искључења, док сочиво не очврсне (слика {{ figure.cycle }}).
    captions: {welder: Апарат за тачкасто заваривање, cycle: 'Један циклус заваривања; струја тече од $t_1$ до $t_2$'}
    labels: {switch: тиристорски прекидач, transformer: трансформатор, electrode: електрода, nugget: сочиво завара, sheets: лимови}
  pl:
    title: Zgrzewanie oporowe punktowe
    statement: >-
      Naszkicować zgrzewarkę oporową punktową. Wymienić trzy wielkości, którymi się steruje, aby szybko i przy małym
      zużyciu energii uzyskać dobre złącze, oraz wyjaśnić wpływ każdej z nich.
    answer:
      device: >-
        Dwie miedziane elektrody chłodzone wodą dociskają blachy ułożone na zakładkę (rysunek {{ figure.welder }}).
        Transformator o jednym lub kilku zwojach wtórnych przepuszcza przez nie prąd wielu kiloamperów przy napięciu
        kilku woltów. Rezystancja $R$ jest największa na styku blach, więc ciepło $Q = R I^2 t$ wytapia tam jądro
        zgrzeiny.
      current: >-
        **Natężenie prądu** nastawia się zaczepami uzwojenia pierwotnego i kątem załączania tyrystorów. Duży prąd
        wytapia jądro, zanim znaczna część ciepła odpłynie przez przewodzenie, co oszczędza energię i czas; zbyt duży
        powoduje wyprysk metalu.
      time: >-
        **Czas przepływu prądu** zadaje się liczbą okresów napięcia sieci, w których tyrystory przewodzą. Wraz z prądem
        określa on energię, a więc wielkość jądra. Zbyt krótki impuls nie łączy blach, a zbyt długi je przegrzewa.
      force: >-
        **Siła docisku elektrod** ustala rezystancje styków i utrzymuje ciekły metal w jądrze. Przykłada się ją przed
        załączeniem prądu i utrzymuje po jego wyłączeniu, aż jądro zakrzepnie (rysunek {{ figure.cycle }}).
    captions: {welder: Zgrzewarka punktowa, cycle: 'Jeden cykl zgrzewania; prąd płynie od $t_1$ do $t_2$'}
    labels: {switch: łącznik tyrystorowy, transformer: transformator, electrode: elektroda, nugget: jądro zgrzeiny, sheets: blachy}
  cs:
    title: Odporové bodové svařování
    statement: >-
      Načrtněte odporovou bodovou svářečku. Uveďte tři veličiny, které se řídí, aby kvalitní spoj vznikl rychle a s
      malou spotřebou energie, a vysvětlete vliv každé z nich.
    answer:
      device: >-
        Dvě vodou chlazené měděné elektrody stlačují přeplátované plechy (obrázek {{ figure.welder }}). Transformátor s
        jedním nebo několika sekundárními závity jimi při napětí několika voltů protlačuje proud řádu kiloampérů. Odpor
        $R$ je největší ve styku plechů, a teplo $Q = R I^2 t$ proto právě tam nataví svarovou čočku.
      current: >-
        **Velikost proudu** se nastavuje odbočkami primárního vinutí a řídicím úhlem tyristorů. Velký proud nataví
        čočku dříve, než se větší část tepla odvede vedením, což šetří energii i čas; příliš velký proud způsobí
        výstřik kovu.
      time: >-
        **Doba průchodu proudu** se zadává počtem period síťového napětí, po které tyristory vedou. Spolu s proudem
        určuje energii, a tím velikost čočky. Příliš krátký impulz plechy nespojí, příliš dlouhý je přehřeje.
      force: >-
        **Přítlačná síla elektrod** určuje přechodové odpory a drží taveninu v čočce. Působí už před zapnutím proudu a
        trvá i po jeho vypnutí, dokud čočka neztuhne (obrázek {{ figure.cycle }}).
    captions: {welder: Bodová svářečka, cycle: 'Jeden svařovací cyklus; proud teče od $t_1$ do $t_2$'}
    labels: {switch: tyristorový spínač, transformer: transformátor, electrode: elektroda, nugget: svarová čočka, sheets: plechy}
  ru:
    title: Контактная точечная сварка
    statement: >-
      Нарисуйте эскиз машины для контактной точечной сварки. Назовите три величины, которыми управляют, чтобы быстро и
      с малыми затратами энергии получить качественное соединение, и объясните влияние каждой из них.
    answer:
      device: >-
        Два медных водоохлаждаемых электрода сжимают листы, уложенные внахлёстку (рис. {{ figure.welder }}).
        Трансформатор с одним или несколькими вторичными витками пропускает через них ток в несколько килоампер при
        напряжении в несколько вольт. Сопротивление $R$ наибольшее в месте контакта листов, поэтому теплота
        $Q = R I^2 t$ расплавляет там ядро точки.
      current: >-
        **Силу тока** задают отводами первичной обмотки и углом включения тиристоров. Большой ток расплавляет ядро
        раньше, чем заметная часть теплоты уйдёт за счёт теплопроводности, что экономит энергию и время; слишком
        большой вызывает выплеск металла.
      time: >-
        **Длительность тока** задают числом периодов сети, в течение которых тиристоры открыты. Вместе с током она
        определяет энергию, а значит, и размер ядра. Слишком короткий импульс даёт непровар, слишком длинный
        перегревает листы.
      force: >-
        **Усилие сжатия электродов** определяет контактные сопротивления и удерживает расплав. Его прикладывают до
        включения тока и сохраняют после выключения, пока ядро не затвердеет (рис. {{ figure.cycle }}).
    captions: {welder: Машина точечной сварки, cycle: 'Один цикл сварки; ток течёт от $t_1$ до $t_2$'}
    labels: {switch: тиристорный контактор, transformer: трансформатор, electrode: электрод, nugget: литое ядро, sheets: листы}
