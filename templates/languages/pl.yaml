# Polish. Model-written, not checked by native speakers.
locale: pl
decimal: ","
separator: ";"
delimiter: ";"
date_pattern: dd.MM.y
letters: abcdefghijklmnoprstuwyz
unit_style: slash
bound_words: aiouwz
functions: {tan: tg, cot: ctg, atan: arctg, tanh: tgh}
units: {rpm: obr/min, year: rok}
phrases:
  otherwise: w przeciwnym razie
