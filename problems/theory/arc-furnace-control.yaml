# A theory question with a single-line diagram and a family of characteristics.
points: {principle: 1, voltage: 2, electrodes: 2, reactor: 1, limit: 1}
figures:
  supply:
    in: key
    after: principle
    network:
      - terminal: grid
      - switch
      - parallel: [switch, inductor: reactor]
      - line_transformer: transformer
      - {wire: right 0.3, name: tap}
      - {wire: right 1.7, flow: I}
      - {wire: down, label: electrode}
      - {arc: arc, to: down 0.8}
      - ground: bath
      - {from: tap, dashed: [down 0.7, right 0.2], label: '$U$, $I$', side: left}
      - block: regulator
      - arrow: right 0.45
  power:
    in: key
    after: limit
    plot:
      numbers: false
      x: {name: I, from: 0, to: 10}
      y: {name: P, from: 0, to: 50}
      curves:
        - {x: 7*sin(u), y: 49*sin(u)*(cos(u) - 0.15*sin(u)), over: {name: u, from: 0, to: atan(1/0.15)}, label: U_1}
        - {x: 9.5*sin(u), y: 90.25*sin(u)*(cos(u) - 0.15*sin(u)), over: {name: u, from: 0, to: atan(1/0.15)}, label: '$U_2 > U_1$'}
      marks:
        - {x: 6.199, y: 38.86, x_label: I_m, y_label: P_max}
text:
  en:
    title: Power control of an arc furnace
    statement: >-
      By what means is the heating power of a three-phase arc furnace for melting metal controlled? Explain each of
      them.
    answer:
      principle: >-
        In each phase the arc is in series with the resistance $R$ and the reactance $X$ of the supply (Figure
        {{ figure.supply }}). At the phase voltage $U$ the three arcs take $P = 3 I (\sqrt{U^2 - X^2 I^2} - R I)$, so
        the power can be changed through $U$, $I$ and $X$.
      voltage: >-
        **The voltage** is changed in steps, by taps on the primary of the furnace transformer or by switching it
        between delta and star. Melting runs at the highest voltage. Refining runs at a lower one, because the bare
        arcs would damage the lining.
      electrodes: >-
        **The current** is controlled continuously by moving the electrodes. Raising one lengthens its arc and lowers
        the current; lowering it does the opposite. Each electrode has its own regulator, which holds the ratio of
        voltage to current, clears short circuits with the charge, and strikes the arc again when it breaks.
      reactor: >-
        **The reactance** is raised by a series reactor. At the start of melting it limits the short-circuit currents
        and steadies the arc. Once the arc burns steadily, the reactor is bypassed, which raises the power and the
        power factor.
      limit: >-
        At each voltage the arc power is greatest at one current $I_m$ (Figure {{ figure.power }}). Beyond it the power
        falls while the losses go on growing, so the set current is kept below $I_m$.
    captions: {supply: One phase of the supply, power: Arc power against current for two taps}
    labels: {grid: grid, reactor: reactor, transformer: "transformer\nwith taps", electrode: electrode, arc: arc, bath: charge, regulator: regulator}
  sr:
    title: Регулација снаге електролучне пећи
    statement: >-
      На које се начине мења снага загревања трофазне електролучне пећи за топљење метала? Објаснити сваки од њих.
    answer:
      principle: >-
        У свакој фази лук је везан на ред са отпорношћу $R$ и реактансом $X$ напојног кола (слика {{ figure.supply }}).
        При фазном напону $U$ снага сва три лука износи $P = 3 I (\sqrt{U^2 - X^2 I^2} - R I)$, па се на њу може
        утицати преко $U$, $I$ и $X$.
      voltage: >-
        **Напон** се мења степенасто, изводима на примару пећног трансформатора или његовим превезивањем из троугла у
        звезду. Топљење се одвија при највишем напону, а рафинација при нижем, јер би откривени лукови оштетили озид.
      electrodes: >-
        **Струја** се регулише континуално, померањем електрода. Подизањем електроде лук се продужава и струја опада, а
        спуштањем обрнуто. Свака електрода има свој регулатор, који одржава однос напона и струје, отклања кратке
        спојеве са шаржом и поново пали лук када се прекине.
      reactor: >-
        **Реактанса** се повећава редном пригушницом. На почетку топљења она ограничава струје кратког споја и
        стабилизује лук. Када се лук смири, пригушница се премошћава, чиме расту снага и фактор снаге.
      limit: >-
        При сваком напону снага лука је највећа при одређеној струји $I_m$ (слика {{ figure.power }}). Изнад ње снага
        опада, а губици и даље расту, па се задата струја држи испод $I_m$.
    captions: {supply: Једна фаза напојног кола, power: Снага лука у зависности од струје за два извода}
    labels: {grid: мрежа, reactor: пригушница, transformer: "трансформатор\nса изводима", electrode: електрода, arc: лук, bath: шаржа, regulator: регулатор}
  pl:
    title: Regulacja mocy pieca łukowego
    statement: >-
      Jakimi sposobami reguluje się moc grzejną trójfazowego pieca łukowego do topienia metali? Objaśnić każdy z nich.
    answer:
      principle: >-
        W każdej fazie łuk jest połączony szeregowo z rezystancją $R$ i reaktancją $X$ toru zasilania (rysunek
        {{ figure.supply }}). Przy napięciu fazowym $U$ moc trzech łuków wynosi $P = 3 I (\sqrt{U^2 - X^2 I^2} - R I)$,
        można więc na nią wpływać przez $U$, $I$ oraz $X$.
      voltage: >-
        **Napięcie** zmienia się skokowo, zaczepami uzwojenia pierwotnego transformatora piecowego lub przez
        przełączenie go z trójkąta w gwiazdę. Roztapianie prowadzi się przy najwyższym napięciu, a rafinację przy
        niższym, bo odsłonięte łuki niszczyłyby wymurówkę.
      electrodes: >-
        **Prąd** reguluje się płynnie, przesuwając elektrody. Podniesienie elektrody wydłuża łuk i zmniejsza prąd, a
        opuszczenie działa odwrotnie. Każda elektroda ma własny regulator, który utrzymuje stosunek napięcia do prądu,
        usuwa zwarcia ze wsadem i ponownie zapala przerwany łuk.
      reactor: >-
        **Reaktancję** zwiększa się dławikiem szeregowym. Na początku roztapiania ogranicza on prądy zwarciowe i
        stabilizuje łuk. Gdy łuk pali się spokojnie, dławik się zwiera, co zwiększa moc i współczynnik mocy.
      limit: >-
        Przy każdym napięciu moc łuku jest największa przy pewnym prądzie $I_m$ (rysunek {{ figure.power }}). Powyżej
        niego moc maleje, a straty nadal rosną, dlatego prąd zadany utrzymuje się poniżej $I_m$.
    captions: {supply: Jedna faza toru zasilania, power: Moc łuku w funkcji prądu dla dwóch zaczepów}
    labels: {grid: sieć, reactor: dławik, transformer: "transformator\nz zaczepami", electrode: elektroda, arc: łuk, bath: wsad, regulator: regulator}
  cs:
    title: Regulace výkonu obloukové pece
    statement: Jakými způsoby se řídí topný výkon trojfázové obloukové pece na tavení kovů? Každý z nich vysvětlete.
    answer:
      principle: >-
        V každé fázi je oblouk v sérii s odporem $R$ a reaktancí $X$ napájecího obvodu (obrázek {{ figure.supply }}).
        Při fázovém napětí $U$ je výkon tří oblouků $P = 3 I (\sqrt{U^2 - X^2 I^2} - R I)$, lze jej tedy měnit pomocí
        $U$, $I$ a $X$.
      voltage: >-
        **Napětí** se mění stupňovitě, odbočkami primárního vinutí pecního transformátoru nebo jeho přepojením z
        trojúhelníku do hvězdy. Taví se při nejvyšším napětí, rafinuje se při nižším, protože odkryté oblouky by
        poškozovaly vyzdívku.
      electrodes: >-
        **Proud** se reguluje plynule posuvem elektrod. Zvednutím elektrody se oblouk prodlouží a proud klesne,
        spuštěním naopak. Každá elektroda má vlastní regulátor, který udržuje poměr napětí a proudu, odstraňuje zkraty
        se vsázkou a znovu zapaluje přerušený oblouk.
      reactor: >-
        **Reaktance** se zvětšuje sériovou tlumivkou. Ta na začátku tavení omezuje zkratové proudy a stabilizuje
        oblouk. Jakmile oblouk hoří klidně, tlumivka se přemostí, čímž vzroste výkon i účiník.
      limit: >-
        Při každém napětí je výkon oblouku největší při určitém proudu $I_m$ (obrázek {{ figure.power }}). Nad ním
        výkon klesá, zatímco ztráty dále rostou, a žádaný proud se proto volí menší než $I_m$.
    captions: {supply: Jedna fáze napájecího obvodu, power: Výkon oblouku v závislosti na proudu pro dvě odbočky}
    labels: {grid: síť, reactor: tlumivka, transformer: "transformátor\ns odbočkami", electrode: elektroda, arc: oblouk, bath: vsázka, regulator: regulátor}
  ru:
    title: Регулирование мощности дуговой печи
    statement: >-
      Какими способами регулируют мощность нагрева трёхфазной дуговой печи для плавки металла? Поясните каждый из них.
    answer:
      principle: >-
        В каждой фазе дуга включена последовательно с активным сопротивлением $R$ и реактивным сопротивлением $X$ цепи
        питания (рис. {{ figure.supply }}). При фазном напряжении $U$ мощность трёх дуг равна
        $P = 3 I (\sqrt{U^2 - X^2 I^2} - R I)$, так что на неё можно влиять через $U$, $I$ и $X$.
      voltage: >-
        **Напряжение** изменяют ступенями: отводами первичной обмотки печного трансформатора или её переключением с
        треугольника на звезду. Расплавление ведут при наибольшем напряжении, а рафинирование при пониженном, так как
        открытые дуги разрушали бы футеровку.
      electrodes: >-
        **Ток** регулируют плавно, перемещая электроды. При подъёме электрода дуга удлиняется и ток падает, при
        опускании — наоборот. У каждого электрода свой регулятор, который поддерживает отношение напряжения к току,
        устраняет короткие замыкания с шихтой и вновь зажигает оборвавшуюся дугу.
      reactor: >-
        **Реактивное сопротивление** увеличивают последовательным реактором. В начале плавки он ограничивает токи
        короткого замыкания и делает дугу устойчивее. Когда дуга горит спокойно, реактор шунтируют, что повышает
        мощность и коэффициент мощности.
      limit: >-
        При каждом напряжении мощность дуги наибольшая при определённом токе $I_m$ (рис. {{ figure.power }}). При
        большем токе она падает, а потери продолжают расти, поэтому уставку тока выбирают ниже $I_m$.
    captions: {supply: Одна фаза цепи питания, power: Мощность дуги в зависимости от тока для двух ступеней напряжения}
    labels: {grid: сеть, reactor: реактор, transformer: "трансформатор\nс отводами", electrode: электрод, arc: дуга, bath: шихта, regulator: регулятор}
