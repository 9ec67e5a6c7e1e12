sr:
  table_air: Својства сувог ваздуха на притиску 101,325 kPa
  table_water: Својства воде у стању засићења
pl:
  table_air: Właściwości suchego powietrza przy ciśnieniu 101,325 kPa
  table_water: Właściwości wody w stanie nasycenia
cs:
  table_air: Vlastnosti suchého vzduchu při tlaku 101,325 kPa
  table_water: Vlastnosti vody na mezi sytosti
ru:
  table_air: Свойства сухого воздуха при давлении 101,325 кПа
  table_water: Свойства воды на линии насыщения
en:
  table_air: Properties of dry air at 101.325 kPa
  table_water: Properties of saturated liquid water
