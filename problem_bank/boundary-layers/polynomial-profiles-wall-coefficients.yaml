format: 1
id: polynomial-profiles-wall-coefficients
title: Wall coefficients from fitted profiles
topic: boundary layer profiles
source: Module 6 worked-out problems (convection), problem 3
statement: |
  At one station on a wall, the velocity and temperature measured in the boundary layer are fitted by

  $$u(y) = A y + B y^2 - C y^3$$

  $$T(y) = D + E y + F y^2 - G y^3$$

  where $y$ is the distance from the wall into the fluid and $A$ to $G$ are constants. Outside the layer, the
  fluid moves at $u_\infty$ and is at $T_\infty$. Its dynamic viscosity is $\mu$, its kinematic viscosity $\nu$
  and its thermal conductivity $k$.
parts:
  tau_s:
    kind: expression
    ask: Shear stress on the wall, in terms of the dynamic viscosity `mu` and any of the constants `A`, `B` and `C`
    formula: A*mu
    variables: {A: [100, 5000], B: [100, 5000], C: [100, 5000], mu: [1e-5, 1e-3]}
    extra: true
  C_f:
    kind: expression
    ask: >-
      Local friction coefficient, $C_f = \tau_s/(\rho u_\infty^2/2)$, in terms of the kinematic viscosity `nu`, the
      free-stream speed `u_inf` and any of the constants `A`, `B` and `C`
    formula: 2*A*nu/u_inf^2
    variables: {A: [100, 5000], B: [100, 5000], C: [100, 5000], nu: [1e-6, 2e-5], u_inf: [2, 20]}
  h:
    kind: expression
    ask: >-
      Local convection coefficient, in terms of the conductivity `k`, the free-stream temperature `T_inf` and any
      of the constants `D`, `E`, `F` and `G`
    formula: -k*E/(D - T_inf)
    variables: {k: [0.02, 0.6], D: [330, 400], E: [-20000, -1000], F: [1000, 20000], G: [1000, 20000], T_inf: [280, 310]}
