name: Overhung fan
life_h: 40000
lubricant: grease
bearings:
  - {name: fan end, bore_mm: 50, x_mm: 0, takes_thrust: both}
  - {name: drive end, bore_mm: 50, x_mm: 400, bearing_type: deep_groove_ball}
drives:
  - {kind: v_belt, x_mm: 500, pitch_diameter_mm: 250, towards_deg: 180}
steps:
  - {rpm: 1450, power_kw: 15, forces: [{name: impeller, x_mm: -200, fx_kn: 1.2, fy_kn: -1.5}]}
