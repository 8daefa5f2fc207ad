-- Makes every other plate a leftover of a size of its own, and spreads the copied plans' cuts over 2025.
UPDATE stock SET is_plate = false, width = side, area = side * height, weight_kg = weight_kg * side / width,
    outline = jsonb_build_array('[0, 0]'::jsonb, ARRAY[side, 0], ARRAY[side, height], ARRAY[0, height])
FROM (SELECT id, row_number() OVER (ORDER BY id) AS n FROM stock WHERE is_plate AND status = 'available') AS plate,
    LATERAL (SELECT 300.0::float8 + n * 37 % 1600 AS side) AS cropped
WHERE stock.id = plate.id AND n % 2 = 0;

UPDATE layouts SET status = 'cut', cut_at = timestamptz '2025-01-01' + n % 365 * interval '1 day',
    kg_per_area = 7.85e-5, plate_area = 2e6, parts_area = 1.5e6, leftovers_area = 3e5
FROM (SELECT id, row_number() OVER () AS n FROM layouts WHERE parts = 0) AS copy WHERE layouts.id = copy.id;
