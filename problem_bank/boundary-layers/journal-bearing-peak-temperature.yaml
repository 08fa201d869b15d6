format: 1
id: journal-bearing-peak-temperature
title: Peak oil temperature in a journal bearing
topic: Couette flow with viscous dissipation
source: Module 6 worked-out problems (convection), problem 5
statement: |
  A shaft turns inside a stationary housing with a surface speed of $U$ = {{ U }}. The load is light and the oil
  film between them is thin, so the film behaves as steady, laminar flow between parallel plates a distance
  $L$ apart, with no pressure gradient. Cooling keeps both the shaft and the housing at $T_0$ = {{ T_0 }}.

  For the oil, take $\mu$ = {{ mu }} and $k$ = {{ k }}, both constant.
sketch:
  alt: >-
    An oil film of thickness L lies between the fixed housing below and the shaft's surface above, which moves
    at speed U. Both are at T_0. The distance y is measured from the housing.
  svg: |
    <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 320 180" width="320" height="180" font-family="sans-serif" font-size="13" fill="#222">
      <path d="M40 42H290V56H40zM40 126H290V140H40z" fill="#dde6ee"/>
      <g fill="none" stroke="#222">
        <path d="M40 56H290M40 126H290" stroke-width="2"/>
        <path d="M200 28H265m-7-4l7 4l-7 4"/>
        <path d="M270 58V124m-4-7l4 7l4-7M266 65l4-7l4 7"/>
        <path d="M65 126V88m-4 7l4-7l4 7"/>
      </g>
      <text x="40" y="33">shaft, <tspan font-style="italic">T</tspan><tspan dy="3" font-size="10">0</tspan></text>
      <text x="40" y="158">housing, <tspan font-style="italic">T</tspan><tspan dy="3" font-size="10">0</tspan></text>
      <text x="155" y="95">oil</text>
      <g font-style="italic">
        <text x="272" y="33">U</text>
        <text x="278" y="96">L</text>
        <text x="50" y="100">y</text>
      </g>
    </svg>
inputs:
  mu: {value: 0.01 Pa*s, vary: {from: 0.008 Pa*s, to: 0.03 Pa*s, step: 0.001 Pa*s}}
  k: 0.15 W/(m*K)
  T_0: 40 degC
  U: {value: 10 m/s, vary: {from: 8 m/s, to: 25 m/s, step: 1 m/s}}
solver:
  rise: temperature_rise_couette(mu, U, k)
  T_max: T_0 + rise
parts:
  profile:
    kind: expression
    ask: >-
      Oil temperature at a distance `y` from the housing, in terms of the film's thickness `L`, the wall temperature
      `T_0`, the speed `U`, the viscosity `mu` and the conductivity `k`
    formula: T_0 + mu*U^2/(2*k)*(y/L - (y/L)^2)
    variables: {T_0: [300, 330], mu: [0.008, 0.03], U: [8, 25], k: [0.12, 0.16], y: [1e-4, 9e-4], L: [1e-3, 2e-3]}
    extra: true
  location:
    kind: choice
    ask: Where is the oil hottest?
    options: [at the shaft, at mid-gap, at the housing]
    answer: at mid-gap
    extra: true
  rise: {ask: Amount by which the hottest oil is warmer than the walls, unit: K, difference: true, extra: true}
  T_max: {ask: 'Highest temperature in the oil, to two decimal places', unit: degC, measured_from: T_0}
  effect_of_wider_gap:
    kind: choice
    ask: What happens to the peak temperature if the gap is widened and all else stays the same?
    options: [peak rises, peak falls, peak unchanged]
    answer: peak unchanged
    extra: true
mistakes:
  one-wall-adiabatic-formula:
    replace: {rise: "temperature_rise_couette_adiabatic(mu, U, k)"}
    feedback: >-
      This is what you get if one wall is insulated. Here both walls are cooled, so each takes half of the
      dissipated heat and the oil warms less.
  speed-not-squared:
    replace: {rise: "temperature_rise_couette(mu, U, k)/U"}
    feedback: >-
      This is what you get if the speed is not squared. Dissipation is shear stress times velocity
      gradient, and each of them is proportional to the speed.
published:
  location: at mid-gap
  T_max: 40.83 degC
  effect_of_wider_gap: peak unchanged
errata:
  - The source's statement shows the walls at "400C". Its solution uses 40 °C, as here.
