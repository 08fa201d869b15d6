format: 1
id: uniform-flux-tube-developing-versus-developed
title: Developed and developing flow in a heated tube
topic: tube with uniform heat flux
source: Module 6 worked-out problems (convection), problem 16
statement: |
  Two identical sections of circular tube are heated with the same uniform wall heat flux. They carry the same
  fluid at the same mass flow rate, and it enters both at the same mean temperature.

  - In section **A**, the flow is hydrodynamically and thermally fully developed from the inlet on.
  - In section **B**, the velocity and thermal boundary layers start to grow at the inlet.

  The flow is steady and the properties are constant. Neglect axial conduction and viscous dissipation.
parts:
  sketch:
    kind: text
    ask: For each section, describe how the wall temperature and the fluid's mean temperature vary along the tube.
    rubric:
      - The mean temperature climbs linearly, and its line is the same for A and B.
      - In A the coefficient is constant, so the wall stays a fixed amount above the mean.
      - In B the coefficient is very high at the inlet, so the wall begins near the mean temperature and rises quickly.
      - As B's flow develops, its wall temperature closes on A's from below.
    extra: true
  outlet_mean:
    kind: choice
    ask: How do the fluid's mean temperatures at the two outlets compare?
    options: [higher in A, equal, higher in B]
    answer: equal
  reason:
    kind: text
    ask: Justify your comparison of the outlet mean temperatures.
    rubric:
      - By an energy balance, the mean temperature's gradient is the flux times the perimeter, divided by the mass flow rate times the specific heat.
      - The convection coefficient plays no part in that balance. It sets only how far the wall is above the fluid.
    extra: true
  wall_near_inlet:
    kind: choice
    ask: How do the wall temperatures compare a short way past the inlet?
    options: [hotter in A, equal, hotter in B]
    answer: hotter in A
    extra: true
published:
  outlet_mean: equal
errata:
  - The source's figures are missing, so the curves are inferred from its text. It implies equal flow rates without stating them.
