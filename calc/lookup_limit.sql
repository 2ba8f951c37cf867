-- Stored, so that a look-up need not work out the consensus each time.

-- What the look-up functions read: the rows of `tolerance`, `clearance` and `fit`, and their consensus, in one form.
CREATE TABLE lookup_limit (
    printed_by VARCHAR,  -- The maker; NULL for the consensus.
    topic VARCHAR,       -- The key columns of the row, joined by spaces.
    over_mm DOUBLE,      -- Lower end of the size range, excluded.
    up_to_mm DOUBLE,     -- Upper end of the size range, included; NULL when open.
    low_um DOUBLE,       -- Lower deviation, or least clearance.
    high_um DOUBLE,      -- Upper deviation, or greatest clearance.
    doubted BOOLEAN,     -- True for a suspect row, and for a consensus of no more than half the makers.
    origin VARCHAR,      -- Where the row is printed, or how many makers agree on it.
    printed_at INTEGER   -- Its line; of a maker's repeats, the first is served.
);

INSERT INTO lookup_limit
FROM _offered(tolerance, tolerance_consensus, _tolerance_key(family, variant, tolerance_class, symbol), lower_um,
    upper_um)
UNION ALL FROM _offered(clearance, clearance_consensus,
    _clearance_key(bearing_type, variant, bore_form, direction, clearance_group), min_um, max_um)
UNION ALL FROM _offered(fit, fit_consensus, zone, lower_um, upper_um)
ORDER BY ALL;
