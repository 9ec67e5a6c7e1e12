# A theory question with three-phase circuits and a plot without numbers.
points: {heating: 1, figure.heating: 1, phases: 1, figure.measuring: 1, reason: 2, method: 3, result: 1}
figures:
  heating:
    in: key
    after: heating
    network:
      - {terminal: '$\mathrm{L1}$'}
      - switch
      - ammeter
      - {inductor: high, name: top}
      - {from: 0 -0.6, terminal: '$\mathrm{L2}$'}
      - switch
      - ammeter
      - inductor
      - {from: 0 -1.2, terminal: '$\mathrm{L3}$'}
      - switch
      - ammeter
      - {inductor: , side: above}
      - wire: top
      - {from: 3.6 0, inductor: low, to: right}
      - {terminal: a, side: above}
      - {from: 3.6 -0.6, inductor: , to: right}
      - {terminal: b, side: above}
      - {from: 3.6 -1.2, inductor: , to: right}
      - {terminal: c, side: above}
      - {from: 3.6 0, wire: down 1.2}
      - {from: a, wire: [right 0.5, down 1.2, c], label: link}
      - {from: b, wire: right 0.5}
  measuring:
    in: key
    after: phases
    network:
      - {battery: E, to: up}
      - {variable_resistor: R_0, to: right}
      - ammeter: I_a
      - terminal: a
      - {parallel: [voltmeter: U_a, inductor: R_a], name: star}
      - {from: 0 0, wire: right}
      - ammeter: I_b
      - terminal: b
      - parallel: [voltmeter: U_b, inductor: R_b]
      - {from: 1 0, wire: down}
      - {ammeter: I_c, to: right, side: above}
      - terminal: c
      - parallel: [voltmeter: U_c, inductor: R_c]
      - wire: [right 0.3, up 2, star]
      - {from: 3 0, wire: right 0.3}
      - {terminal: n, side: right}
  curve:
    in: key
    after: method
    plot:
      numbers: false
      x: {name: t, label: time, from: 0, to: 10}
      y: {name: R, from: 0, to: 10}
      curves:
        - {y: 2.5 + 6.5*exp(-t/3), from: 2, to: 9.5, label: measured}
        - {y: 2.5 + 6.5*exp(-t/3), to: 2, style: dashed, label: extrapolated}
      marks:
        - {x: 0, y: 9, y_label: R_2, open: true, lines: false}
        - {y: 2.5, y_label: '$R_\infty$'}
        - {x: 2, y: 2.5 + 6.5*exp(-2/3), x_label: first}
        - {x: 3, y: 2.5 + 6.5*exp(-3/3), lines: false}
        - {x: 4, y: 2.5 + 6.5*exp(-4/3), lines: false}
        - {x: 5, y: 2.5 + 6.5*exp(-5/3), lines: false}
        - {x: 6, y: 2.5 + 6.5*exp(-6/3), lines: false}
        - {x: 7, y: 2.5 + 6.5*exp(-7/3), lines: false}
        - {x: 8, y: 2.5 + 6.5*exp(-8/3), lines: false}
        - {x: 9, y: 2.5 + 6.5*exp(-9/3), lines: false}
text:
  en:
    title: Cooling curve of a transformer winding
    statement: >-
      A three-phase transformer with both windings in star, and with the low-voltage neutral brought out, is heated in
      a short-circuit test. The temperature of each low-voltage phase is to be found. Draw the circuit for heating, and
      the circuit that measures the resistance of each phase. Why must the cooling curve be extrapolated, and how is
      that done?
    answer:
      heating: >-
        The low-voltage terminals are short-circuited, and the high-voltage side is fed from an adjustable three-phase
        source (Figure {{ figure.heating }}). The last part of the test runs at rated current.
      phases: >-
        After switching off and removing the short circuit, direct current is passed through all three phases at once
        (Figure {{ figure.measuring }}). Each phase has its own ammeter, and a voltmeter directly between its terminal
        and the neutral. So $R_a = U_a/I_a$, and likewise for the others, without the resistance of the leads.
      reason: >-
        What is wanted is the temperature at the moment of switching off, but the first valid reading comes only at
        $t_1$, a minute or more later: the circuit must be changed, and the direct current must settle in the winding's
        large inductance. The thermal time constant of the winding is only a few minutes, so by then it has cooled
        noticeably.
      method: >-
        The resistance is read at short intervals for 10 to 20 minutes. The winding cools exponentially towards the
        temperature of the oil, which changes far more slowly. So $R(t) = R_\infty + \Delta R\, e^{-t/\tau}$ is fitted
        to the readings by least squares, and continued back to $t = 0$ (Figure {{ figure.curve }}).
      result: >-
        This gives $R_2 = R_\infty + \Delta R$ for each phase. With its cold resistance $R_1$ at $\vartheta_1$, the
        mean temperature of a copper phase winding in °C is $\vartheta_2 = (235 + \vartheta_1) R_2/R_1 - 235$.
    captions:
      heating: Circuit during heating
      measuring: Measuring the resistances of the low-voltage phases
      curve: The cooling curve, extrapolated to the moment of switching off
    labels:
      high: HV
      low: LV
      link: "short\ncircuit"
      measured: readings
      extrapolated: extrapolation
      time: '$t$'
      first: '$t_1$'
  sr:
    title: Крива хлађења намотаја трансформатора
    statement: >-
      Трофазни трансформатор са оба намотаја у спрези звезда и изведеним звездиштем ниженапонске стране загрева се у
      огледу кратког споја. Треба одредити температуру сваке фазе ниженапонског намотаја. Нацртати шему за загревање и
      шему за мерење отпорности појединих фаза. Зашто се крива хлађења мора екстраполирати и како се то ради?
    answer:
      heating: >-
        Прикључци ниженапонске стране се кратко спајају, а вишенапонска страна се напаја из подесивог трофазног извора
        (слика {{ figure.heating }}). Последњи део огледа изводи се при назначеној струји.
      phases: >-
        По искључењу и уклањању кратког споја, кроз све три фазе истовремено се пропушта једносмерна струја (слика
        {{ figure.measuring }}). Свака фаза има свој амперметар и волтметар везан непосредно између њеног прикључка и
        звездишта. Тако је $R_a = U_a/I_a$, и исто за остале фазе, без утицаја отпорности прикључних водова.
      reason: >-
        Тражи се температура у тренутку искључења, а прво исправно очитавање добија се тек у тренутку $t_1$, минут или
        више касније: коло треба превезати, а једносмерна струја мора да се устали у намотају велике индуктивности.
        Термичка временска константа намотаја износи свега неколико минута, па се он дотле приметно охлади.
      method: >-
        Отпорност се очитава у кратким размацима током 10 до 20 минута. Намотај се експоненцијално хлади ка температури
        уља, која се мења много спорије. Зато се резултати методом најмањих квадрата апроксимирају функцијом
        $R(t) = R_\infty + \Delta R\, e^{-t/\tau}$, која се продужава уназад до $t = 0$ (слика {{ figure.curve }}).
      result: >-
        Тако се за сваку фазу добија $R_2 = R_\infty + \Delta R$. Уз њену отпорност $R_1$ у хладном стању, на
        температури $\vartheta_1$, средња температура бакарног намотаја у °C износи
        $\vartheta_2 = (235 + \vartheta_1) R_2/R_1 - 235$.
    captions:
      heating: Шема веза током загревања
      measuring: Мерење отпорности фаза ниженапонског намотаја
      curve: Крива хлађења, екстраполирана до тренутка искључења
    labels:
      high: ВН
      low: НН
      link: "кратак\nспој"
      measured: мерења
      extrapolated: екстраполација
      time: '$t$'
      first: '$t_1$'
  pl:
    title: Krzywa stygnięcia uzwojenia transformatora
    statement: >-
      Transformator trójfazowy o obu uzwojeniach połączonych w gwiazdę, z wyprowadzonym punktem neutralnym strony
      dolnego napięcia, jest nagrzewany metodą zwarcia. Należy wyznaczyć temperaturę każdej fazy uzwojenia dolnego
      napięcia. Narysować układ do nagrzewania oraz układ do pomiaru rezystancji poszczególnych faz. Dlaczego krzywą
      stygnięcia trzeba ekstrapolować i jak się to robi?
    answer:
      heating: >-
        Zaciski dolnego napięcia się zwiera, a stronę górnego napięcia zasila z regulowanego źródła trójfazowego
        (rysunek {{ figure.heating }}). Ostatnia część próby przebiega przy prądzie znamionowym.
      phases: >-
        Po wyłączeniu i usunięciu zwarcia przez wszystkie trzy fazy jednocześnie przepuszcza się prąd stały (rysunek
        {{ figure.measuring }}). Każda faza ma własny amperomierz oraz woltomierz włączony bezpośrednio między jej
        zacisk a punkt neutralny. Stąd $R_a = U_a/I_a$, i podobnie dla pozostałych faz, bez wpływu rezystancji
        przewodów.
      reason: >-
        Szukana jest temperatura w chwili wyłączenia, a pierwszy poprawny odczyt uzyskuje się dopiero w chwili $t_1$,
        po minucie lub później: układ trzeba przełączyć, a prąd stały musi się ustalić w uzwojeniu o dużej
        indukcyjności. Cieplna stała czasowa uzwojenia wynosi tylko kilka minut, więc do tego czasu wyraźnie ono
        stygnie.
      method: >-
        Rezystancję odczytuje się w krótkich odstępach przez 10 do 20 minut. Uzwojenie stygnie wykładniczo do
        temperatury oleju, która zmienia się znacznie wolniej. Do wyników dopasowuje się więc metodą najmniejszych
        kwadratów funkcję $R(t) = R_\infty + \Delta R\, e^{-t/\tau}$ i przedłuża ją wstecz do $t = 0$ (rysunek
        {{ figure.curve }}).
      result: >-
        Dla każdej fazy otrzymuje się $R_2 = R_\infty + \Delta R$. Przy jej rezystancji $R_1$ w stanie zimnym, w
        temperaturze $\vartheta_1$, średnia temperatura uzwojenia miedzianego w °C wynosi
        $\vartheta_2 = (235 + \vartheta_1) R_2/R_1 - 235$.
    captions:
      heating: Układ podczas nagrzewania
      measuring: Pomiar rezystancji faz uzwojenia dolnego napięcia
      curve: Krzywa stygnięcia ekstrapolowana do chwili wyłączenia
    labels:
      high: GN
      low: DN
      link: zwarcie
      measured: pomiary
      extrapolated: ekstrapolacja
      time: '$t$'
      first: '$t_1$'
  cs:
    title: Ochlazovací křivka vinutí transformátoru
    statement: >-
      Trojfázový transformátor s oběma vinutími zapojenými do hvězdy a s vyvedeným uzlem na straně nižšího napětí se
      ohřívá metodou nakrátko. Má se určit teplota každé fáze vinutí nižšího napětí. Nakreslete zapojení pro ohřev a
      zapojení pro měření odporu jednotlivých fází. Proč je nutné ochlazovací křivku extrapolovat a jak se to dělá?
    answer:
      heating: >-
        Svorky nižšího napětí se spojí nakrátko a strana vyššího napětí se napájí z regulovatelného trojfázového zdroje
        (obrázek {{ figure.heating }}). Poslední část zkoušky probíhá při jmenovitém proudu.
      phases: >-
        Po vypnutí a odstranění zkratu se všemi třemi fázemi současně vede stejnosměrný proud (obrázek
        {{ figure.measuring }}). Každá fáze má vlastní ampérmetr a voltmetr připojený přímo mezi její svorku a uzel.
        Platí tedy $R_a = U_a/I_a$ a obdobně pro ostatní fáze, bez vlivu odporu přívodů.
      reason: >-
        Hledá se teplota v okamžiku vypnutí, ale první platný údaj je k dispozici až v čase $t_1$, o minutu či více
        později: obvod je třeba přepojit a stejnosměrný proud se musí ve vinutí s velkou indukčností ustálit. Tepelná
        časová konstanta vinutí je jen několik minut, takže vinutí mezitím znatelně vychladne.
      method: >-
        Odpor se odečítá v krátkých intervalech po dobu 10 až 20 minut. Vinutí chladne exponenciálně k teplotě oleje,
        která se mění mnohem pomaleji. Naměřenými body se proto metodou nejmenších čtverců proloží funkce
        $R(t) = R_\infty + \Delta R\, e^{-t/\tau}$ a prodlouží se zpět do $t = 0$ (obrázek {{ figure.curve }}).
      result: >-
        Pro každou fázi tak vyjde $R_2 = R_\infty + \Delta R$. Je-li $R_1$ její odpor za studena při teplotě
        $\vartheta_1$, je střední teplota měděného vinutí ve °C $\vartheta_2 = (235 + \vartheta_1) R_2/R_1 - 235$.
    captions:
      heating: Zapojení při ohřevu
      measuring: Měření odporů fází vinutí nižšího napětí
      curve: Ochlazovací křivka extrapolovaná do okamžiku vypnutí
    labels: {high: VN, low: NN, link: zkrat, measured: měření, extrapolated: extrapolace, time: '$t$', first: '$t_1$'}
  ru:
    title: Кривая остывания обмотки трансформатора
    statement: >-
      Трёхфазный трансформатор, обе обмотки которого соединены в звезду, а нейтраль низшего напряжения выведена,
      нагревают методом короткого замыкания. Требуется определить температуру каждой фазы обмотки низшего напряжения.
      Начертите схему нагрева и схему измерения сопротивлений отдельных фаз. Почему кривую остывания приходится
      экстраполировать и как это делают?
    answer:
      heating: >-
        Выводы низшего напряжения замыкают накоротко, а сторону высшего напряжения питают от регулируемого трёхфазного
        источника (рис. {{ figure.heating }}). Последняя часть испытания проходит при номинальном токе.
      phases: >-
        После отключения и снятия закоротки через все три фазы одновременно пропускают постоянный ток (рис.
        {{ figure.measuring }}). У каждой фазы свой амперметр и вольтметр, включённый непосредственно между её выводом и
        нейтралью. Тогда $R_a = U_a/I_a$, и так же для остальных фаз, без влияния сопротивления проводов.
      reason: >-
        Нужна температура в момент отключения, а первый достоверный отсчёт получают лишь в момент $\tau_1$, через
        минуту или позже: схему надо переключить, а постоянный ток должен установиться в обмотке с большой
        индуктивностью. Тепловая постоянная времени обмотки составляет всего несколько минут, так что за это время она
        заметно остывает.
      method: >-
        Сопротивление отсчитывают через короткие промежутки в течение 10–20 минут. Обмотка остывает по экспоненте до
        температуры масла, которая меняется гораздо медленнее. Поэтому результаты аппроксимируют методом наименьших
        квадратов функцией $R(\tau) = R_\infty + \Delta R\, e^{-\tau/T}$ и продолжают её назад до $\tau = 0$ (рис.
        {{ figure.curve }}).
      result: >-
        Так для каждой фазы получают $R_2 = R_\infty + \Delta R$. Если $R_1$ — её сопротивление в холодном состоянии
        при температуре $t_1$, то средняя температура медной обмотки в °C равна $t_2 = (235 + t_1) R_2/R_1 - 235$.
    captions:
      heating: Схема при нагреве
      measuring: Измерение сопротивлений фаз обмотки низшего напряжения
      curve: Кривая остывания, экстраполированная на момент отключения
    labels:
      high: ВН
      low: НН
      link: закоротка
      measured: отсчёты
      extrapolated: экстраполяция
      time: '$\tau$'
      first: '$\tau_1$'
