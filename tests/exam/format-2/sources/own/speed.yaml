given: {f: 50 Hz, p: 2}
unknown: {n: rpm}
laws: [n = 60*f/p]
find: [n]
text: {en: {statement: Find it.}}
