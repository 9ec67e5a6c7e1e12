# English
locale: en_GB
decimal: "."
separator: ","
delimiter: ","
date_pattern: d MMMM y
letters: abcdefghijklmnopqrstuvwxyz
unit_style: slash
phrases:
  otherwise: otherwise
