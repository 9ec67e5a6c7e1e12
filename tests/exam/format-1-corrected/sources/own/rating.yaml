given: {I: 500 A, theta: 90 degC}
tables:
  I_max: {columns: {theta: degC, I_max: A}, rows: [20 300, 60 200]}
unknown: {I_2: A}
laws: [I_2 = I]
verdicts:
  state: {overloaded: I_2 > I_max(theta), safe: otherwise}
find: [state]
text: {en: {statement: Find it., verdicts: {state: {overloaded: Overloaded., safe: Safe.}}}}
