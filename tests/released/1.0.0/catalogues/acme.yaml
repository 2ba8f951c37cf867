# Drafted by bearingdb; edit it freely. A table belongs to the section whose headings it has, in this order.
# `read` says what a column holds, and a column without it is skipped. Where `read` or `unit` offers
# several values joined by "or", the column stays unread until you keep just one.
# Ratings are taken to follow ISO 281. If this maker's do not, change `rating_basis`.
maker: ACME
publications:
- {name: acme}
sections:
- name: bearings 1
  rating_basis: iso_281
  bearing_type: deep_groove_ball
  decimal_mark: ','
  headings:
  - {header: d / mm, read: d, unit: mm}
  - {header: D, read: D, unit: mm}
  - {header: B, read: B, unit: mm}
  - {header: Cr / N, read: C, unit: N}
  - {header: C0r, read: C0, unit: N}
  - {header: Grease / r/min, read: grease}
  - {header: Oil, read: oil}
  - {header: Mass / kg, read: mass, unit: kg}
  - {header: Designation, read: designation}
  - {header: sealed, read: designation}
- name: clearance 1
  table: clearance
  title: [deep groove]
  bearing_type: deep_groove_ball
  headings:
  - {header: 'Bore d, mm', read: over}
  - {header: 'Bore d, mm', read: up_to}
  - {header: C2, read: C2 min, unit: um}
  - {header: C2, read: C2 max, unit: um}
  - {header: min, read: CN min, unit: um}
  - {header: max, read: CN max, unit: um}
  - {header: C3, read: C3 min, unit: um}
  - {header: C3, read: C3 max, unit: um}
