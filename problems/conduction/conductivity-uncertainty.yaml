# Uncertainty by partial derivatives. The catalogue, of two made-up materials, is interpolated across its gaps.
format: 1
given:
  P: {value: 24.0 W, range: [18.0, 26.0], step: 0.5}
  d: {value: 25.0 mm, range: [24.0, 26.0], step: 0.5}
  A: 0.04 m^2
  theta_1: {value: 330 degC, range: [310, 370], step: 10}
  theta_2: {value: 130 degC, range: [110, 150], step: 10}
  u_P: {value: 0.3 W, range: [0.2, 0.4], step: 0.1}
  u_d: {value: 0.3 mm, range: [0.2, 0.4], step: 0.1}
  u_theta: {value: 1.5 K, range: [1.0, 2.0], step: 0.5}
tables:
  catalogue:
    columns: {theta: degC, lambda_A: W/(m*K), lambda_B: W/(m*K)}
    rows:
      - 50   0.036  0.058
      - 100  0.042  -
      - 200  0.056  0.072
      - 300  0.075  -
      - 400  -      0.096
unknown:
  lambda: W/(m*K)
  u_lambda: {unit: W/(m*K), digits: 2, tolerance: 5 %}
  theta_m: degC
  lambda_A: W/(m*K)
  lambda_B: W/(m*K)
laws:
  fourier: P = lambda*A*(theta_1 - theta_2)/d
  uncertainty: >-
    u_lambda = sqrt((diff(lambda, P)*u_P)^2 + (diff(lambda, d)*u_d)^2
    + (diff(lambda, theta_1)*u_theta)^2 + (diff(lambda, theta_2)*u_theta)^2)
  mean: theta_m = (theta_1 + theta_2)/2
  listed_A: lambda_A = catalogue.lambda_A(theta_m)
  listed_B: lambda_B = catalogue.lambda_B(theta_m)
verdicts:
  material:
    is_A: abs(lambda - lambda_A) <= 2*u_lambda
    is_B: abs(lambda - lambda_B) <= 2*u_lambda
    neither: otherwise
parts:
  a: {find: [lambda], points: 2}
  b: {find: [u_lambda], points: 5}
  c: {find: [lambda_A, lambda_B, material], points: 3}
require:
  - abs(lambda - lambda_A) < 1.7*u_lambda or abs(lambda - lambda_A) > 2.3*u_lambda
  - abs(lambda - lambda_B) < 1.7*u_lambda or abs(lambda - lambda_B) > 2.3*u_lambda
  - 0.9*lambda_A < lambda < 1.1*lambda_B
points: {lambda: 2, law.uncertainty: 2, u_lambda: 3, lambda_A: 1, lambda_B: 1, material: 1}
mistakes:
  added:
    uncertainty: >-
      u_lambda = abs(diff(lambda, P))*u_P + abs(diff(lambda, d))*u_d
      + abs(diff(lambda, theta_1))*u_theta + abs(diff(lambda, theta_2))*u_theta
reference:
  - expect: {lambda: 0.075 W/(m*K), u_lambda: 0.0015237 W/(m*K)}
  - expect: {lambda_A: 0.0617 W/(m*K), lambda_B: 0.0756 W/(m*K), material: is_B}
text:
  sr:
    title: Мерна несигурност топлотне проводности
    statement: >-
      Топлотна проводност изолационе плоче мери се апаратом са заштићеном грејном плочом. У устаљеном стању кроз узорак
      дебљине {{ d }} и површине {{ A }} проводи се снага {{ P }}, а његове стране имају температуре {{ theta_1 }} и
      {{ theta_2 }}. Стандардна несигурност снаге је {{ u_P }}, дебљине {{ u_d }}, а сваке од температура {{ u_theta }}.
      Ова мерења су међусобно независна, а несигурност површине је занемарљива.
    parts:
      a: Израчунати топлотну проводност {{ lambda.symbol }}.
      b: Одредити њену комбиновану стандардну несигурност {{ u_lambda.symbol }}.
      c: >-
        Линеарном интерполацијом у табели {{ table.catalogue }} одредити проводности {{ lambda_A.symbol }} и
        {{ lambda_B.symbol }} два материјала на средњој температури узорка. Која од њих одступа од измерене за највише
        две стандардне несигурности?
    steps:
      fourier: "Заштитни грејач спречава бочне губитке, па се сва снага проводи кроз узорак као кроз раван зид:"
      uncertainty: >-
        Мерења су независна, па се сабирају квадрати њихових доприноса, а сваки допринос је производ парцијалног извода
        и несигурности:
      mean: "Измерена проводност приписује се средњој температури узорка:"
      listed_A: "Проводност материјала A наведена је за обе суседне температуре:"
      listed_B: "За материјал B недостаје вредност, па се узимају најближе температуре за које је наведена:"
      material: "Одступање се пореди са проширеном несигурношћу:"
    verdicts:
      material:
        is_A: Мерењу одговара материјал A.
        is_B: Мерењу одговара материјал B.
        neither: Мерењу не одговара ниједан од два материјала.
    captions:
      catalogue: Каталошке топлотне проводности материјала A и B
    mistakes:
      added: доприноси су сабрани линеарно, а не квадратно
    subscripts: {m: sr}
  pl:
    title: Niepewność pomiaru przewodności cieplnej
    statement: >-
      Przewodność cieplną płyty izolacyjnej mierzy się w aparacie z osłoniętą płytą grzejną. W stanie ustalonym przez
      próbkę o grubości {{ d }} i polu powierzchni {{ A }} przepływa strumień ciepła {{ P }}, a jej powierzchnie mają
      temperatury {{ theta_1 }} i {{ theta_2 }}. Niepewność standardowa strumienia wynosi {{ u_P }}, grubości {{ u_d }},
      a każdej z temperatur {{ u_theta }}. Pomiary te są niezależne, a niepewność pola powierzchni można pominąć.
    parts:
      a: Obliczyć przewodność cieplną {{ lambda.symbol }}.
      b: Wyznaczyć jej złożoną niepewność standardową {{ u_lambda.symbol }}.
      c: >-
        Interpolując liniowo w tabeli {{ table.catalogue }}, wyznaczyć przewodności {{ lambda_A.symbol }} i
        {{ lambda_B.symbol }} dwóch materiałów w średniej temperaturze próbki. Która z nich różni się od zmierzonej
        najwyżej o dwie niepewności standardowe?
    steps:
      fourier: >-
        Grzejnik ochronny eliminuje straty boczne, więc cały strumień jest przewodzony przez próbkę jak przez ściankę
        płaską:
      uncertainty: >-
        Pomiary są niezależne, więc sumują się kwadraty ich udziałów, a każdy udział jest iloczynem pochodnej cząstkowej
        i niepewności:
      mean: "Zmierzoną przewodność przypisuje się średniej temperaturze próbki:"
      listed_A: "Przewodność materiału A podano dla obu sąsiednich temperatur:"
      listed_B: "Dla materiału B brakuje wartości, bierzemy więc najbliższe temperatury, dla których ją podano:"
      material: "Różnicę porównujemy z niepewnością rozszerzoną:"
    verdicts:
      material:
        is_A: Z pomiarem zgodny jest materiał A.
        is_B: Z pomiarem zgodny jest materiał B.
        neither: Żaden z dwóch materiałów nie jest zgodny z pomiarem.
    captions:
      catalogue: Katalogowe przewodności cieplne materiałów A i B
    mistakes:
      added: udziały zsumowano liniowo zamiast w kwadratach
    subscripts: {m: śr}
  cs:
    title: Nejistota měření tepelné vodivosti
    statement: >-
      Tepelná vodivost izolační desky se měří metodou chráněné topné desky. V ustáleném stavu prochází vzorkem o
      tloušťce {{ d }} a ploše {{ A }} tepelný tok {{ P }} a jeho povrchy mají teploty {{ theta_1 }} a {{ theta_2 }}.
      Standardní nejistota toku je {{ u_P }}, tloušťky {{ u_d }} a každé z teplot {{ u_theta }}. Tato měření jsou
      nezávislá; nejistotu plochy zanedbejte.
    parts:
      a: Vypočtěte součinitel tepelné vodivosti {{ lambda.symbol }}.
      b: Určete jeho kombinovanou standardní nejistotu {{ u_lambda.symbol }}.
      c: >-
        Lineární interpolací v tabulce {{ table.catalogue }} určete vodivosti {{ lambda_A.symbol }} a
        {{ lambda_B.symbol }} dvou materiálů při střední teplotě vzorku. Která z nich se od naměřené liší nejvýše o
        dvojnásobek standardní nejistoty?
    steps:
      fourier: "Ochranné topení brání bočním ztrátám, celý tok tedy prochází vzorkem jako rovinnou stěnou:"
      uncertainty: >-
        Měření jsou nezávislá, sčítají se tedy druhé mocniny jejich příspěvků; každý příspěvek je součinem parciální
        derivace a nejistoty:
      mean: "Naměřená vodivost se přiřazuje střední teplotě vzorku:"
      listed_A: "Vodivost materiálu A je uvedena pro obě sousední teploty:"
      listed_B: "U materiálu B hodnota chybí, vezmeme tedy nejbližší teploty, pro které je uvedena:"
      material: "Rozdíl porovnáme s rozšířenou nejistotou:"
    verdicts:
      material:
        is_A: Měření odpovídá materiálu A.
        is_B: Měření odpovídá materiálu B.
        neither: Měření neodpovídá žádnému z obou materiálů.
    captions:
      catalogue: Katalogové tepelné vodivosti materiálů A a B
    mistakes:
      added: příspěvky jsou sečteny lineárně, nikoli kvadraticky
    subscripts: {m: stř}
    symbols: {A: S}
  ru:
    title: Неопределённость измерения теплопроводности
    statement: >-
      Теплопроводность изоляционной плиты измеряют методом пластины с охранным нагревателем. В стационарном режиме через
      образец толщиной {{ d }} и площадью {{ A }} проходит тепловой поток {{ P }}, а его поверхности имеют температуры
      {{ theta_1 }} и {{ theta_2 }}. Стандартная неопределённость потока равна {{ u_P }}, толщины {{ u_d }}, каждой из
      температур {{ u_theta }}. Эти измерения независимы, неопределённостью площади можно пренебречь.
    parts:
      a: Вычислить теплопроводность {{ lambda.symbol }}.
      b: Найти её суммарную стандартную неопределённость {{ u_lambda.symbol }}.
      c: >-
        Линейной интерполяцией по таблице {{ table.catalogue }} найти теплопроводности {{ lambda_A.symbol }} и
        {{ lambda_B.symbol }} двух материалов при средней температуре образца. Какая из них отличается от измеренной не
        более чем на две стандартные неопределённости?
    steps:
      fourier: >-
        Охранный нагреватель исключает боковые потери, поэтому весь поток проходит через образец, как через плоскую
        стенку:
      uncertainty: >-
        Измерения независимы, поэтому складываются квадраты их вкладов, а каждый вклад равен произведению частной
        производной на неопределённость:
      mean: "Измеренную теплопроводность относят к средней температуре образца:"
      listed_A: "Теплопроводность материала A указана для обеих соседних температур:"
      listed_B: "Для материала B в таблице пропуск, поэтому берём ближайшие температуры, для которых значение указано:"
      material: "Расхождение сравниваем с расширенной неопределённостью:"
    verdicts:
      material:
        is_A: С измерением согласуется материал A.
        is_B: С измерением согласуется материал B.
        neither: Ни один из двух материалов не согласуется с измерением.
    captions:
      catalogue: Теплопроводность материалов A и B по каталогу
    mistakes:
      added: сложены сами вклады, а не их квадраты
    subscripts: {m: ср}
    symbols: {A: F, u_theta: 'u_{t}'}
  en:
    title: Uncertainty of a measured thermal conductivity
    statement: >-
      The thermal conductivity of an insulating board is measured on a guarded hot plate. In the steady state the power
      {{ P }} is conducted through a specimen of thickness {{ d }} and area {{ A }}, whose faces are at {{ theta_1 }}
      and {{ theta_2 }}. The standard uncertainty is {{ u_P }} for the power, {{ u_d }} for the thickness and
      {{ u_theta }} for each temperature. These measurements are independent, and the uncertainty of the area is
      negligible.
    parts:
      a: Find the thermal conductivity {{ lambda.symbol }}.
      b: Find its combined standard uncertainty {{ u_lambda.symbol }}.
      c: >-
        Interpolate linearly in table {{ table.catalogue }} to find the conductivities {{ lambda_A.symbol }} and
        {{ lambda_B.symbol }} of two materials at the mean temperature of the specimen. Which, if either, is within two
        standard uncertainties of the measured value?
    steps:
      fourier: >-
        The guard heater prevents losses at the edges, so all the power is conducted through the specimen as through a
        plane wall:
      uncertainty: >-
        The measurements are independent, so their contributions add in squares; each is a partial derivative times an
        uncertainty:
      mean: "The measured conductivity belongs to the mean temperature of the specimen:"
      listed_A: "Material A is listed at both neighbouring temperatures:"
      listed_B: "Material B has a gap there, so we take the nearest temperatures at which it is listed:"
      material: "The deviation is compared with the expanded uncertainty:"
    verdicts:
      material:
        is_A: Material A agrees with the measurement.
        is_B: Material B agrees with the measurement.
        neither: Neither material agrees with the measurement.
    captions:
      catalogue: Catalogue conductivities of materials A and B
    mistakes:
      added: the contributions are added directly instead of in squares
