format: 1
id: plate-drag-counterweight
title: Weighing the drag on a plate
topic: flat plate, laminar friction
source: Çengel, Heat Transfer, solutions manual, problem 7-34
statement: |
  A thin, smooth plate, $L$ = {{ L }} tall and {{ w }} wide, hangs vertically from one end of an equal-arm balance.
  In still air, a counterweight at the other end holds the beam level. A fan is then switched on, and air
  flows straight down past both sides of the plate at $V$ = {{ V }}. The stream acts on the plate alone.

  For the air, take $\rho$ = {{ rho }} and $\nu$ = {{ nu }}. The critical Reynolds number is {{ Re_cr }}, and $g$ = {{ g }}.
sketch:
  alt: >-
    An equal-arm balance. A vertical plate of height L, seen edge-on, hangs from the left end and a
    counterweight from the right. Air flows down both sides of the plate at speed V.
  svg: |
    <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 320 180" width="320" height="180" font-family="sans-serif" font-size="13" fill="#222">
      <g fill="none" stroke="#222">
        <path d="M100 20H260" stroke-width="3"/>
        <path d="M180 22l-11 20h22zM160 42h40"/>
        <path d="M100 20V85M260 20V85"/>
        <path d="M100 85V168" stroke-width="4"/>
        <rect x="244" y="85" width="32" height="28" fill="#dde6ee"/>
        <path d="M70 48V80m-4-7l4 7l4-7M87 48V80m-4-7l4 7l4-7M113 48V80m-4-7l4 7l4-7M130 48V80m-4-7l4 7l4-7"/>
        <path d="M52 85V168M46 85h12M46 168h12"/>
      </g>
      <text x="22" y="62">air, <tspan font-style="italic">V</tspan></text>
      <text x="36" y="131" font-style="italic">L</text>
      <text x="109" y="150">plate, edge-on</text>
      <text x="260" y="130" text-anchor="middle">counterweight</text>
    </svg>
inputs:
  L: {value: 0.5 m, vary: {from: 0.3 m, to: 0.6 m, step: 0.02 m}}
  w: 0.5 m
  V: {value: 10 m/s, vary: {from: 4 m/s, to: 12 m/s, step: 0.5 m/s}}
  rho: 1.184 kg/m^3
  nu: 1.562e-5 m^2/s
  g: 9.81 m/s^2
  Re_cr: 5e5
solver:
  Re: V*L/nu
  regime: "'laminar' if Re < Re_cr else 'mixed'"
  C_f: friction_plate_laminar_mean(Re, Re_cr)
  A: 2*L*w
  F_D: drag_friction(C_f, A, rho, V)
  mass: F_D/g
parts:
  Re: {ask: Reynolds number at the lower edge of the plate, extra: true}
  regime:
    kind: choice
    ask: Is the boundary layer laminar throughout, or mixed (laminar, then turbulent)?
    options: [laminar, mixed]
    extra: true
  C_f: {ask: Mean friction coefficient}
  F_D: {ask: Magnitude of the total drag force on the plate, unit: N}
  mass: {ask: Mass to add to the counterweight to level the beam again, unit: g}
mistakes:
  one-side-only:
    replace: {A: L*w}
    feedback: This is what you get with friction on one side only. Air flows past both sides, and each adds to the drag.
  half-dropped-from-dynamic-pressure:
    replace: {F_D: C_f*A*rho*V^2}
    feedback: >-
      This is what you get with ρV² in place of ρV²/2. The friction coefficient is the wall shear stress divided
      by the dynamic pressure, which includes the half.
published:
  Re: 3.201e5
  regime: laminar
  C_f: 0.002347
  F_D: 0.0695 N
  mass: 7.08 g
errata:
  - The source's last line has 0.06915 N for the drag, but its mass comes from the right 0.0695 N.
  - >-
    The source's figure is missing. Downward flow and equal arms are inferred from its setting the added weight
    equal to the drag.
