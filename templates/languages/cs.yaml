# Czech. Model-written, not checked by native speakers.
locale: cs
decimal: ","
separator: ";"
delimiter: ";"
date_pattern: d. M. y
letters: abcdefghijklmnopqrstuvwxyz
unit_style: powers
bound_words: aikosuvz
functions: {tan: tg, cot: cotg, atan: arctg, tanh: tgh}
units: {rpm: ot/min, year: rok}
phrases:
  otherwise: jinak
