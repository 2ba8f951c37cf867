-- Topic: Duty cycles, sets and systems

CREATE MACRO _same_length(one, other, names, result) AS CASE WHEN len(one) <> len(other)
    THEN _refuse(concat(names, ' must be equally long; got ', one::VARCHAR, ' and ', other::VARCHAR)) ELSE result END;

-- Mean load of a duty cycle in steps. A step may have no load or stand still, but not all of them.
-- Formula: Pm = (Σ P^p n t / Σ n t)^(1/p)
-- Returns: kN
-- Source: koyo.txt:1206, urb.txt:637
-- Example: mean_load([4, 8], [1000, 500], [75, 25], 'ball') = 5.0397
CREATE MACRO mean_load(loads_kn, rpms, shares, element) AS
    _same_length(loads_kn, rpms, 'loads_kn and rpms', _same_length(rpms, shares, 'rpms and shares', CASE
        WHEN list_dot_product(loads_kn, _revolutions(rpms, shares)) = 0 THEN _refuse(concat(
            'some step must turn under load; got loads_kn ', loads_kn::VARCHAR, ', rpms ', rpms::VARCHAR,
            ' and shares ', shares::VARCHAR))
        WHEN element = 'ball' THEN _power_mean(loads_kn, rpms, shares, _life_exponent('ball'))
        ELSE _power_mean(loads_kn, rpms, shares, _life_exponent('roller')) END));

CREATE MACRO _revolutions(rpms, shares) AS list_transform(list_zip(rpms, shares), lambda step_: step_[1] * step_[2]);

-- The exponent must be a constant: a lambda cannot hold an argument that the caller gave as a subquery.
CREATE MACRO _power_mean(loads, rpms, shares, exponent) AS pow(
    list_dot_product(list_transform(loads, lambda load_: pow(load_, exponent)), _revolutions(rpms, shares))
        / list_dot_product(rpms, shares),
    1 / exponent);

-- Mean speed of a duty cycle in steps, to use with `mean_load`.
-- Formula: nm = Σ n t / Σ t
-- Returns: 1/min
-- Source: koyo.txt:1222
-- Example: mean_speed([1000, 500], [75, 25]) = 875
CREATE MACRO mean_speed(rpms, shares) AS _same_length(rpms, shares, 'rpms and shares', CASE
    WHEN list_dot_product(rpms, shares) = 0
        THEN _refuse(concat('some step must turn; got rpms ', rpms::VARCHAR, ' and shares ', shares::VARCHAR))
    ELSE list_dot_product(rpms, shares) / list_sum(shares) END);

-- Life under a duty cycle from the life of each step, so that each step may have its own aISO. Time at rest or without
-- load uses up no life.
-- Formula: L = (Σ t + the idle share) / Σ (t/L)
-- Returns: the unit of `lives`
-- Source: krw.txt:2387
-- Example: duty_life([20000, 5000], [75, 25]) = 11429
CREATE MACRO duty_life(lives, shares, idle_share := 0) AS _same_length(lives, shares, 'lives and shares', CASE
    WHEN list_sum(shares) = 0 THEN _refuse(concat('some share must be positive; got ', shares::VARCHAR))
    ELSE (list_sum(shares) + idle_share)
        / list_dot_product(shares, list_transform(lives, lambda life_: 1 / life_)) END);

-- Mean of a load that rises or falls steadily.
-- Formula: Pm = (Pmin + 2 Pmax) / 3
-- Returns: kN
-- Source: koyo.txt:1206, urb.txt:579, fv.txt:660
-- Example: ramp_load(3, 9) = 7
CREATE MACRO ramp_load(min_kn, max_kn) AS CASE
    WHEN min_kn > max_kn THEN _refuse(concat('min_kn must not exceed max_kn; got ', min_kn, ' and ', max_kn))
    ELSE (min_kn + 2 * max_kn) / 3 END;

-- Mean of a load that follows a sine between zero and its peak: a full wave, or the upper half of one.
-- Formula: Koyo 0.68 Pmax (full wave) or 0.75 Pmax (half wave); URB Pmax (4 / 3π)^(1/p)
-- Returns: kN
-- Source: koyo.txt:1206, urb.txt:599
-- Example: sine_load(10, 'ball', method := 'koyo_full_wave') = 6.8
CREATE MACRO sine_load(max_kn, element, method := 'koyo_half_wave') AS max_kn * CASE method
    WHEN 'koyo_full_wave' THEN 0.68 WHEN 'koyo_half_wave' THEN 0.75
    ELSE pow(4 / (3 * pi()), 1 / _life_exponent(element)) END;

-- Mean of a fixed load and a rotating one, such as weight and unbalance.
-- Formula: Pm = fm (F1 + F2)
-- Returns: kN
-- Source: koyo.txt:1228, urb.txt:590
-- Example: rotating_load(4, 4, 0.75) = 6
CREATE MACRO rotating_load(fixed_kn, rotating_kn, fm) AS fm * (fixed_kn + rotating_kn);

-- Dynamic load rating of equal bearings mounted as a set. The static ratings simply add.
-- Formula: C i^0.7 for balls, C i^(7/9) for rollers
-- Returns: kN
-- Source: urb.txt:662, krw.txt:9189
-- Example: set_rating(30, 2, 'ball') = 48.735
CREATE MACRO set_rating(c_kn, bearings, element) AS
    c_kn * pow(bearings, CASE WHEN element = 'ball' THEN 0.7 ELSE 7 / 9 END);

-- Life of a system that fails with the first of its bearings.
-- Formula: L = (Σ L^-e)^(-1/e), with e = 10/9 for balls, 9/8 for rollers and their mean for both
-- Returns: the unit of `lives`
-- Source: koyo.txt:875
-- Example: system_life([50000, 30000], 'roller') = 20172
CREATE MACRO system_life(lives, element) AS CASE element
    WHEN 'ball' THEN _weibull_sum(lives, 10 / 9)
    WHEN 'roller' THEN _weibull_sum(lives, 9 / 8)
    ELSE _weibull_sum(lives, (10 / 9 + 9 / 8) / 2) END;

CREATE MACRO _weibull_sum(lives, slope) AS
    pow(list_sum(list_transform(lives, lambda life_: pow(life_, -slope))), -1 / slope);
