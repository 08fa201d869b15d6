# The example class. Its students are made up.
format: 1
id: hw3
title: "Homework 3: external convection and buried pipes"
seed: autumn-2026
rules:
  tolerance: 2%
  sigfigs: {min: 3, max: 5}
show: solutions
problems:
  - {id: plastic-sheet-cooling, parts: {q: {points: 2}}}
  - {id: windy-power-line, parts: {T_s: {points: 2}}}
  - {id: transistor-plate, ask: [q, n]}
  - {id: buried-steam-pipe, ask: [q, thickness]}
  - {id: sunlit-exhaust-stack, ask: [h, T_s], parts: {T_s: {points: 2}}}
  - {id: refrigerated-truck-skin, ask: [h, T_s]}
  - {id: water-plate-mixed-boundary-layer, ask: [regime, h_along_plate], parts: {h_along_plate: {points: 3}}}
