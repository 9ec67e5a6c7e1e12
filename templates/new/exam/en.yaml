# One exam. To print papers and keys:
#   derive exam FILE --variants 3
format: 1
language: en

# Every line of the header is optional.
header:
  institution: University
  course: Heat transfer
  title: Written exam
  date: 2027-01-15
  minutes: 90

# A problem is an id from `derive list`, or the path of your own file from this one.
problems:
  - {problem: boiler-shower, points: 4}
  - {problem: radiation-shield, points: 2.5}
  # Each variant gets one of these.
  - {one_of: [buried-cable, cable-insulation], points: 3.5}
