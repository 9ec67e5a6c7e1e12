# Russian. Model-written, not checked by native speakers.
locale: ru
decimal: ","
separator: ";"
delimiter: ";"
date_pattern: dd.MM.y
letters: абвгдежзиклмнопрстуфхцчшщэюя
unit_style: slash
bound_words: авикосуя
functions: {tan: tg, cot: ctg, atan: arctg, sinh: sh, cosh: ch, tanh: th}
prefixes: {T: Т, G: Г, M: М, k: к, h: г, d: д, c: с, m: м, u: мк, n: н, p: п}
units: {
  m: м, g: г, t: т, s: с, min: мин, h: ч, day: сут, year: год, A: А, K: К, mol: моль, cd: кд, lm: лм, lx: лк, L: л,
  Hz: Гц, rpm: об/мин, N: Н, Pa: Па, bar: бар, atm: атм, J: Дж, Wh: Вт·ч, cal: кал, eV: эВ, W: Вт, VA: В·А, var: вар,
  C: Кл, Ah: А·ч, V: В, ohm: Ом, S: См, F: Ф, H: Гн, Wb: Вб, T: Тл, rad: рад,
}
phrases:
  otherwise: иначе
