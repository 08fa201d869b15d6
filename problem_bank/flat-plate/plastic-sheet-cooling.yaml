format: 1
id: plastic-sheet-cooling
title: Cooling a moving plastic sheet
topic: flat plate, laminar
source: Çengel, Heat Transfer, solutions manual, problem 7-21; also Montogue quiz HT104, problem 2 (after Çengel & Ghajar)
statement: |
  A production line turns out a continuous plastic sheet, $L$ = {{ L }} wide and {{ thickness }} thick, at
  {{ V_sheet }}. The sheet takes {{ t_zone }} to pass through a cooling section. There, fans drive air at
  {{ T_inf }} and $V$ = {{ V }} along its top and bottom surfaces, from one side edge to the other,
  perpendicular to the direction in which the sheet moves.

  Take the sheet to be at {{ T_s }} throughout the section. Neglect radiation, and the effect of the sheet's
  own motion on the air flow.

  For the air, take $\rho$ = {{ rho }}, $k$ = {{ k }}, $\nu$ = {{ nu }} and $Pr$ = {{ Pr }}. The critical
  Reynolds number is {{ Re_cr }}.
sketch:
  alt: >-
    Plan view. A sheet of width L moves to the right through a cooling section of length W. Within the
    section, air at speed V crosses the sheet from one side edge to the other.
  svg: |
    <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 320 180" width="320" height="180" font-family="sans-serif" font-size="13" fill="#222">
      <rect x="120" y="55" width="80" height="85" fill="#dde6ee"/>
      <g fill="none" stroke="#222">
        <path d="M15 55H305M15 140H305" stroke-width="2"/>
        <path d="M120 55V140M200 55V140" stroke-dasharray="4 3"/>
        <path d="M135 22V48m-4-7l4 7l4-7M160 22V48m-4-7l4 7l4-7M185 22V48m-4-7l4 7l4-7"/>
        <path d="M225 105H290m-7-4l7 4l-7 4"/>
        <path d="M55 57V138m-4-7l4 7l4-7M51 64l4-7l4 7"/>
        <path d="M120 154H200M120 148v12M200 148v12"/>
      </g>
      <g text-anchor="middle">
        <text x="160" y="15">air, <tspan font-style="italic">V</tspan></text>
        <text x="160" y="94">cooling</text>
        <text x="160" y="110">section</text>
        <text x="257" y="95">sheet moves</text>
        <text x="44" y="102" font-style="italic">L</text>
        <text x="160" y="171" font-style="italic">W</text>
        <text x="275" y="171">plan view</text>
      </g>
    </svg>
inputs:
  L: 1.2 m
  thickness: 2 mm
  V_sheet: {value: 15 m/min, vary: {from: 10 m/min, to: 20 m/min, step: 1 m/min}}
  t_zone: 2 s
  V: {value: 3 m/s, vary: {from: 2 m/s, to: 6 m/s, step: 0.2 m/s}}
  T_s: {value: 90 degC, vary: {from: 80 degC, to: 100 degC, step: 2 degC}}
  T_inf: 30 degC
  rho: 1.059 kg/m^3
  k: 0.02808 W/(m*K)
  nu: 1.896e-5 m^2/s
  Pr: 0.7202
  Re_cr: 5e5
solver:
  W: V_sheet*t_zone
  Re: V*L/nu
  regime: "'laminar' if Re < Re_cr else 'mixed'"
  Nu: nusselt_plate_laminar_mean(Re, Pr, Re_cr)
  h: Nu*k/L
  A: 2*L*W
  q: h*A*(T_s - T_inf)
parts:
  W: {ask: Length $W$ of the cooling section, unit: m, extra: true}
  Re: {ask: Reynolds number where the air leaves the sheet}
  regime:
    kind: choice
    ask: Is the boundary layer laminar throughout, or mixed (laminar, then turbulent)?
    options: [laminar, mixed]
    extra: true
  Nu: {ask: Mean Nusselt number, extra: true}
  h: {ask: Mean convection coefficient, unit: W/(m^2*K)}
  A: {ask: Total area of sheet that the air is cooling at any instant, unit: m^2, extra: true}
  q: {ask: Rate of heat transfer from the sheet to the air, unit: W}
  q_choice:
    kind: choice
    ask: Which is nearest to the rate of heat transfer from the sheet to the air?
    of: q
    options: [226 W, 437 W, 651 W, 814 W]
    extra: true
mistakes:
  one-side-only:
    replace: {A: L*W}
    feedback: This is what you get if only one face is cooled. Air flows over both the top and the bottom, so both count in the area.
  zone-length-as-flow-length:
    replace: {Re: V*W/nu, h: Nu*k/W}
    feedback: >-
      This is what you get with the cooling section's length in Re and Nu. The boundary layer grows in the
      direction of the air flow, which is across the sheet's width.
  sheet-speed-for-air-speed:
    replace: {Re: V_sheet*L/nu}
    feedback: >-
      This is what you get with the sheet's speed in the Reynolds number. The air's speed sets the boundary
      layer; the sheet's speed only fixes how much of it is in the section.
published:
  W: 0.5 m
  Re: 1.899e5
  regime: laminar
  Nu: 259.7
  h: 6.07 W/(m^2*K)
  A: 1.2 m^2
  q: 437 W
errata:
  - Çengel's line for h shows k = 0.0282 W/(m·K), but his result comes from the listed 0.02808 W/(m·K), used here.
  - Çengel's formula has T_inf − T_s where his numbers, rightly for a loss, use T_s − T_inf.
  - The published values are Çengel's. The thickness and the multiple-choice options come from Montogue, whose h and q are the same.
