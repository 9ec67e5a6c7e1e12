# A theory question whose answer is a plot without numbers.
points: {curves: 1, figure.characteristics: 2, none: 1, one: 1, two: 1, stable: 2}
figures:
  characteristics:
    in: key
    after: curves
    width: 115 mm
    plot:
      numbers: false
      height: 85 mm
      x: {name: I, from: 0, to: 10}
      y: {name: U, from: 0, to: 10}
      curves:
        - {x: 3*cos(u), y: 3*sin(u), over: {name: u, from: 0, to: pi/2}, label: '$1$'}
        - {x: 5.519*cos(u), y: 5.519*sin(u), over: {name: u, from: 0, to: pi/2}, label: '$2$'}
        - {x: 8.5*cos(u), y: 8.5*sin(u), over: {name: u, from: 0, to: pi/2}, label: '$3$'}
        - {y: 1 + 4/I, from: 0.45, style: dashed, label: l_1}
        - {y: 2 + 8/I, from: 1, style: dashed, label: '$l_2 > l_1$'}
      marks:
        - {x: 3.286, y: 4.434, label: K, open: true, lines: false}
        - {x: 0.900, y: 5.445, label: A_1, open: true, lines: false}
        - {x: 0.535, y: 8.483, label: A_2, open: true, lines: false}
        - {x: 1.249, y: 8.408, label: A_3, open: true, lines: false}
        - {x: 5.229, y: 1.765, label: B_1, lines: false}
        - {x: 8.370, y: 1.478, label: B_2, lines: false}
        - {x: 7.951, y: 3.006, label: B_3, lines: false}
text:
  en:
    title: Stability of a welding arc
    statement: >-
      In one diagram, draw the voltage–current characteristics of a welding transformer for three settings of its
      primary ampere-turns, and those of the arc for two lengths, $l_1$ and $l_2 > l_1$. Choose them to show cases in
      which the source and arc characteristics have no common point, one common point and two common points. Mark the
      points at which the arc burns stably, and give the reason.
    answer:
      curves: >-
        The voltage of the source falls with current, from its no-load value to zero at short circuit; curves 1 to 3 in
        Figure {{ figure.characteristics }} correspond to successively higher settings. The voltage of the arc falls
        steeply at small currents and then levels off, and a longer arc needs a higher voltage. The arc can burn only
        where the two are equal.
      none: >-
        Curve 1 lies below both arc characteristics. The source cannot supply the voltage needed, and the arc goes out.
      one: >-
        Curve 2 touches the characteristic for $l_2$ at $K$. This is the longest arc that this setting can sustain; the
        slightest lengthening, or drop in current, puts it out.
      two: >-
        Curve 2 crosses the characteristic for $l_1$ twice, and curve 3 crosses both twice: at a point $A$ with a small
        current, and at a point $B$ with a large one.
      stable: >-
        The difference between the voltages of source and arc acts on the circuit's inductance. If the current rises at
        $B$, the source gives less voltage than the arc needs, and the current returns; if it falls, the surplus raises
        it again. At $A$ a deviation grows, until the arc goes out or reaches $B$. Only the points $B$ are stable:
        there the source's characteristic falls more steeply than the arc's.
    captions: {characteristics: 'Characteristics of the source (solid) and of the arc (dashed); filled points are stable'}
  sr:
    title: Стабилност лука при заваривању
    statement: >-
      На истом дијаграму приказати напонско-струјне карактеристике трансформатора за заваривање за три вредности
      ампернавојака примара и карактеристике лука за две дужине, $l_1$ и $l_2 > l_1$. Изабрати их тако да се виде
      случајеви без заједничке тачке извора и лука, са једном и са две такве тачке. Означити тачке у којима лук гори
      стабилно и образложити одговор.
    answer:
      curves: >-
        Напон извора опада са струјом, од напона празног хода до нуле у кратком споју; криве 1, 2 и 3 на слици
        {{ figure.characteristics }} одговарају све вишим степенима подешења. Напон лука при малим струјама нагло
        опада, а затим се устаљује; дужи лук захтева виши напон. Лук може да гори само тамо где су та два напона
        једнака.
      none: Крива 1 лежи испод обе карактеристике лука. Извор не може да обезбеди потребан напон и лук се гаси.
      one: >-
        Крива 2 додирује карактеристику за $l_2$ у тачки $K$. То је најдужи лук који се при овом подешењу може одржати;
        гаси се при најмањем издужењу или паду струје.
      two: >-
        Крива 2 сече карактеристику за $l_1$, а крива 3 обе карактеристике, у по две тачке: у тачки $A$, са малом
        струјом, и у тачки $B$, са великом.
      stable: >-
        Разлика напона извора и лука делује на индуктивност кола. Ако струја у тачки $B$ порасте, извор даје мањи напон
        него што лук захтева и струја се враћа; ако опадне, вишак напона је поново повећава. У тачки $A$ одступање
        расте, док се лук не угаси или не пређе у тачку $B$. Стабилне су само тачке $B$: у њима карактеристика извора
        опада стрмије од карактеристике лука.
    captions: {characteristics: 'Карактеристике извора (пуне линије) и лука (испрекидане); испуњене тачке су стабилне'}
  pl:
    title: Stabilność łuku spawalniczego
    statement: >-
      Na jednym wykresie narysować charakterystyki napięciowo-prądowe transformatora spawalniczego dla trzech nastaw
      amperozwojów uzwojenia pierwotnego oraz charakterystyki łuku dla dwóch długości, $l_1$ i $l_2 > l_1$. Dobrać je
      tak, aby pokazać przypadki bez punktu wspólnego źródła i łuku, z jednym i z dwoma takimi punktami. Zaznaczyć
      punkty stabilnego jarzenia się łuku i uzasadnić odpowiedź.
    answer:
      curves: >-
        Napięcie źródła maleje ze wzrostem prądu, od napięcia stanu jałowego do zera przy zwarciu; krzywe od 1 do 3 na
        rysunku {{ figure.characteristics }} odpowiadają coraz wyższym nastawom. Napięcie łuku przy małych prądach
        szybko maleje, a potem się ustala; dłuższy łuk wymaga wyższego napięcia. Łuk może się jarzyć tylko tam, gdzie
        oba napięcia są równe.
      none: Krzywa 1 leży poniżej obu charakterystyk łuku. Źródło nie daje potrzebnego napięcia i łuk gaśnie.
      one: >-
        Krzywa 2 jest styczna do charakterystyki dla $l_2$ w punkcie $K$. Jest to najdłuższy łuk możliwy przy tej
        nastawie; gaśnie przy najmniejszym wydłużeniu lub spadku prądu.
      two: >-
        Krzywa 2 przecina charakterystykę dla $l_1$, a krzywa 3 obie charakterystyki, w dwóch punktach: w punkcie $A$,
        przy małym prądzie, i w punkcie $B$, przy dużym.
      stable: >-
        Różnica napięć źródła i łuku odkłada się na indukcyjności obwodu. Gdy w punkcie $B$ prąd wzrośnie, źródło daje
        napięcie mniejsze, niż wymaga łuk, i prąd wraca; gdy zmaleje, nadwyżka napięcia znów go zwiększa. W punkcie $A$
        odchylenie narasta, aż łuk zgaśnie albo przejdzie do punktu $B$. Stabilne są tylko punkty $B$: charakterystyka
        źródła opada w nich bardziej stromo niż charakterystyka łuku.
    captions: {characteristics: 'Charakterystyki źródła (linie ciągłe) i łuku (kreskowe); punkty zaczernione są stabilne'}
  cs:
    title: Stabilita svařovacího oblouku
    statement: >-
      Do jednoho grafu nakreslete voltampérové charakteristiky svařovacího transformátoru pro tři nastavení primárních
      ampérzávitů a charakteristiky oblouku pro dvě délky, $l_1$ a $l_2 > l_1$. Zvolte je tak, aby nastaly případy, kdy
      charakteristiky zdroje a oblouku nemají žádný společný bod, mají jeden společný bod a mají dva společné body.
      Vyznačte body, v nichž oblouk hoří stabilně, a odpověď zdůvodněte.
    answer:
      curves: >-
        Napětí zdroje s proudem klesá, od napětí naprázdno k nule při zkratu; křivky 1 až 3 na obrázku
        {{ figure.characteristics }} odpovídají postupně vyšším stupňům nastavení. Napětí oblouku při malých proudech
        prudce klesá a pak se ustaluje; delší oblouk potřebuje vyšší napětí. Oblouk může hořet jen tam, kde se obě
        napětí rovnají.
      none: Křivka 1 leží pod oběma charakteristikami oblouku. Zdroj nedodá potřebné napětí a oblouk zhasne.
      one: >-
        Křivka 2 se dotýká charakteristiky pro $l_2$ v bodě $K$. Je to nejdelší oblouk, který lze při tomto nastavení
        udržet; zhasne při nejmenším prodloužení nebo poklesu proudu.
      two: >-
        Křivka 2 protíná charakteristiku pro $l_1$ a křivka 3 obě charakteristiky vždy ve dvou bodech: v bodě $A$ s
        malým proudem a v bodě $B$ s velkým.
      stable: >-
        Rozdíl napětí zdroje a oblouku působí na indukčnosti obvodu. Vzroste-li proud v bodě $B$, dává zdroj menší
        napětí, než oblouk potřebuje, a proud se vrátí; klesne-li, přebytek napětí jej opět zvýší. V bodě $A$ odchylka
        narůstá, až oblouk zhasne, nebo přejde do bodu $B$. Stabilní jsou jen body $B$: charakteristika zdroje v nich
        klesá strměji než charakteristika oblouku.
    captions: {characteristics: 'Charakteristiky zdroje (plně) a oblouku (čárkovaně); vyplněné body jsou stabilní'}
  ru:
    title: Устойчивость сварочной дуги
    statement: >-
      На одном графике изобразите вольт-амперные характеристики сварочного трансформатора при трёх значениях
      ампер-витков первичной обмотки и характеристики дуги для двух длин, $l_1$ и $l_2 > l_1$. Подберите их так, чтобы
      были видны случаи, когда у источника и дуги нет общих точек, есть одна и есть две. Отметьте точки устойчивого
      горения дуги и обоснуйте ответ.
    answer:
      curves: >-
        Напряжение источника падает с ростом тока от напряжения холостого хода до нуля при коротком замыкании; кривые
        1–3 на рис. {{ figure.characteristics }} отвечают всё более высоким ступеням настройки. Напряжение дуги при
        малых токах круто падает, а затем почти не меняется; более длинной дуге нужно более высокое напряжение. Дуга
        может гореть только там, где оба напряжения равны.
      none: Кривая 1 лежит ниже обеих характеристик дуги. Источник не даёт нужного напряжения, и дуга гаснет.
      one: >-
        Кривая 2 касается характеристики для $l_2$ в точке $K$. Это самая длинная дуга, возможная при такой настройке;
        она гаснет при малейшем удлинении или снижении тока.
      two: >-
        Кривая 2 пересекает характеристику для $l_1$, а кривая 3 — обе характеристики в двух точках: в точке $A$ с
        малым током и в точке $B$ с большим.
      stable: >-
        Разность напряжений источника и дуги приложена к индуктивности цепи. Если в точке $B$ ток возрастёт, источник
        даст меньшее напряжение, чем нужно дуге, и ток вернётся к прежнему; если он уменьшится, избыток напряжения
        снова его увеличит. В точке $A$ отклонение нарастает, пока дуга не погаснет или не перейдёт в точку $B$.
        Устойчивы только точки $B$: в них характеристика источника падает круче характеристики дуги.
    captions: {characteristics: 'Характеристики источника (сплошные) и дуги (штриховые); закрашенные точки устойчивы'}
