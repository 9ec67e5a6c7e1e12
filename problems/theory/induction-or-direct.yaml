# A theory question with two arrangements side by side in one sketch.
points: {principle: 1, contact: 2, depth: 2, efficiency: 2, cost: 1}
figures:
  methods:
    in: key
    after: principle
    sketch:
      - {rectangle: [0 0, 4.6 0.8], fill: light, label: workpiece}
      - {rectangle: [0.2 0.8, 0.8 1.1], fill: dark, times: 2, shift: 3.6 0}
      - {rectangle: [0.2 -0.3, 0.8 0], fill: dark, times: 2, shift: 3.6 0}
      - {line: [0.5 1.1, 0.5 2.1], times: 2, shift: 3.6 0}
      - {ac_source: [0.5 2.1, 4.1 2.1]}
      - {label: contacts, at: 1.5 1.3, points_at: 0.7 0.95}
      - {label: direct, at: 2.3 -0.7, side: below}
      - {rectangle: [6.6 0, 11.2 0.8], fill: light, label: workpiece}
      - {circle: 7.4 1.08, radius: 0.17, fill: grey, times: 7, shift: 0.5 0}
      - {circle: 7.4 -0.28, radius: 0.17, fill: grey, times: 7, shift: 0.5 0}
      - {line: [7.4 1.25, 7.4 2.1], times: 2, shift: 3 0}
      - {ac_source: [7.4 2.1, 10.4 2.1]}
      - {label: coil, at: 11.1 1.5, points_at: 10.45 1.1}
      - {label: induction, at: 8.9 -0.7, side: below}
text:
  en:
    title: Induction or direct resistance heating
    statement: >-
      Compare induction heating with direct resistance heating, in which the workpiece is connected to the source
      through contacts. What are the advantages and disadvantages of induction heating?
    answer:
      principle: >-
        In both, Joule heat is generated in the workpiece itself, so both are fast. In direct heating the current
        enters through contacts; in induction heating it is induced by the alternating field of a coil (Figure
        {{ figure.methods }}).
      contact: >-
        **Advantage: no contacts.** There is no contact wear, no burning of the surface and no cooling of the ends. The
        workpiece may move, be short, thick or molten, or lie in a vacuum or a protective gas. Direct heating suits
        only long pieces of uniform cross-section.
      depth: >-
        **Advantage: the heating can be localised.** The shape of the coil selects the zone, and the frequency the
        depth of penetration $\delta = 1/\sqrt{\pi f \mu \sigma}$. High power densities are possible in a thin layer,
        as surface hardening requires.
      efficiency: >-
        **Disadvantage: lower efficiency and power factor.** The coil has its own losses and needs cooling water; with
        good conductors such as copper, about half of the power is lost in it. The field in the gap draws a large
        amount of reactive power, which capacitors must supply.
      cost: >-
        **Disadvantage: more expensive equipment.** A frequency converter is usually needed, and a coil for each shape
        of workpiece. The stray field must be screened. The core of a thick piece is heated only by conduction, so
        heating it through takes longer.
    captions: {methods: The two ways of bringing current into a workpiece}
    labels: {workpiece: workpiece, contacts: contact, coil: coil, direct: direct heating, induction: induction heating}
  sr:
    title: Индукционо или директно електроотпорно загревање
    statement: >-
      Упоредити индукционо загревање са директним електроотпорним загревањем, код кога је радни комад преко контаката
      везан за извор. Шта говори у прилог индукционом загревању, а шта против њега?
    answer:
      principle: >-
        У оба случаја Џулова топлота настаје у самом комаду, па су оба поступка брза. При директном загревању струја се
        доводи преко контаката, а при индукционом је индукује наизменично поље индуктора (слика {{ figure.methods }}).
      contact: >-
        **Предност: нема контаката.** Нема хабања контаката, нагоревања површине ни хлађења крајева. Комад може да се
        креће, да буде кратак, дебео или растопљен, или да се налази у вакууму или заштитном гасу. Директно загревање
        погодно је само за дугачке комаде сталног пресека.
      depth: >-
        **Предност: бира се место загревања.** Обликом индуктора бира се зона, а учестаношћу дубина продирања
        $\delta = 1/\sqrt{\pi f \mu \sigma}$. У танком слоју могу се постићи велике густине снаге, какве захтева
        површинско каљење.
      efficiency: >-
        **Мана: мањи степен искоришћења и фактор снаге.** Индуктор има сопствене губитке и хлади се водом; при
        загревању добрих проводника, попут бакра, у њему се губи око половине снаге. Поље у зазору захтева велику
        реактивну снагу, коју морају да обезбеде кондензатори.
      cost: >-
        **Мана: скупља опрема.** Обично је потребан претварач учестаности, као и посебан индуктор за сваки облик
        комада. Расуто поље мора се оклопити. Језгро дебелог комада греје се само провођењем, па прогревање траје дуже.
    captions: {methods: Два начина успостављања струје у радном комаду}
    labels: {workpiece: радни комад, contacts: контакт, coil: индуктор, direct: директно загревање, induction: индукционо загревање}
  pl:
    title: Nagrzewanie indukcyjne a rezystancyjne bezpośrednie
    statement: >-
      Porównać nagrzewanie indukcyjne z nagrzewaniem rezystancyjnym bezpośrednim, w którym wsad jest połączony ze
      źródłem przez styki. Co przemawia za nagrzewaniem indukcyjnym, a co przeciw niemu?
    answer:
      principle: >-
        W obu metodach ciepło Joule’a wydziela się w samym wsadzie, więc obie są szybkie. Przy nagrzewaniu bezpośrednim
        prąd dopływa przez styki, a przy indukcyjnym wzbudza go przemienne pole wzbudnika (rysunek
        {{ figure.methods }}).
      contact: >-
        **Zaleta: brak styków.** Nie występuje zużycie styków, przypalanie powierzchni ani chłodzenie końców wsadu.
        Wsad może się poruszać, być krótki, gruby lub ciekły albo znajdować się w próżni czy w gazie ochronnym.
        Nagrzewanie bezpośrednie nadaje się tylko do długich wsadów o stałym przekroju.
      depth: >-
        **Zaleta: wybór miejsca nagrzewania.** Kształt wzbudnika wyznacza strefę, a częstotliwość głębokość wnikania
        $\delta = 1/\sqrt{\pi f \mu \gamma}$. W cienkiej warstwie można uzyskać duże gęstości mocy, jakich wymaga
        hartowanie powierzchniowe.
      efficiency: >-
        **Wada: mniejsza sprawność i mniejszy współczynnik mocy.** Wzbudnik ma własne straty i wymaga chłodzenia wodą;
        przy dobrych przewodnikach, takich jak miedź, traci się w nim około połowy mocy. Pole w szczelinie pobiera dużą
        moc bierną, którą muszą dostarczyć kondensatory.
      cost: >-
        **Wada: droższe urządzenie.** Zwykle potrzebny jest przemiennik częstotliwości oraz osobny wzbudnik do każdego
        kształtu wsadu. Pole rozproszenia trzeba ekranować. Rdzeń grubego wsadu nagrzewa się tylko przez przewodzenie,
        więc nagrzewanie skrośne trwa dłużej.
    captions: {methods: Dwa sposoby wywołania prądu we wsadzie}
    labels: {workpiece: wsad, contacts: styk, coil: wzbudnik, direct: nagrzewanie bezpośrednie, induction: nagrzewanie indukcyjne}
  cs:
    title: Indukční, nebo přímý odporový ohřev
    statement: >-
      Porovnejte indukční ohřev s přímým odporovým ohřevem, při němž je vsázka připojena ke zdroji kontakty. Co mluví
      pro indukční ohřev a co proti němu?
    answer:
      principle: >-
        V obou případech vzniká Jouleovo teplo přímo ve vsázce, a oba ohřevy jsou proto rychlé. Při přímém ohřevu se
        proud přivádí kontakty, při indukčním jej indukuje střídavé pole induktoru (obrázek {{ figure.methods }}).
      contact: >-
        **Výhoda: žádné kontakty.** Odpadá opotřebení kontaktů, opalování povrchu i ochlazování konců. Vsázka se může
        pohybovat, může být krátká, tlustá či roztavená nebo ležet ve vakuu či v ochranném plynu. Přímý ohřev se hodí
        jen pro dlouhé kusy stálého průřezu.
      depth: >-
        **Výhoda: volba místa ohřevu.** Tvar induktoru určuje ohřívanou oblast a kmitočet hloubku vniku
        $\delta = 1/\sqrt{\pi f \mu \gamma}$. V tenké vrstvě lze dosáhnout velkých hustot výkonu, jaké vyžaduje
        povrchové kalení.
      efficiency: >-
        **Nevýhoda: nižší účinnost a účiník.** Induktor má vlastní ztráty a musí se chladit vodou; u dobrých vodičů,
        jako je měď, se v něm ztratí asi polovina výkonu. Pole v mezeře odebírá velký jalový výkon, který musí dodat
        kondenzátory.
      cost: >-
        **Nevýhoda: dražší zařízení.** Obvykle je nutný měnič kmitočtu a pro každý tvar vsázky jiný induktor.
        Rozptylové pole je třeba stínit. Jádro tlustého kusu se ohřívá jen vedením, takže prohřátí trvá déle.
    captions: {methods: 'Dva způsoby, jak ve vsázce vyvolat proud'}
    labels: {workpiece: vsázka, contacts: kontakt, coil: induktor, direct: přímý ohřev, induction: indukční ohřev}
  ru:
    title: Индукционный или прямой нагрев сопротивлением
    statement: >-
      Сравните индукционный нагрев с прямым нагревом сопротивлением, при котором заготовка подключена к источнику через
      контакты. Что говорит в пользу индукционного нагрева, а что против него?
    answer:
      principle: >-
        В обоих случаях джоулева теплота выделяется в самой заготовке, поэтому оба способа быстрые. При прямом нагреве
        ток подводят через контакты, а при индукционном его наводит переменное поле индуктора (рис.
        {{ figure.methods }}).
      contact: >-
        **Достоинство: нет контактов.** Нет износа контактов, прижогов поверхности и охлаждения концов заготовки.
        Заготовка может двигаться, быть короткой, толстой или расплавленной, находиться в вакууме или защитном газе.
        Прямой нагрев пригоден только для длинных заготовок постоянного сечения.
      depth: >-
        **Достоинство: выбор места нагрева.** Форма индуктора задаёт зону, а частота — глубину проникновения
        $\delta = 1/\sqrt{\pi f \mu \gamma}$. В тонком слое достижима большая удельная мощность, нужная для
        поверхностной закалки.
      efficiency: >-
        **Недостаток: ниже КПД и коэффициент мощности.** В индукторе есть собственные потери, и его охлаждают водой;
        при нагреве хороших проводников, например меди, в нём теряется около половины мощности. Поле в зазоре
        потребляет большую реактивную мощность, которую должны давать конденсаторы.
      cost: >-
        **Недостаток: оборудование дороже.** Обычно нужен преобразователь частоты, а для каждой формы заготовки — свой
        индуктор. Поле рассеяния приходится экранировать. Сердцевина толстой заготовки греется только за счёт
        теплопроводности, поэтому сквозной нагрев идёт дольше.
    captions: {methods: Два способа создать ток в заготовке}
    labels: {workpiece: заготовка, contacts: контакт, coil: индуктор, direct: прямой нагрев, induction: индукционный нагрев}
