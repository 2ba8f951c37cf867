name: Input shaft of a gearbox
life_h: 20000
bearings:
  - {name: A, maker: Koyo, designation: 30308JR, x_mm: 0, takes_thrust: -x}
  - {name: B, maker: Koyo, designation: 30308JR, x_mm: 220, takes_thrust: +x}
drives:
  - {kind: v_belt, name: pulley, x_mm: 310, pitch_diameter_mm: 250, towards_deg: 180}
  - {kind: helical_gear, name: pinion, x_mm: 90, pitch_diameter_mm: 80, power: out, helix_angle_deg: 15, hand: right}
steps:
  - {rpm: 960, power_kw: 30, share: 70}
  - {rpm: 480, power_kw: 22, share: 30}
