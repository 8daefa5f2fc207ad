-- Orders get lines whose parts are counted, and the stock holds new plates beside leftovers.

-- Where a piece of steel came from. A plate, the layouts on it and all that is cut from it share one row.
CREATE TABLE origins (
    id uuid PRIMARY KEY,
    -- The first release let the pieces of one plate disagree on their heat, so such a family has a row for each.
    family uuid NOT NULL,
    heat_number text,
    certificate text,
    price_per_kg float8,
    scrap_per_kg float8
);
CREATE INDEX ON origins (family);
CREATE INDEX ON origins (heat_number) WHERE heat_number IS NOT NULL;

ALTER TABLE leftovers RENAME TO stock;
ALTER TABLE stock ADD is_plate boolean NOT NULL DEFAULT false, ADD origin_id uuid REFERENCES origins;
DROP TRIGGER life_cycle ON stock;

-- `stock_id` is the one reservation, of a leftover or of a new plate. `plate_kind` says what the search put the parts
-- on: a leftover, a size in stock, a size of the order or the catalogue, or an outline that no delivery has.
ALTER TABLE layouts RENAME leftover_id TO stock_id;
ALTER INDEX a_leftover_is_held_by_one_layout RENAME TO a_piece_is_held_by_one_layout;
ALTER TABLE layouts
    ADD origin_id uuid REFERENCES origins,
    ADD plate_kind text NOT NULL DEFAULT 'size' CHECK (plate_kind IN ('leftover', 'stock', 'size', 'outline')),
    ADD width float8 NOT NULL DEFAULT 0,
    ADD height float8 NOT NULL DEFAULT 0,
    ADD density float8 NOT NULL DEFAULT 0,
    ADD parts integer NOT NULL DEFAULT 0,
    -- Once it is cut, these are of the piece that was really taken.
    ADD kg_per_area float8 NOT NULL DEFAULT 0,
    ADD plate_area float8 NOT NULL DEFAULT 0,
    ADD parts_area float8 NOT NULL DEFAULT 0,
    ADD leftovers_area float8 NOT NULL DEFAULT 0,
    ADD rejected_area float8 NOT NULL DEFAULT 0,
    ADD rejected integer[] NOT NULL DEFAULT '{}',
    -- For steel whose origin has no price.
    ADD price_per_kg float8,
    ADD scrap_per_kg float8,
    ADD cut_by text,
    ADD created_at timestamptz NOT NULL DEFAULT now();

-- Each set names thicknesses, or materials, that are the same steel.
CREATE TABLE equivalents (
    id uuid PRIMARY KEY,
    thicknesses float8[] NOT NULL,
    materials text[] NOT NULL,
    material_keys text[] NOT NULL,
    created_at timestamptz NOT NULL DEFAULT clock_timestamp()
);

-- A batch is an order that a job of the pool composed. It has no lines. The counts are the sums of the lines'.
ALTER TABLE orders
    ADD kind text NOT NULL DEFAULT 'direct' CHECK (kind IN ('direct', 'pool', 'batch')),
    ADD takes_stock boolean NOT NULL DEFAULT false,
    ADD reference text,
    ADD customer text,
    ADD words tsvector NOT NULL DEFAULT '',
    ADD quote boolean NOT NULL DEFAULT false,
    ADD cancelled boolean NOT NULL DEFAULT false,
    ADD status text NOT NULL DEFAULT 'waiting',
    ADD due date,
    ADD ordered bigint NOT NULL DEFAULT 0,
    ADD planned bigint NOT NULL DEFAULT 0,
    ADD cut bigint NOT NULL DEFAULT 0,
    ADD rejected bigint NOT NULL DEFAULT 0,
    ADD created_at timestamptz NOT NULL DEFAULT clock_timestamp();

-- `nesting` are the copies that running jobs have claimed. No `due` is due at once.
CREATE TABLE lines (
    id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    order_id uuid NOT NULL REFERENCES orders,
    item_id text NOT NULL,
    thickness float8 NOT NULL,
    material text,
    material_key text NOT NULL,
    area float8 NOT NULL,
    due date,
    filler boolean NOT NULL DEFAULT false,
    in_pool boolean NOT NULL DEFAULT false,
    ordered integer NOT NULL,
    nesting integer NOT NULL DEFAULT 0,
    planned integer NOT NULL DEFAULT 0,
    cut integer NOT NULL DEFAULT 0,
    rejected integer NOT NULL DEFAULT 0,
    waiting integer GENERATED ALWAYS AS (ordered - nesting - planned - cut) STORED,
    UNIQUE (order_id, item_id),
    CONSTRAINT no_copy_is_nested_twice CHECK (nesting + planned + cut <= ordered)
);
CREATE INDEX ON lines (due NULLS FIRST, id) WHERE in_pool AND waiting > 0;
CREATE INDEX ON lines (material_key, thickness) WHERE in_pool AND waiting > 0;

-- The line behind each item of a job's order, and the copies that the job holds until it ends.
CREATE TABLE claims (
    job_id uuid REFERENCES jobs,
    item_id text,
    line_id bigint NOT NULL REFERENCES lines,
    copies integer NOT NULL,
    -- The line's order was cancelled while the job ran.
    withdrawn boolean NOT NULL DEFAULT false,
    PRIMARY KEY (job_id, item_id)
);
CREATE INDEX ON claims (line_id) WHERE copies > 0;
CREATE INDEX ON claims (job_id) WHERE withdrawn;

CREATE TABLE layout_lines (
    layout_id uuid REFERENCES layouts,
    item_id text,
    line_id bigint NOT NULL REFERENCES lines,
    copies integer NOT NULL,
    rejected integer NOT NULL DEFAULT 0 CHECK (rejected BETWEEN 0 AND copies),
    PRIMARY KEY (layout_id, item_id)
);
CREATE INDEX ON layout_lines (line_id);

-- The records that a request with an Idempotency-Key made, where they are no job and no single leftover.
CREATE TABLE receipts (
    idempotency_key text PRIMARY KEY,
    body_digest bytea NOT NULL,
    ids uuid[] NOT NULL
);

ALTER TABLE changes ADD order_id uuid, ADD stock_id uuid;
CREATE INDEX ON changes (order_id) WHERE order_id IS NOT NULL;
CREATE INDEX ON changes (stock_id) WHERE stock_id IS NOT NULL;
CREATE INDEX ON changes (action, created_at, id);

-- What each line's counts must be, by its claims and its layouts.
CREATE VIEW tallies AS
SELECT lines.id, ordered, placed.*,
    (SELECT coalesce(sum(copies), 0) FROM claims WHERE line_id = lines.id AND copies > 0) AS nesting
FROM lines, LATERAL (
    SELECT coalesce(sum(copies) FILTER (WHERE status = 'planned'), 0) AS planned,
        coalesce(sum(copies - laid.rejected) FILTER (WHERE status = 'cut'), 0) AS cut,
        coalesce(sum(laid.rejected) FILTER (WHERE status = 'cut'), 0) AS rejected
    FROM layout_lines AS laid JOIN layouts ON layouts.id = layout_id WHERE line_id = lines.id
) AS placed;

-- Brings the counts of these lines and of their orders up to date, and gives the orders that are now finished.
-- Fillers are never owed, unless the order has nothing else.
CREATE FUNCTION recount(line_ids bigint[]) RETURNS SETOF uuid LANGUAGE sql AS $$
    UPDATE lines SET (nesting, planned, cut, rejected) = (
        SELECT nesting, planned, cut, rejected FROM tallies WHERE tallies.id = lines.id
    ) WHERE id = ANY(line_ids);

    WITH sums AS (
        SELECT orders.id, orders.status AS earlier, total.*
        FROM orders, LATERAL (
            SELECT sum(ordered) AS ordered, sum(nesting + planned) AS planned, sum(cut) AS cut,
                sum(rejected) AS rejected, min(due) FILTER (WHERE NOT filler) AS due,
                coalesce(sum(waiting) FILTER (WHERE NOT filler), sum(waiting)) AS waiting,
                coalesce(sum(ordered - cut) FILTER (WHERE NOT filler), sum(ordered - cut)) AS owed
            FROM lines WHERE order_id = orders.id
        ) AS total
        WHERE orders.id = ANY(ARRAY(SELECT DISTINCT order_id FROM lines WHERE id = ANY(line_ids)))
    ), counted AS (
        UPDATE orders SET ordered = sums.ordered, planned = sums.planned, cut = sums.cut, rejected = sums.rejected,
            due = sums.due, status = CASE
                WHEN cancelled OR sums.ordered = 0 THEN 'cancelled'
                WHEN quote AND sums.planned + sums.cut = 0 THEN 'quote'
                WHEN owed = 0 THEN 'cut'
                WHEN waiting > 0 THEN 'waiting'
                WHEN sums.cut > 0 THEN 'partly_cut'
                ELSE 'planned'
            END
        FROM sums WHERE orders.id = sums.id RETURNING orders.id, status, earlier
    )
    SELECT id FROM counted WHERE status = 'cut' AND earlier <> 'cut'
$$;

-- A grade under each of its equivalent names, with the thicknesses that count as each.
CREATE FUNCTION spellings(thickness float8, material_key text)
RETURNS TABLE (thinnest float8, thickest float8, key text) LANGUAGE sql STABLE ROWS 1 AS $$
    SELECT mm - 0.005000001, mm + 0.005000001, name
    FROM (
        SELECT $1 UNION SELECT unnest(thicknesses) FROM equivalents
        WHERE EXISTS (SELECT FROM unnest(thicknesses) AS listed WHERE abs(listed - $1) <= 0.005000001)
    ) AS thick (mm), (
        SELECT $2 UNION SELECT unnest(material_keys) FROM equivalents WHERE $2 = ANY(material_keys)
    ) AS named (name)
$$;

-- What the first release stored: the heats become origins.

CREATE TEMPORARY TABLE families ON COMMIT DROP AS
WITH RECURSIVE member AS (
    SELECT id, coalesce(layout_id, id) AS family FROM stock WHERE parent_id IS NULL
    UNION ALL SELECT stock.id, family FROM stock JOIN member ON parent_id = member.id
), heat AS (
    SELECT id, family, heat_number FROM member JOIN stock USING (id)
    UNION ALL SELECT layouts.id, coalesce(family, layouts.id), heat_number
    FROM layouts LEFT JOIN member ON member.id = stock_id WHERE status = 'cut'
)
SELECT *, first_value(id) OVER (PARTITION BY family, heat_number ORDER BY id) AS origin_id FROM heat;

INSERT INTO origins (id, family, heat_number) SELECT DISTINCT origin_id, family, heat_number FROM families;
UPDATE stock SET origin_id = families.origin_id FROM families WHERE families.id = stock.id;
UPDATE layouts SET origin_id = families.origin_id FROM families WHERE families.id = layouts.id;
UPDATE layouts SET origin_id = coalesce(
    (SELECT origin_id FROM stock WHERE id = stock_id),
    (SELECT origin_id FROM stock WHERE layout_id = layouts.id ORDER BY heat_number NULLS LAST LIMIT 1)
) WHERE status <> 'cut';
ALTER TABLE stock DROP heat_number;
ALTER TABLE layouts DROP heat_number;

-- Its layouts get their figures.

UPDATE layouts SET
    created_at = (SELECT created_at FROM plans WHERE id = plan_id),
    cut_by = (SELECT min(author) FROM changes WHERE layout_id = layouts.id AND action = 'layout.cut'),
    (plate_kind, width, height, density, parts, kg_per_area, plate_area, parts_area, leftovers_area) = (
        SELECT CASE WHEN stock_id IS NOT NULL THEN 'leftover' WHEN plate -> 'outline' IS NULL THEN 'size' ELSE 'outline' END,
            (plate ->> 'width')::float8, (plate ->> 'height')::float8, (plate ->> 'density')::float8, sums.parts,
            plate_kg / sums.plate_area, sums.plate_area, sums.parts_area, sums.leftovers_area
        FROM json_to_record(document::json) AS layout (plate json, figures json), json_to_record(figures) AS sums (
            parts integer, plate_kg float8, plate_area float8, parts_area float8, leftovers_area float8
        )
    );

-- Its orders get their lines.

CREATE FUNCTION pg_temp.ring_area(ring json) RETURNS float8 LANGUAGE sql AS $$
    WITH vertex AS (
        SELECT n, (at ->> 0)::float8 AS x, (at ->> 1)::float8 AS y, 4 * atan(coalesce((at ->> 2)::float8, 0)) AS sweep
        FROM json_array_elements(ring) WITH ORDINALITY AS listed (at, n)
    )
    SELECT abs(sum((a.x * b.y - b.x * a.y) / 2 + CASE WHEN abs(a.sweep) < 1e-9 THEN 0 ELSE
        ((b.x - a.x) ^ 2 + (b.y - a.y) ^ 2) / 8 * (a.sweep - sin(a.sweep)) / sin(a.sweep / 2) ^ 2 END))
    FROM vertex AS a JOIN vertex AS b ON b.n = a.n % (SELECT count(*) FROM vertex) + 1
$$;

UPDATE orders SET reference = jobs.reference, words = jobs.words, quote = jobs.quote, created_at = jobs.created_at
FROM jobs WHERE jobs.order_id = orders.id;

INSERT INTO lines (order_id, item_id, thickness, material, material_key, ordered, area)
SELECT orders.id, item.id, thickness, material, coalesce(lower(material), ''), quantity,
    coalesce(width * height, pi() * diameter ^ 2 / 4, pg_temp.ring_area(outline))
        - (SELECT coalesce(sum(pg_temp.ring_area(hole)), 0) FROM json_array_elements(holes) AS hole)
FROM orders, ROWS FROM (json_to_recordset(document::json -> 'items') AS (
    id text, quantity integer, thickness float8, material text, width float8, height float8, diameter float8,
    outline json, holes json
)) WITH ORDINALITY AS item
ORDER BY orders.id, ordinality;

INSERT INTO claims (job_id, item_id, line_id, copies)
SELECT jobs.id, item_id, lines.id, CASE WHEN status IN ('queued', 'running') AND NOT quote THEN ordered ELSE 0 END
FROM jobs JOIN lines USING (order_id);

INSERT INTO layout_lines (layout_id, item_id, line_id, copies)
SELECT layouts.id, lines.item_id, lines.id, count(*)
FROM layouts JOIN plans ON plans.id = plan_id
CROSS JOIN json_to_recordset(layouts.document::json -> 'placements') AS placement (item_id text)
JOIN lines ON lines.order_id = plans.order_id AND lines.item_id = placement.item_id
GROUP BY layouts.id, lines.id;

ANALYZE lines, layout_lines, claims;
SELECT count(*) FROM recount(ARRAY(SELECT id FROM lines));

-- Lists and life cycles.

CREATE INDEX ON orders (created_at, id) WHERE kind <> 'batch';
CREATE INDEX ON orders (status, created_at, id) WHERE kind <> 'batch';
CREATE INDEX ON orders (reference, created_at, id);
CREATE INDEX ON orders (lower(customer), created_at, id) WHERE customer IS NOT NULL;
CREATE INDEX ON orders USING gin (words) WITH (fastupdate = off);
CREATE INDEX ON layouts (created_at, id);
CREATE INDEX ON layouts (status, created_at, id);
CREATE INDEX ON layouts (cut_at) WHERE cut_at IS NOT NULL;
CREATE INDEX ON layouts (origin_id) WHERE origin_id IS NOT NULL;
CREATE INDEX ON stock (origin_id);
CREATE INDEX ON stock (material_key, thickness, created_at) WHERE is_plate;
CREATE INDEX ON stock (material_key, thickness, width, height) WHERE is_plate AND status = 'available';

-- The last two steps take a cut back.
CREATE OR REPLACE FUNCTION keep_to_the_life_cycle() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
    IF NEW.status <> OLD.status AND (OLD.status, NEW.status) NOT IN (
        ('expected', 'available'), ('expected', 'void'), ('available', 'reserved'), ('available', 'scrapped'),
        ('reserved', 'consumed'), ('reserved', 'available'), ('consumed', 'reserved'), ('available', 'expected')
    ) THEN
        RAISE check_violation USING MESSAGE = format('a piece cannot go from %s to %s', OLD.status, NEW.status);
    END IF;
    NEW.updated_at = clock_timestamp();
    RETURN NEW;
END
$$;
CREATE TRIGGER life_cycle BEFORE UPDATE ON stock FOR EACH ROW EXECUTE FUNCTION keep_to_the_life_cycle();

CREATE VIEW stock_records AS
SELECT stock.*, heat_number, certificate, price_per_kg, scrap_per_kg,
    (SELECT id FROM layouts WHERE stock_id = stock.id AND status IN ('planned', 'cut')) AS used_by_layout_id
FROM stock LEFT JOIN origins ON origins.id = origin_id;

CREATE VIEW layout_records AS
SELECT layouts.id, layouts.plan_id, order_id, reference, layouts.position AS number, group_position, layouts.status,
    thickness, material, material_key, plate_kind, stock_id, origin_id, width, height, parts, kg_per_area, plate_area,
    parts_area, leftovers_area, rejected_area, rejected, heat_number, certificate, cut_at, cut_by, layouts.created_at,
    coalesce(origins.price_per_kg, layouts.price_per_kg) AS price_per_kg,
    coalesce(origins.scrap_per_kg, layouts.scrap_per_kg) AS scrap_per_kg,
    layouts.status = 'planned' AND stock_id IS NULL AND plate_kind <> 'outline' AS is_short,
    layouts.format, layouts.document
FROM layouts
JOIN plans ON plans.id = layouts.plan_id
JOIN plan_groups ON plan_groups.plan_id = layouts.plan_id AND plan_groups.position = group_position
LEFT JOIN origins ON origins.id = origin_id AND layouts.status <> 'discarded';
