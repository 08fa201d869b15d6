format: 1
id: plate-heat-rate-from-drag
title: Heat loss from a measured drag
topic: heat and momentum transfer analogy
source: Module 6 worked-out problems (convection), problem 7 (its solution is printed under problem 8)
statement: |
  A thin square plate, {{ L }} on a side, is mounted in a wind tunnel parallel to the flow, so that air passes
  over both of its faces. The air arrives at {{ u_inf }} and {{ T_inf }}, and the plate is kept at {{ T_s }}.
  A balance shows that the total drag on the plate, all of it skin friction, is {{ F }}.

  Work from this measurement, using the Chilton–Colburn analogy. Neglect radiation. For the air, take
  $\rho$ = {{ rho }}, $c_p$ = {{ cp }}, $\nu$ = {{ nu }} and $Pr$ = {{ Pr }}.
inputs:
  L: 0.2 m
  u_inf: {value: 40 m/s, vary: {from: 30 m/s, to: 45 m/s, step: 1 m/s}}
  T_inf: 20 degC
  T_s: {value: 120 degC, vary: {from: 100 degC, to: 140 degC, step: 5 degC}}
  F: {value: 0.075 N, vary: {from: 0.06 N, to: 0.15 N, step: 0.005 N}}
  rho: 1.018 kg/m^3
  cp: 1009 J/(kg*K)
  Pr: 0.70
  nu: 2.022e-5 m^2/s
solver:
  Re: u_inf*L/nu
  A: 2*L^2
  tau: F/A
  half_C_f: tau/(rho*u_inf^2)
  h: coefficient_chilton_colburn(2*half_C_f, rho, u_inf, cp, Pr)
  q: h*A*(T_s - T_inf)
parts:
  Re: {ask: Reynolds number at the trailing edge, extra: true}
  tau: {ask: Mean shear stress on the plate, unit: N/m^2, extra: true}
  half_C_f: {ask: 'Half of the mean friction coefficient, $\bar{C}_f/2$', extra: true}
  h: {ask: Mean convection coefficient, unit: W/(m^2*K)}
  q: {ask: 'Rate of heat loss from the plate, both faces together', unit: W}
mistakes:
  whole-drag-on-one-face:
    replace: {tau: F/L^2}
    feedback: >-
      This is what you get if the whole drag is put on one face. The air pulls on both faces, so the mean
      shear stress is the drag divided by their combined area.
  prandtl-factor-left-out:
    replace: {h: "coefficient_chilton_colburn(2*half_C_f, rho, u_inf, cp, 1)"}
    feedback: >-
      This is what you get from the simple Reynolds analogy, which assumes Pr = 1. The Chilton–Colburn form
      has a Prandtl factor, because heat and momentum diffuse at different rates.
  laminar-correlation-instead-of-measured-drag:
    replace: {half_C_f: friction_plate_laminar_mean(Re)/2}
    feedback: >-
      This is what you get from the laminar flat-plate correlation. The analogy ties heat transfer to the
      friction that the plate really feels, so take the friction coefficient from the measured drag.
published:
  Re: {value: 4.0e5, erratum: The source rounds 3.96 × 10⁵ to two figures.}
  half_C_f: 5.76e-4
  h: 30 W/(m^2*K)
  q: 240 W
errata:
  - The source's line for the heat rate shows a side of 0.3 m, but its result comes from 0.2 m.
  - Two of the source's formulas are misprinted. One multiplies the force by the area, and the other halves j_H. Its numbers rightly use force over area and j_H = C_f/2.
  - The stated drag is only 55% of the 0.137 N that laminar theory predicts, so a plate correlation gives a different heat rate.
