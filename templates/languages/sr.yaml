# Serbian, in Cyrillic. Model-written, not checked by native speakers.
locale: sr_Cyrl
decimal: ","
separator: ";"
delimiter: ";"
date_pattern: d. M. y.
letters: абвгдђежзијклљмнњопрстћуфхцчџш
unit_style: slash
functions: {tan: tg, cot: ctg, atan: arctg, sinh: sh, cosh: ch, tanh: th}
units: {rpm: ob/min, year: god}
phrases:
  otherwise: иначе
