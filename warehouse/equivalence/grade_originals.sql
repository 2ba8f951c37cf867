WITH asked AS ($asked), $graded
SELECT ask_id, original_base_number, original_design_number, original_type, original_sizes_mm, original_doubt, $columns
FROM graded $best_only ORDER BY ask_id, $best_first
