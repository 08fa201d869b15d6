format: 1
id: kept
title: Files of format 1
bank: [problems]
seed: first-release
rules: {tolerance: 2%, sigfigs: {min: 2, max: 5}, units: required, decimal: point, attempts: last, checks: 3, credit: {missing_unit: 0.5}}
show: solutions
problems:
  - {id: wall, parts: {T_double: {points: 2}}}
columns:
  Heat loss: wall.q
