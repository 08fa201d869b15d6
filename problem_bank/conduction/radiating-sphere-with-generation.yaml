format: 1
id: radiating-sphere-with-generation
title: A heat-generating sphere cooled by radiation
topic: steady conduction with generation, sphere
source: TN4780TA part 2 exam, 15 April 2014, problem 2
statement: |
  Heat is released at a uniform rate $S$ per unit volume inside a solid sphere of radius $R$ and constant
  conductivity $k$. The sphere is in a vacuum, so it can shed heat only by radiation. The net flux that leaves
  its surface is

  $$q = A \left(T_s^4 - T_b^4\right)$$

  where $A$ is a known constant (not an area), and $T_s$ and $T_b$ are the absolute temperatures of the surface
  and of the surroundings. Start from an energy balance on a thin spherical shell at steady state.
parts:
  flux:
    kind: expression
    ask: Outward heat flux inside the sphere, in terms of the distance `r` from the centre and the generation per unit volume `S`
    formula: S*r/3
    variables: {S: [1e4, 1e6], r: [0.005, 0.05]}
    extra: true
  surface_temperature:
    kind: expression
    ask: >-
      Absolute temperature of the surface, in terms of the radius `R`, the generation `S`, the radiation constant
      `A` and the surroundings' temperature `T_b`
    formula: (R*S/(3*A) + T_b^4)^(1/4)
    variables: {R: [0.05, 0.2], S: [1e4, 1e6], A: [1e-8, 5.6e-8], T_b: [250, 400]}
  profile:
    kind: expression
    ask: >-
      Absolute temperature at a distance `r` from the centre, in terms of the radius `R`, the generation `S`, the
      conductivity `k`, the radiation constant `A` and the surroundings' temperature `T_b`
    formula: S*R^2/(6*k)*(1 - (r/R)^2) + (R*S/(3*A) + T_b^4)^(1/4)
    variables: {r: [0.005, 0.05], R: [0.05, 0.2], S: [1e4, 1e6], k: [1, 20], A: [1e-8, 5.6e-8], T_b: [250, 400]}
  derivation:
    kind: text
    ask: Set out your derivation of the temperature profile, with its boundary conditions.
    rubric:
      - A shell balance of conduction and generation leads to d(r²q)/dr = Sr².
      - A finite flux at the centre removes the first constant of integration, leaving q = Sr/3.
      - With Fourier's law, a second integration gives T = −Sr²/(6k) plus a constant.
      - That constant follows from equating the conducted and radiated fluxes at r = R.
    extra: true
errata:
  - Only a damaged copy of the solution survives. The statement is inferred from its derivation.
  - Three of the source's working lines have a stray factor of 4/3 on RS/(3A) + T_b⁴. Its result, which has none, is right.
