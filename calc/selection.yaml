closure:
  [[open, shield, contact_seal, light_seal, noncontact_seal, sealed, closed],
   "the closure on both sides; sealed is any seal, and closed any seal or shield"]
specials: [flag, "true to include bearings without a ring, precision bearings and other special designs"]
keep_ruled_out: [flag, "true to add, at the end, the bearings that reach the life but break a limit"]
