en:
  axis_title: "{quantity} [{unit}]"
sr:
  axis_title: "{quantity} [{unit}]"
pl:
  axis_title: "{quantity} [{unit}]"
cs:
  axis_title: "{quantity} ({unit})"
ru:
  axis_title: "{quantity}, {unit}"
