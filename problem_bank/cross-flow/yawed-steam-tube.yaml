format: 1
id: yawed-steam-tube
title: Slanting a steam tube in a duct
topic: yawed cylinder in cross flow
source: Montogue quiz HT104, problem 9 (after Kreith et al.)
statement: |
  Air at {{ T_inf }} flows at $V$ = {{ V }} through a duct $w$ = {{ w }} wide. It is heated by a straight copper
  tube, {{ D }} in outer diameter, whose surface is kept at {{ T_s }} by steam. The tube always reaches from one
  wall to the other. At first it is normal to the flow; a designer proposes to slant it, so that the angle
  between its axis and the flow is $\theta$ = {{ theta }}.

  At any such angle, 90° included, use Groehn's correlation, $Nu_D = 0.206\,Re_N^{0.63}\,Pr^{0.36}$. Here $Re_N$
  is based on the diameter and on the component of the velocity normal to the tube's axis. Neglect radiation
  and end effects.

  For the air, take $k$ = {{ k }}, $\nu$ = {{ nu }} and $Pr$ = {{ Pr }}.
sketch:
  alt: >-
    Plan view of a duct of width w, with air flowing along it at speed V. A tube crosses it from wall to wall,
    its axis at an angle theta to the flow. A dashed outline shows the tube normal to the flow.
  svg: |
    <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 320 180" width="320" height="180" font-family="sans-serif" font-size="13">
      <rect width="320" height="180" fill="#fff"/>
      <g fill="none" stroke="#222">
        <path d="M172 145L282 35h14L186 145z" fill="#f3c9a8"/>
        <path d="M10 35H310M10 145H310" stroke-width="2"/>
        <path d="M125 35V145M135 35V145" stroke-dasharray="4 3"/>
        <path d="M50 72L100 72M93.6 69.1L100 72L93.6 74.9"/>
        <path d="M50 94L100 94M93.6 91.1L100 94L93.6 96.9"/>
        <path d="M50 116L100 116M93.6 113.1L100 116L93.6 118.9"/>
        <path d="M32 35L32 145M34.4 139.5L32 145L29.6 139.5M29.6 40.5L32 35L34.4 40.5"/>
        <path d="M209 115H275" stroke-dasharray="4 3"/>
        <path d="M249 115A40 40 0 0 0 241.8 92.1"/>
      </g>
      <g fill="#222" text-anchor="middle">
        <text x="75" y="60">air, <tspan font-style="italic">V</tspan></text>
        <text x="20" y="94" font-style="italic">w</text>
        <text x="258" y="103" font-style="italic">θ</text>
        <text x="125" y="163">normal</text>
        <text x="192" y="163">slanted</text>
      </g>
    </svg>
inputs:
  D: 2 cm
  w: 1 m
  V: {value: 5 m/s, vary: {from: 5 m/s, to: 10 m/s, step: 0.5 m/s}}
  T_s: 100 degC
  T_inf: 20 degC
  nu: 1.57e-5 m^2/s
  k: 0.0251 W/(m*K)
  Pr: 0.71
  theta: {value: 45 degree, vary: {from: 30 degree, to: 75 degree, step: 5 degree}}
solver:
  Re: V*D/nu
  Nu_normal: nusselt_groehn(Re, Pr)
  h_normal: Nu_normal*k/D
  q_normal: h_normal*pi*D*w*(T_s - T_inf)
  Re_N: Re*sin(theta)
  Nu: nusselt_groehn(Re_N, Pr)
  h: Nu*k/D
  A: pi*D*w/sin(theta)
  q: h*A*(T_s - T_inf)
  trend: "'rises' if q > q_normal*1.000001 else 'falls' if q < q_normal*0.999999 else 'unchanged'"
parts:
  Re: {ask: Reynolds number with the tube normal to the flow, extra: true}
  Nu_normal: {ask: Mean Nusselt number with the tube normal to the flow, extra: true}
  h_normal: {ask: Mean convection coefficient with the tube normal to the flow, unit: W/(m^2*K)}
  q_normal: {ask: Heat rate to the air with the tube normal to the flow, unit: W}
  q_of_angle:
    kind: expression
    ask: >-
      Express the heat rate of the slanted tube in terms of `q_normal`, the heat rate with the tube normal to the
      flow, and `theta`, the angle between axis and flow in radians.
    formula: q_normal/sin(theta)^0.37
    variables: {q_normal: [200, 400], theta: [0.45, 1.5]}
  Re_N: {ask: Reynolds number $Re_N$ of the slanted tube, extra: true}
  h: {ask: Mean convection coefficient of the slanted tube, unit: W/(m^2*K), extra: true}
  A: {ask: Surface area of the slanted tube, unit: m^2, extra: true}
  q: {ask: "Heat rate to the air with the tube at {{ theta }}", unit: W}
  effect_of_slanting:
    kind: choice
    ask: What happens to the heat rate when the tube is slanted?
    of: trend
    options: [rises, falls, unchanged]
  explanation:
    kind: text
    ask: Explain the effect of slanting on the heat rate. How far can the idea be taken?
    rubric:
      - The flow across the axis is slower on a slanted tube, so h drops in proportion to (sin θ)^0.63.
      - The tube's length and area go as 1/sin θ. That effect is the stronger, so the heat rate goes as (sin θ)^−0.37.
      - At small angles the flow is nearly axial and Re_N is low, so the correlation no longer holds; the tube also gets too long to be practical.
    extra: true
alternatives:
  churchill-bernstein:
    replace: {Nu_normal: "nusselt_churchill_bernstein(Re, Pr)"}
    note: Churchill and Bernstein's correlation also holds for the tube normal to the flow.
  hilpert:
    replace: {Nu_normal: "nusselt_hilpert(Re, Pr)"}
    note: Hilpert's correlation also holds for the tube normal to the flow.
  # Gives the key's value, but lets the student's own h_normal or q_normal carry through to q.
  scaled-from-normal-tube:
    replace: {q: "q_normal*Nu/nusselt_groehn(Re, Pr)/sin(theta)"}
    note: The slanted tube's heat rate may be found by scaling that of the normal tube.
mistakes:
  full-speed-on-slanted-tube:
    replace: {Re_N: Re}
    feedback: >-
      This is what you get with the full air speed on the slanted tube. Only the component across the axis,
      V sin θ, belongs in its Reynolds number.
  extra-length-left-out:
    replace: {A: pi*D*w}
    feedback: >-
      This is what you get if the tube keeps its length. To reach both walls a slanted tube must be longer than
      the duct is wide, so it has more area.
published:
  Re: 6369.4
  Nu_normal: 45.38
  h_normal: 56.95 W/(m^2*K)
  q_normal: 286.3 W
  effect_of_slanting: rises
errata:
  - The source keeps θ as a symbol, so the default angle is ours. Its numbers multiply powers of sin θ, and are thus the values at 90°.
  - The source asks about the limits of the idea but gives none. The last point of the rubric is ours.
  - The source's figure is missing. The angle is defined as its solution uses it.
