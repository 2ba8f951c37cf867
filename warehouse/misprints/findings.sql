-- Doubts become findings. A listing is marked for its own figure, and a bearing only if it serves that figure.
CREATE TEMP TABLE verdict AS
WITH served AS (
    UNPIVOT (SELECT manufacturer, designation AS product, COLUMNS($figures) FROM bearing
        WHERE (manufacturer, designation) IN (SELECT (manufacturer, product) FROM examined SEMI JOIN doubt USING (listing_id)))
    ON COLUMNS($figures) INTO NAME field VALUE served_value
)
SELECT *, coalesce(abs(served_value - printed) <= 0.001 * abs(printed), false) AS is_served
FROM doubt JOIN examined USING (listing_id) LEFT JOIN served USING (manufacturer, product, field)
QUALIFY row_number() OVER (PARTITION BY listing_id, field ORDER BY severity DESC, doubt.rowid) = 1;

INSERT INTO finding BY NAME
SELECT DISTINCT manufacturer, severity, rule, CASE WHEN is_served THEN 'bearing' ELSE 'listing' END AS relation,
    CASE WHEN is_served THEN product ELSE designation END AS designation, field, expected AS expected_value,
    printf('%s is %.10g, but %s %.10g.', field, printed, reason, expected) AS message,
    catalogue, section, source_file, source_line, source_page, source_text
FROM verdict JOIN (SELECT rowid AS listing_row, source_text FROM listing) USING (listing_row) ORDER BY ALL;

UPDATE listing SET suspect = true WHERE rowid IN (SELECT listing_row FROM verdict WHERE severity = 'suspect');
UPDATE bearing SET suspect = true
WHERE (manufacturer, designation) IN (SELECT (manufacturer, product) FROM verdict WHERE severity = 'suspect' AND is_served);

DROP TABLE verdict;
DROP TABLE doubt;
DROP TABLE examined;
DROP TABLE standard_vote;
