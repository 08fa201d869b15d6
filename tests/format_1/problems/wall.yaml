format: 1
id: wall
title: A wall
topic: convection
source: Made up
statement: A wall of {{ A }} at {{ T_s }} faces air at {{ T_inf }}, with $h$ = {{ h }}.
sketch: {alt: A square., svg: '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9"><rect width="9" height="9"/></svg>'}
inputs:
  A: {value: 2 m^2, vary: [2 m^2, 3 m^2, 4 m^2]}
  h: {value: 10 W/(m^2*K), vary: {from: 10 W/(m^2*K), to: 20 W/(m^2*K), step: 5 W/(m^2*K)}}
  T_s: 70 degC
  T_inf: 20 degC
solver:
  flux: h*(T_s - T_inf)
  q: {integrate: flux, over: area, between: [0, A]}
  T_double: {find: T, where: h*dT = 2*flux, with: {dT: T - T_inf}, between: [T_inf, 1000 K]}
  heaters: ceil(q/(400 W))
  direction: "'out' if q > 0 else 'in'"
parts:
  flux: {unit: W/m^2}
  q: {ask: Heat loss, unit: W, points: 2}
  T_double: {unit: degC, measured_from: T_inf, tolerance: [2%, 0.5 K]}
  heaters: {kind: integer}
  direction: {kind: choice, options: [in, out]}
  claim: {kind: true_false, answer: false}
  law: {kind: expression, formula: h*A*dT, variables: {h: [5, 50], A: [1, 4], dT: [10, 90]}}
  q_vs_A: {kind: table, of: q, sweep: A, at: [1 m^2, 5 m^2], unit: W}
  why: {kind: text, rubric: [The air is colder.]}
  pick: {kind: choice, of: q, options: [500 W, 1 kW], extra: true}
alternatives:
  rough: {replace: {flux: 1.1*flux}, when: A > 1 m^2, note: A rough wall.}
mistakes:
  both-faces: {replace: {q: 2*q}, feedback: One face only., credit: 0.25}
published:
  q: 1 kW
  flux: {value: 50 W/m^2, erratum: A zero is lost.}
errata: [None worth noting.]
