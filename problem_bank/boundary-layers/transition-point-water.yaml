format: 1
id: transition-point-water
title: Where a boundary layer in water turns turbulent
topic: flat plate, boundary layer
source: Çengel, Heat Transfer, solutions manual, problem 7-33
statement: |
  A long, smooth plate with a sharp leading edge is held parallel to a uniform {{ V }} stream of water. The
  boundary layer turns turbulent where the local Reynolds number reaches {{ Re_cr }}. Its thickness is measured
  to where the speed is 99% of the free stream's, and follows Blasius's solution up to that point.

  For the water, take $\rho$ = {{ rho }} and $\mu$ = {{ mu }}.
inputs:
  V: {value: 8 m/s, vary: {from: 1 m/s, to: 10 m/s, step: 0.5 m/s}}
  rho: 997 kg/m^3
  mu: 8.91e-4 kg/(m*s)
  Re_cr: 5e5
solver:
  nu: mu/rho
  x_cr: Re_cr*nu/V
  delta: thickness_blasius(x_cr, Re_cr, Re_cr)
parts:
  nu: {ask: Kinematic viscosity of the water, unit: m^2/s, extra: true}
  x_cr: {ask: Distance from the leading edge to the point of transition, unit: cm}
  delta: {ask: Thickness of the velocity boundary layer just before transition, unit: mm}
alternatives:
  blasius-constant-4-91:
    replace: {delta: "thickness_blasius(x_cr, Re_cr, Re_cr, C=4.91)"}
    note: Some books give the constant in Blasius's thickness as 4.91, and others round it to 5.
mistakes:
  dynamic-viscosity-taken-as-kinematic:
    replace: {nu: mu}
    feedback: This is what you get with μ in the place of ν in Re = Vx/ν. Divide the dynamic viscosity by the density first.
  turbulent-thickness-formula:
    replace: {delta: "thickness_turbulent(x_cr, Re_cr, C=0.382)"}
    feedback: >-
      This is what you get with the formula for a layer that is turbulent from the leading edge. Up to the
      point of transition the layer is laminar, and much thinner.
published:
  x_cr: 5.6 cm
  delta: {value: 0.4 mm, erratum: "The source rounds 0.395 mm to one figure, which puts it 1.3% high."}
errata:
  - The source's final comment places transition about 5 cm from the edge. Its calculated 5.6 cm is right.
