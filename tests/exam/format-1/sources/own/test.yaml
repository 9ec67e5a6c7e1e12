language: en
problems: [{problem: ohm, points: 4, given: {U: 12, R_1: 2}}, {problem: wall-temperature, points: 1, given: {alpha_h: 200, theta_h: 120, alpha_c: 300, theta_c: 80}}]
