language: en
problems: [{problem: speed, points: 1}, {problem: overload, points: 2}]
