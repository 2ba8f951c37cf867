-- Topic: Vibration

CREATE MACRO _gamma(element_diameter_mm, pitch_diameter_mm, contact_angle_deg) AS
    element_diameter_mm * cos(radians(contact_angle_deg)) / pitch_diameter_mm;

-- A hundredth is allowed for the rounding of a full complement's sizes.
CREATE MACRO _on_pitch_circle(element_count, element_diameter_mm, pitch_diameter_mm, result) AS CASE
    WHEN element_diameter_mm > 1.01 * pitch_diameter_mm * sin(pi() / element_count) THEN _refuse(concat(
        element_count, ' rolling elements of element_diameter_mm ', element_diameter_mm,
        ' do not fit on a pitch_diameter_mm of ', pitch_diameter_mm))
    ELSE result END;

-- The frequencies at which a defect shows in a vibration spectrum: on the outer raceway (BPFO), on the inner one
-- (BPFI), on a rolling element (BSF, its spin; a defect strikes at twice this) and in the cage (FTF). The geometry
-- must come from the maker or from measurement, since no catalogue on file prints it.
-- Formula: with γ = Dw cos α / Dpw and f = n / 60: BPFO = Z f (1 - γ) / 2; BPFI = Z f (1 + γ) / 2;
-- BSF = Dpw f (1 - γ²) / (2 Dw); FTF = f (1 - γ) / 2, or f (1 + γ) / 2 when the outer ring turns
-- Returns: a struct of bpfo_hz, bpfi_hz, bsf_hz and ftf_hz
-- Source: the kinematics of rolling without slip
-- Example: (defect_frequencies(1800, 9, 7.94, 39.04)).bpfo_hz = 107.54
CREATE MACRO defect_frequencies(
    rpm, element_count, element_diameter_mm, pitch_diameter_mm, contact_angle_deg := 0, rotating := 'inner'
) AS _on_pitch_circle(element_count, element_diameter_mm, pitch_diameter_mm, _frequencies(
    rpm / 60, element_count, pitch_diameter_mm / element_diameter_mm,
    _gamma(element_diameter_mm, pitch_diameter_mm, contact_angle_deg), rotating));

CREATE MACRO _frequencies(turns_hz, element_count, pitch_ratio, gamma, rotating) AS {
    'bpfo_hz': turns_hz * element_count * (1 - gamma) / 2,
    'bpfi_hz': turns_hz * element_count * (1 + gamma) / 2,
    'bsf_hz': turns_hz * pitch_ratio * (1 - gamma * gamma) / 2,
    'ftf_hz': turns_hz * CASE WHEN rotating = 'inner' THEN 1 - gamma ELSE 1 + gamma END / 2};
