format: 1
id: transition-point-air
title: Where a boundary layer in air turns turbulent
topic: flat plate, boundary layer
source: Çengel, Heat Transfer, solutions manual, problem 7-32
statement: |
  A uniform stream of air meets the sharp leading edge of a long, smooth plate and flows parallel to it at
  {{ V }}. The boundary layer turns turbulent where the local Reynolds number reaches {{ Re_cr }}. Its thickness
  is measured to where the speed is 99% of the free stream's, and follows Blasius's solution up to that point.

  For the air, take $\rho$ = {{ rho }} and $\nu$ = {{ nu }}.
inputs:
  V: {value: 8 m/s, vary: {from: 3 m/s, to: 25 m/s, step: 1 m/s}}
  rho: 1.184 kg/m^3
  nu: 1.562e-5 m^2/s
  Re_cr: 5e5
solver:
  x_cr: Re_cr*nu/V
  delta: thickness_blasius(x_cr, Re_cr, Re_cr)
parts:
  x_cr: {ask: Distance from the leading edge to the point of transition, unit: m}
  delta: {ask: Thickness of the velocity boundary layer just before transition, unit: cm}
alternatives:
  blasius-constant-4-91:
    replace: {delta: "thickness_blasius(x_cr, Re_cr, Re_cr, C=4.91)"}
    note: Some books give the constant in Blasius's thickness as 4.91, and others round it to 5.
mistakes:
  turbulent-thickness-formula:
    replace: {delta: "thickness_turbulent(x_cr, Re_cr, C=0.382)"}
    feedback: >-
      This is what you get with the formula for a layer that is turbulent from the leading edge. Up to the
      point of transition the layer is laminar, and much thinner.
  kinematic-viscosity-taken-as-dynamic:
    replace: {x_cr: Re_cr*nu/(rho*V)}
    feedback: >-
      This is what you get with ν in the place of μ in Re = ρVx/μ. The kinematic viscosity ν = μ/ρ already
      contains the density, so Re = Vx/ν.
published:
  x_cr: 0.976 m
  delta: 0.69 cm
