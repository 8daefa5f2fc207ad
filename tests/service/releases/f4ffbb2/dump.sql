SET statement_timeout = 0;
SET lock_timeout = 0;
SET idle_in_transaction_session_timeout = 0;
SET client_encoding = 'UTF8';
SET standard_conforming_strings = on;
SELECT pg_catalog.set_config('search_path', '', false);
SET check_function_bodies = false;
SET xmloption = content;
SET client_min_messages = warning;
SET row_security = off;
CREATE SCHEMA graphile_worker;
CREATE TYPE graphile_worker.job_spec AS (
	identifier text,
	payload json,
	queue_name text,
	run_at timestamp with time zone,
	max_attempts smallint,
	job_key text,
	priority smallint,
	flags text[]
);
CREATE FUNCTION graphile_worker._private_return_jobs(worker_id text, job_ids bigint[], recovery_delay_ms bigint DEFAULT NULL::bigint, recovery_error text DEFAULT NULL::text, update_recovery_metadata boolean DEFAULT false) RETURNS void
    LANGUAGE plpgsql
    AS $$
BEGIN
    PERFORM 1 FROM graphile_worker._private_jobs AS jobs
    WHERE jobs.id = ANY(job_ids) AND jobs.locked_by = worker_id
    ORDER BY jobs.id
    FOR UPDATE;
    WITH returned AS (
        UPDATE graphile_worker._private_jobs AS jobs
        SET
            attempts = CASE WHEN EXISTS (
                SELECT 1 FROM graphile_worker._private_job_retirements AS retired
                WHERE retired.id = jobs.id
            ) THEN jobs.attempts ELSE GREATEST(0, jobs.attempts - 1) END,
            locked_by = NULL,
            locked_at = NULL,
            run_at = CASE WHEN update_recovery_metadata AND recovery_delay_ms IS NOT NULL
                THEN GREATEST(jobs.run_at, now() + recovery_delay_ms * interval '1 millisecond')
                ELSE jobs.run_at END,
            last_error = CASE WHEN update_recovery_metadata
                THEN COALESCE(recovery_error, jobs.last_error) ELSE jobs.last_error END,
            updated_at = CASE WHEN update_recovery_metadata THEN now() ELSE jobs.updated_at END
        WHERE jobs.id = ANY(job_ids) AND jobs.locked_by = worker_id
        RETURNING jobs.job_queue_id
    )
    UPDATE graphile_worker._private_job_queues AS queues
    SET locked_by = NULL, locked_at = NULL
    FROM returned
    WHERE queues.id = returned.job_queue_id AND queues.locked_by = worker_id;
END;
$$;
SET default_tablespace = '';
SET default_table_access_method = heap;
CREATE TABLE graphile_worker._private_jobs (
    id bigint NOT NULL,
    job_queue_id integer,
    task_id integer NOT NULL,
    payload json DEFAULT '{}'::json NOT NULL,
    priority smallint DEFAULT 0 NOT NULL,
    run_at timestamp with time zone DEFAULT now() NOT NULL,
    attempts smallint DEFAULT 0 NOT NULL,
    max_attempts smallint DEFAULT 25 NOT NULL,
    last_error text,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    updated_at timestamp with time zone DEFAULT now() NOT NULL,
    key text,
    locked_at timestamp with time zone,
    locked_by text,
    revision integer DEFAULT 0 NOT NULL,
    flags jsonb,
    is_available boolean GENERATED ALWAYS AS (((locked_at IS NULL) AND (attempts < max_attempts))) STORED NOT NULL,
    CONSTRAINT jobs_key_check CHECK (((length(key) > 0) AND (length(key) <= 512))),
    CONSTRAINT jobs_max_attempts_check CHECK ((max_attempts >= 1))
);
CREATE FUNCTION graphile_worker.add_job(identifier text, payload json DEFAULT NULL::json, queue_name text DEFAULT NULL::text, run_at timestamp with time zone DEFAULT NULL::timestamp with time zone, max_attempts integer DEFAULT NULL::integer, job_key text DEFAULT NULL::text, priority integer DEFAULT NULL::integer, flags text[] DEFAULT NULL::text[], job_key_mode text DEFAULT 'replace'::text) RETURNS graphile_worker._private_jobs
    LANGUAGE plpgsql
    AS $$
declare
    v_job graphile_worker._private_jobs;
begin
    if (job_key is null or job_key_mode is null or job_key_mode in ('replace', 'preserve_run_at')) then
        select * into v_job
        from graphile_worker.add_jobs(
            ARRAY[(
                identifier,
                payload,
                queue_name,
                run_at,
                max_attempts::smallint,
                job_key,
                priority::smallint,
                flags
            )::graphile_worker.job_spec],
            (job_key_mode = 'preserve_run_at')
        )
        limit 1;
        if v_job.id is null then
            raise exception 'Unable to schedule job for key "%"', coalesce(job_key, '<null>') using errcode = 'GWNOR';
        end if;
        return v_job;
    elsif job_key_mode = 'unsafe_dedupe' then
        insert into graphile_worker._private_tasks as tasks (identifier)
        select add_job.identifier
        where not exists (
            select 1 from graphile_worker._private_tasks as existing
            where existing.identifier = add_job.identifier
        )
        on conflict do nothing;
        if queue_name is not null then
            insert into graphile_worker._private_job_queues as job_queues (queue_name)
            select add_job.queue_name
            where not exists (
                select 1 from graphile_worker._private_job_queues as existing
                where existing.queue_name = add_job.queue_name
            )
            on conflict do nothing;
        end if;
        insert into graphile_worker._private_jobs as jobs (
            job_queue_id,
            task_id,
            payload,
            run_at,
            max_attempts,
            key,
            priority,
            flags
        )
        select
            job_queues.id,
            tasks.id,
            coalesce(payload, '{}'::json),
            coalesce(run_at, now()),
            coalesce(max_attempts::smallint, 25::smallint),
            job_key,
            coalesce(priority::smallint, 0::smallint),
            (
                select jsonb_object_agg(flag, true)
                from unnest(flags) as item(flag)
            )
        from graphile_worker._private_tasks as tasks
        left join graphile_worker._private_job_queues as job_queues
        on job_queues.queue_name = add_job.queue_name
        where tasks.identifier = add_job.identifier
        on conflict (key)
        do update set
            revision = jobs.revision + 1,
            updated_at = now()
        returning *
        into v_job;
        if v_job.revision = 0 then
            perform pg_notify('jobs:insert', '{"r":' || random()::text || ',"count":1}');
        end if;
        return v_job;
    else
        raise exception 'Invalid job_key_mode value, expected ''replace'', ''preserve_run_at'' or ''unsafe_dedupe''.' using errcode = 'GWBKM';
    end if;
end;
$$;
CREATE FUNCTION graphile_worker.add_jobs(specs graphile_worker.job_spec[], job_key_preserve_run_at boolean DEFAULT false) RETURNS SETOF graphile_worker._private_jobs
    LANGUAGE plpgsql
    AS $$
declare
    locked_key text;
begin
    for locked_key in
        select distinct spec.job_key
        from unnest(specs) spec
        where spec.job_key is not null
        order by spec.job_key
    loop
        perform pg_advisory_xact_lock(hashtext(locked_key));
    end loop;
    perform 1
    from graphile_worker._private_jobs as jobs
    where jobs.key = any(
        array(
            select distinct spec.job_key
            from unnest(specs) spec
            where spec.job_key is not null
        )
    )
    for update;
    insert into graphile_worker._private_tasks as tasks (identifier)
    select distinct spec.identifier
    from unnest(specs) spec
    where not exists (
        select 1 from graphile_worker._private_tasks as existing
        where existing.identifier = spec.identifier
    )
    on conflict do nothing;
    insert into graphile_worker._private_job_queues as job_queues (queue_name)
    select distinct spec.queue_name
    from unnest(specs) spec
    where spec.queue_name is not null
    and not exists (
        select 1 from graphile_worker._private_job_queues as existing
        where existing.queue_name = spec.queue_name
    )
    on conflict do nothing;
    with retired as (
        update graphile_worker._private_jobs as jobs
        set
            key = null,
            attempts = jobs.max_attempts,
            updated_at = now()
        from unnest(specs) spec
        where spec.job_key is not null
        and jobs.key = spec.job_key
        and is_available is not true
        returning jobs.id
    )
    insert into graphile_worker._private_job_retirements(id)
    select id from retired
    on conflict do nothing;
    perform pg_notify('jobs:insert', '{"r":' || random()::text || ',"count":' || array_length(specs, 1)::text || '}');
    return query insert into graphile_worker._private_jobs as jobs (
        job_queue_id,
        task_id,
        payload,
        run_at,
        max_attempts,
        key,
        priority,
        flags
    )
        select
            job_queues.id,
            tasks.id,
            coalesce(spec.payload, '{}'::json),
            coalesce(spec.run_at, now()),
            coalesce(spec.max_attempts, 25),
            spec.job_key,
            coalesce(spec.priority, 0),
            (
                select jsonb_object_agg(flag, true)
                from unnest(spec.flags) as item(flag)
            )
        from unnest(specs) spec
        inner join graphile_worker._private_tasks as tasks
        on tasks.identifier = spec.identifier
        left join graphile_worker._private_job_queues as job_queues
        on job_queues.queue_name = spec.queue_name
    on conflict (key) do update set
        job_queue_id = excluded.job_queue_id,
        task_id = excluded.task_id,
        payload =
            case
            when json_typeof(jobs.payload) = 'array' and json_typeof(excluded.payload) = 'array' then
                (jobs.payload::jsonb || excluded.payload::jsonb)::json
            else
                excluded.payload
            end,
        max_attempts = excluded.max_attempts,
        run_at = (case
            when job_key_preserve_run_at is true and jobs.attempts = 0 then jobs.run_at
            else excluded.run_at
        end),
        priority = excluded.priority,
        revision = jobs.revision + 1,
        flags = excluded.flags,
        attempts = 0,
        last_error = null,
        updated_at = now()
    where jobs.locked_at is null
    returning *;
end;
$$;
CREATE FUNCTION graphile_worker.complete_jobs(job_ids bigint[]) RETURNS SETOF graphile_worker._private_jobs
    LANGUAGE sql
    AS $$
    delete from graphile_worker._private_jobs as jobs
        where id = any(job_ids)
        and (
            locked_at is null
        or
            locked_at < now() - interval '4 hours'
        )
        returning *;
$$;
CREATE FUNCTION graphile_worker.delete_stale_workers(worker_ids text[]) RETURNS void
    LANGUAGE sql
    AS $$
    DELETE FROM graphile_worker._private_workers AS workers
    WHERE workers.id = ANY(worker_ids);
$$;
CREATE FUNCTION graphile_worker.force_unlock_workers(worker_ids text[]) RETURNS void
    LANGUAGE sql
    AS $$
        update graphile_worker._private_jobs as jobs
        set locked_at = null, locked_by = null
        where locked_by = any(worker_ids);
        update graphile_worker._private_job_queues as job_queues
        set locked_at = null, locked_by = null
        where locked_by = any(worker_ids);
$$;
CREATE FUNCTION graphile_worker.list_orphan_locked_workers(stale_threshold interval) RETURNS TABLE(worker_id text)
    LANGUAGE sql
    AS $$
    SELECT DISTINCT locks.locked_by AS worker_id
    FROM (
        SELECT jobs.locked_by, jobs.locked_at
        FROM graphile_worker._private_jobs AS jobs
        WHERE jobs.locked_by IS NOT NULL
        UNION ALL
        SELECT job_queues.locked_by, job_queues.locked_at
        FROM graphile_worker._private_job_queues AS job_queues
        WHERE job_queues.locked_by IS NOT NULL
    ) AS locks
    WHERE locks.locked_at < now() - stale_threshold
    AND NOT EXISTS (
        SELECT 1
        FROM graphile_worker._private_workers AS workers
        WHERE workers.id = locks.locked_by
    );
$$;
CREATE FUNCTION graphile_worker.list_stale_workers(stale_threshold interval) RETURNS TABLE(worker_id text)
    LANGUAGE sql
    AS $$
    SELECT workers.id AS worker_id
    FROM graphile_worker._private_workers AS workers
    WHERE workers.last_heartbeat_at < now() - stale_threshold;
$$;
CREATE FUNCTION graphile_worker.permanently_fail_jobs(job_ids bigint[], error_message text DEFAULT NULL::text) RETURNS SETOF graphile_worker._private_jobs
    LANGUAGE sql
    AS $$
    WITH retired AS (
    UPDATE graphile_worker._private_jobs AS jobs
    SET
        last_error = COALESCE(error_message, 'Manually marked as failed'),
        attempts = max_attempts,
        updated_at = now()
    WHERE id = ANY(job_ids)
    AND (
        locked_at IS NULL
    OR
        locked_at < NOW() - interval '4 hours'
    )
    RETURNING *
    ), marked AS (
        INSERT INTO graphile_worker._private_job_retirements(id)
        SELECT id FROM retired
        ON CONFLICT DO NOTHING
    )
    SELECT * FROM retired;
$$;
CREATE FUNCTION graphile_worker.recover_dead_worker_jobs(worker_ids text[], recovery_delay interval DEFAULT '00:00:00'::interval) RETURNS integer
    LANGUAGE plpgsql
    AS $$
DECLARE
    recovered_count integer := 0;
BEGIN
    -- Take row locks before the statement that reads retirement markers.
    PERFORM 1 FROM graphile_worker._private_jobs AS jobs
    WHERE jobs.locked_by = ANY(worker_ids)
    ORDER BY jobs.id
    FOR UPDATE;
    WITH j AS (
        UPDATE graphile_worker._private_jobs AS jobs
        SET
            attempts = CASE WHEN EXISTS (
                SELECT 1 FROM graphile_worker._private_job_retirements AS retired
                WHERE retired.id = jobs.id
            ) THEN jobs.attempts
                ELSE GREATEST(0, jobs.attempts - 1) END,
            locked_by = NULL,
            locked_at = NULL,
            run_at = GREATEST(jobs.run_at, now() + recovery_delay),
            last_error = 'Job recovered after worker interruption',
            updated_at = now()
        WHERE jobs.locked_by = ANY(worker_ids)
        RETURNING jobs.job_queue_id
    )
    SELECT COUNT(*) INTO recovered_count FROM j;
    UPDATE graphile_worker._private_job_queues AS job_queues
    SET locked_by = NULL, locked_at = NULL
    WHERE job_queues.locked_by = ANY(worker_ids);
    RETURN recovered_count;
END;
$$;
CREATE FUNCTION graphile_worker.remove_job(job_key text) RETURNS graphile_worker._private_jobs
    LANGUAGE plpgsql STRICT
    AS $$
declare
    v_job graphile_worker._private_jobs;
begin
    -- Delete job if not locked
    DELETE FROM graphile_worker._private_jobs AS jobs
    WHERE key = job_key
    AND (
        locked_at IS NULL
    OR
        locked_at < NOW() - interval '4 hours'
    )
    RETURNING * INTO v_job;
    IF NOT (v_job IS NULL) THEN
        RETURN v_job;
    END IF;
    -- Otherwise prevent job from retrying, and clear the key
    UPDATE graphile_worker._private_jobs AS jobs
    SET
        key = NULL,
        attempts = jobs.max_attempts,
        updated_at = now()
    WHERE key = job_key
    RETURNING * INTO v_job;
    IF v_job.id IS NOT NULL THEN
        INSERT INTO graphile_worker._private_job_retirements(id)
        VALUES (v_job.id) ON CONFLICT DO NOTHING;
    END IF;
    RETURN v_job;
end;
$$;
CREATE FUNCTION graphile_worker.reschedule_jobs(job_ids bigint[], run_at timestamp with time zone DEFAULT NULL::timestamp with time zone, priority integer DEFAULT NULL::integer, attempts integer DEFAULT NULL::integer, max_attempts integer DEFAULT NULL::integer) RETURNS SETOF graphile_worker._private_jobs
    LANGUAGE plpgsql
    AS $$
BEGIN
    -- Explicit revival must see and clear a concurrently committed retirement.
    PERFORM 1 FROM graphile_worker._private_jobs AS jobs
    WHERE jobs.id = ANY(job_ids)
    AND (jobs.locked_at IS NULL OR jobs.locked_at < now() - interval '4 hours')
    ORDER BY jobs.id
    FOR UPDATE;
    RETURN QUERY WITH updated AS (
    UPDATE graphile_worker._private_jobs AS jobs
    SET
        run_at = COALESCE(reschedule_jobs.run_at, jobs.run_at),
        priority = COALESCE(reschedule_jobs.priority::smallint, jobs.priority),
        attempts = COALESCE(reschedule_jobs.attempts::smallint, jobs.attempts),
        max_attempts = COALESCE(reschedule_jobs.max_attempts::smallint, jobs.max_attempts),
        updated_at = now()
    WHERE id = ANY(job_ids)
    AND (
        locked_at IS NULL
    OR
        locked_at < NOW() - interval '4 hours'
    )
    RETURNING *
    ), cleared AS (
        DELETE FROM graphile_worker._private_job_retirements AS retired
        USING updated
        WHERE retired.id = updated.id
    )
    SELECT * FROM updated;
END;
$$;
CREATE FUNCTION graphile_worker.worker_deregister(worker_id text) RETURNS void
    LANGUAGE sql
    AS $$
    DELETE FROM graphile_worker._private_workers
    WHERE id = worker_deregister.worker_id;
$$;
CREATE FUNCTION graphile_worker.worker_heartbeat(worker_id text, metadata json DEFAULT NULL::json) RETURNS void
    LANGUAGE sql
    AS $$
    INSERT INTO graphile_worker._private_workers AS workers (id, last_heartbeat_at, metadata)
    VALUES (worker_heartbeat.worker_id, now(), metadata::jsonb)
    ON CONFLICT (id) DO UPDATE
    SET
        last_heartbeat_at = now(),
        metadata = COALESCE(EXCLUDED.metadata, workers.metadata);
$$;
CREATE FUNCTION public.folded(words text) RETURNS text
    LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE
    AS $$
    SELECT lower(translate(
        regexp_replace(words, '[\u0300-\u036f]', '', 'g'),
        'àáâãäåªçèéêëìíîïñòóôõöºùúûüÀÁÂÃÄÅÇÈÉÊËÌÍÎÏÑÒÓÔÕÖÙÚÛÜ',
        'aaaaaaaceeeeiiiinoooooouuuuaaaaaaceeeeiiiinooooouuuu'
    ))
$$;
CREATE FUNCTION public.is_cross_rolled(width double precision, height double precision, rolling_direction text) RETURNS boolean
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    AS $$
    SELECT coalesce(CASE rolling_direction WHEN 'x' THEN height > width WHEN 'y' THEN width > height END, false)
$$;
CREATE FUNCTION public.keep_to_the_life_cycle() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
BEGIN
    IF NEW.status <> OLD.status AND (OLD.status, NEW.status) NOT IN (
        ('expected', 'available'), ('expected', 'void'), ('available', 'reserved'), ('available', 'scrapped'),
        ('reserved', 'consumed'), ('reserved', 'available'), ('consumed', 'reserved'), ('available', 'expected'),
        ('void', 'expected'), ('scrapped', 'available')
    ) THEN
        RAISE check_violation USING MESSAGE = format('a piece cannot go from %s to %s', OLD.status, NEW.status);
    END IF;
    NEW.updated_at = clock_timestamp();
    RETURN NEW;
END
$$;
CREATE FUNCTION public.recount(line_ids bigint[]) RETURNS SETOF uuid
    LANGUAGE sql
    AS $$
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
CREATE FUNCTION public.reference_words(reference text) RETURNS text[]
    LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE
    SET search_path TO '$user', 'public'
    AS $$
    SELECT array_remove(regexp_split_to_array(
        regexp_replace(folded(reference), '0*([0-9]+)', ' \1 ', 'g'),
        '[\u0001-\u002f\u003a-\u0060\u007b-\u00bf\u2000-\u206f]+'
    ), '')
$$;
CREATE FUNCTION public.refuse_to_change() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
BEGIN
    RAISE check_violation USING MESSAGE = 'a movement is never changed; add another';
END
$$;
CREATE FUNCTION public.restate_plan(plan uuid) RETURNS void
    LANGUAGE sql
    AS $$
    WITH counted AS (
        SELECT group_position, status, count(*) AS plates, sum(parts_area) AS parts_area,
            sum(plate_area - leftovers_area) AS used_area
        FROM layouts WHERE plan_id = plan GROUP BY 1, 2
    ), live AS (
        SELECT * FROM counted WHERE status <> 'discarded'
    ), has_discards AS (
        SELECT EXISTS (SELECT FROM live) AND EXISTS (SELECT FROM counted WHERE status = 'discarded') AS has_discards
    ), groups AS (
        UPDATE plan_groups SET (plates_used, utilization) = (
            SELECT coalesce(sum(plates), 0), coalesce(least(sum(parts_area) / sum(used_area), 1), 0) * sign(count(*))
            FROM live WHERE group_position = position
        ) FROM has_discards WHERE plan_id = plan AND has_discards
    )
    UPDATE plans SET
        status = CASE
            WHEN NOT EXISTS (SELECT FROM live) THEN 'discarded'
            WHEN NOT EXISTS (SELECT FROM live WHERE status = 'planned') THEN 'cut'
            WHEN EXISTS (SELECT FROM live WHERE status = 'cut') THEN 'partly_cut'
            ELSE 'planned' END,
        plates_used = CASE WHEN has_discards THEN (SELECT sum(plates) FROM live) ELSE plates_used END,
        utilization = CASE WHEN has_discards THEN (SELECT least(sum(parts_area) / sum(used_area), 1) FROM live)
            ELSE utilization END
    FROM has_discards WHERE id = plan
$$;
CREATE FUNCTION public.spellings(thickness double precision, material_key text) RETURNS TABLE(thinnest double precision, thickest double precision, key text)
    LANGUAGE sql STABLE ROWS 1
    AS $_$
    SELECT mm - 0.005000001, mm + 0.005000001, name
    FROM (
        SELECT $1 UNION SELECT unnest(thicknesses) FROM equivalents
        WHERE EXISTS (SELECT FROM unnest(thicknesses) AS listed WHERE abs(listed - $1) <= 0.005000001)
    ) AS thick (mm), (
        SELECT $2 UNION SELECT unnest(material_keys) FROM equivalents WHERE $2 = ANY(material_keys)
    ) AS named (name)
$_$;
CREATE FUNCTION public.take_position() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
BEGIN
    PERFORM pg_advisory_xact_lock(x'706e5f6f72646572'::bigint);
    UPDATE commits SET position = nextval('commit_positions') WHERE id = NEW.id;
    RETURN NULL;
END
$$;
CREATE TABLE graphile_worker._private_job_queues (
    id integer NOT NULL,
    queue_name text NOT NULL,
    locked_at timestamp with time zone,
    locked_by text,
    is_available boolean GENERATED ALWAYS AS ((locked_at IS NULL)) STORED NOT NULL,
    CONSTRAINT job_queues_queue_name_check CHECK ((length(queue_name) <= 128))
);
CREATE TABLE graphile_worker._private_job_retirements (
    id bigint NOT NULL
);
CREATE TABLE graphile_worker._private_known_crontabs (
    identifier text NOT NULL,
    known_since timestamp with time zone NOT NULL,
    last_execution timestamp with time zone
);
CREATE TABLE graphile_worker._private_tasks (
    id integer NOT NULL,
    identifier text NOT NULL,
    CONSTRAINT tasks_identifier_check CHECK ((length(identifier) <= 128))
);
CREATE TABLE graphile_worker._private_workers (
    id text NOT NULL,
    last_heartbeat_at timestamp with time zone NOT NULL,
    started_at timestamp with time zone DEFAULT now() NOT NULL,
    metadata jsonb
);
ALTER TABLE graphile_worker._private_job_queues ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME graphile_worker.job_queues_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE VIEW graphile_worker.jobs AS
 SELECT jobs.id,
    job_queues.queue_name,
    tasks.identifier AS task_identifier,
    jobs.priority,
    jobs.run_at,
    jobs.attempts,
    jobs.max_attempts,
    jobs.last_error,
    jobs.created_at,
    jobs.updated_at,
    jobs.key,
    jobs.locked_at,
    jobs.locked_by,
    jobs.revision,
    jobs.flags
   FROM ((graphile_worker._private_jobs jobs
     JOIN graphile_worker._private_tasks tasks ON ((tasks.id = jobs.task_id)))
     LEFT JOIN graphile_worker._private_job_queues job_queues ON ((job_queues.id = jobs.job_queue_id)));
ALTER TABLE graphile_worker._private_jobs ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME graphile_worker.jobs_id_seq1
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE graphile_worker.migrations (
    id integer NOT NULL,
    ts timestamp with time zone DEFAULT now() NOT NULL,
    breaking boolean DEFAULT false NOT NULL
);
ALTER TABLE graphile_worker._private_tasks ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME graphile_worker.tasks_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public._sqlx_migrations (
    version bigint NOT NULL,
    description text NOT NULL,
    installed_on timestamp with time zone DEFAULT now() NOT NULL,
    success boolean NOT NULL,
    checksum bytea NOT NULL,
    execution_time bigint NOT NULL
);
CREATE TABLE public.changes (
    id uuid NOT NULL,
    created_at timestamp with time zone DEFAULT clock_timestamp() NOT NULL,
    author text NOT NULL,
    key_id uuid,
    action text NOT NULL,
    leftover_id uuid,
    layout_id uuid,
    plan_id uuid,
    job_id uuid,
    plate_id text,
    detail jsonb NOT NULL,
    order_id uuid,
    stock_id uuid,
    commit_id uuid DEFAULT '00000000-0000-0000-0000-000000000000'::uuid NOT NULL
);
CREATE TABLE public.claims (
    job_id uuid NOT NULL,
    item_id text NOT NULL,
    line_id bigint NOT NULL,
    copies integer NOT NULL,
    withdrawn boolean DEFAULT false NOT NULL
);
CREATE SEQUENCE public.commit_positions
    START WITH 2
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
CREATE TABLE public.commits (
    id uuid NOT NULL,
    "position" bigint
);
CREATE TABLE public.equivalents (
    id uuid NOT NULL,
    thicknesses double precision[] NOT NULL,
    materials text[] NOT NULL,
    material_keys text[] NOT NULL,
    created_at timestamp with time zone DEFAULT clock_timestamp() NOT NULL
);
CREATE TABLE public.improvements (
    job_id uuid NOT NULL,
    "position" integer NOT NULL,
    token integer NOT NULL,
    seconds double precision NOT NULL,
    plates_used bigint NOT NULL,
    utilization double precision NOT NULL,
    min_used_width double precision NOT NULL
);
CREATE TABLE public.jobs (
    id uuid NOT NULL,
    order_id uuid NOT NULL,
    status text DEFAULT 'queued'::text NOT NULL,
    reference text,
    priority smallint NOT NULL,
    quote boolean NOT NULL,
    metadata json,
    words tsvector NOT NULL,
    author text NOT NULL,
    key_id uuid,
    idempotency_key text,
    body_digest bytea,
    webhook_urls text[] NOT NULL,
    finish_requested boolean DEFAULT false NOT NULL,
    plan_id uuid,
    utilization double precision,
    unplaced jsonb DEFAULT '[]'::jsonb NOT NULL,
    error json,
    created_at timestamp with time zone DEFAULT clock_timestamp() NOT NULL,
    started_at timestamp with time zone,
    finished_at timestamp with time zone,
    reference_words text[] GENERATED ALWAYS AS (public.reference_words(reference)) STORED,
    CONSTRAINT jobs_check CHECK (((plan_id IS NOT NULL) = (status = 'succeeded'::text))),
    CONSTRAINT jobs_status_check CHECK ((status = ANY (ARRAY['queued'::text, 'running'::text, 'succeeded'::text, 'failed'::text, 'cancelled'::text])))
);
CREATE TABLE public.keys (
    id uuid NOT NULL,
    name text NOT NULL,
    role text NOT NULL,
    digest bytea NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    revoked_at timestamp with time zone,
    CONSTRAINT keys_role_check CHECK ((role = ANY (ARRAY['erp'::text, 'shop'::text, 'admin'::text])))
);
CREATE TABLE public.layout_lines (
    layout_id uuid NOT NULL,
    item_id text NOT NULL,
    line_id bigint NOT NULL,
    copies integer NOT NULL,
    rejected integer DEFAULT 0 NOT NULL,
    to_drill integer,
    room double precision,
    not_cut integer DEFAULT 0 NOT NULL,
    unit_area double precision NOT NULL,
    revision integer DEFAULT 0 NOT NULL,
    CONSTRAINT layout_lines_check CHECK (((rejected >= 0) AND (rejected <= copies)))
);
CREATE TABLE public.layouts (
    id uuid NOT NULL,
    plan_id uuid NOT NULL,
    group_position integer NOT NULL,
    "position" integer NOT NULL,
    status text NOT NULL,
    stock_id uuid,
    cut_at timestamp with time zone,
    format smallint DEFAULT 2 NOT NULL,
    document text NOT NULL,
    origin_id uuid,
    plate_kind text DEFAULT 'size'::text NOT NULL,
    width double precision DEFAULT 0 NOT NULL,
    height double precision DEFAULT 0 NOT NULL,
    density double precision DEFAULT 0 NOT NULL,
    parts integer DEFAULT 0 NOT NULL,
    kg_per_area double precision DEFAULT 0 NOT NULL,
    plate_area double precision DEFAULT 0 NOT NULL,
    parts_area double precision DEFAULT 0 NOT NULL,
    leftovers_area double precision DEFAULT 0 NOT NULL,
    rejected_area double precision DEFAULT 0 NOT NULL,
    rejected integer[] DEFAULT '{}'::integer[] NOT NULL,
    price_per_kg double precision,
    scrap_per_kg double precision,
    cut_by text,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    machine text,
    cutting_s double precision,
    cutting_cost double precision,
    thickness double precision NOT NULL,
    material text,
    material_key text NOT NULL,
    on_leftover boolean DEFAULT false NOT NULL,
    as_cut text,
    deviates boolean DEFAULT false NOT NULL,
    heat_report jsonb,
    started_at timestamp with time zone,
    not_cut integer[] DEFAULT '{}'::integer[] NOT NULL,
    replaces uuid,
    replaced_by uuid,
    owner text,
    is_cross_rolled boolean DEFAULT false NOT NULL,
    CONSTRAINT layouts_plate_kind_check CHECK ((plate_kind = ANY (ARRAY['leftover'::text, 'stock'::text, 'size'::text, 'outline'::text]))),
    CONSTRAINT layouts_status_check CHECK ((status = ANY (ARRAY['planned'::text, 'cut'::text, 'discarded'::text, 'quote'::text])))
);
CREATE TABLE public.origins (
    id uuid NOT NULL,
    family uuid NOT NULL,
    heat_number text,
    certificate text,
    price_per_kg double precision,
    scrap_per_kg double precision,
    delivery_id uuid
);
CREATE TABLE public.plan_groups (
    plan_id uuid NOT NULL,
    "position" integer NOT NULL,
    thickness double precision NOT NULL,
    material text,
    material_key text NOT NULL,
    plates_used bigint NOT NULL,
    utilization double precision NOT NULL,
    rules jsonb NOT NULL,
    thinnest double precision,
    thickest double precision
);
CREATE TABLE public.plans (
    id uuid NOT NULL,
    job_id uuid,
    order_id uuid NOT NULL,
    status text NOT NULL,
    reference text,
    complete boolean NOT NULL,
    plates_used bigint NOT NULL,
    utilization double precision NOT NULL,
    format smallint DEFAULT 2 NOT NULL,
    document text NOT NULL,
    created_at timestamp with time zone DEFAULT clock_timestamp() NOT NULL,
    CONSTRAINT plans_status_check CHECK ((status = ANY (ARRAY['planned'::text, 'partly_cut'::text, 'cut'::text, 'discarded'::text, 'quote'::text])))
);
CREATE VIEW public.layout_records AS
 SELECT layouts.id,
    layouts.plan_id,
    plans.order_id,
    plans.reference,
    layouts."position" AS number,
    layouts.group_position,
    layouts.status,
    layouts.thickness,
    layouts.material,
    layouts.material_key,
    plan_groups.thickness AS planned_thickness,
    plan_groups.material AS planned_material,
    plan_groups.thinnest,
    plan_groups.thickest,
    layouts.plate_kind,
    layouts.on_leftover,
    layouts.deviates,
    (layouts.as_cut IS NOT NULL) AS is_refitted,
    layouts.stock_id,
    layouts.origin_id,
    layouts.width,
    layouts.height,
    layouts.parts,
    layouts.kg_per_area,
    layouts.plate_area,
    layouts.parts_area,
    layouts.leftovers_area,
    layouts.rejected_area,
    layouts.rejected,
    origins.heat_number,
    origins.certificate,
    layouts.cut_at,
    layouts.cut_by,
    layouts.created_at,
        CASE
            WHEN (layouts.owner IS NOT NULL) THEN (0)::double precision
            ELSE COALESCE(
            CASE
                WHEN (layouts.status <> 'cut'::text) THEN origins.price_per_kg
                ELSE NULL::double precision
            END, layouts.price_per_kg)
        END AS price_per_kg,
        CASE
            WHEN (layouts.owner IS NOT NULL) THEN (0)::double precision
            ELSE COALESCE(
            CASE
                WHEN (layouts.status <> 'cut'::text) THEN origins.scrap_per_kg
                ELSE NULL::double precision
            END, layouts.scrap_per_kg)
        END AS scrap_per_kg,
    ((layouts.status = 'planned'::text) AND (layouts.stock_id IS NULL) AND (layouts.plate_kind <> 'outline'::text)) AS is_short,
    layouts.format,
    COALESCE(layouts.as_cut, layouts.document) AS document,
    layouts.machine,
    layouts.cutting_s,
    layouts.cutting_cost,
    layouts.started_at,
    layouts.not_cut,
    layouts.replaces,
    layouts.replaced_by,
    layouts.owner
   FROM (((public.layouts
     JOIN public.plans ON ((plans.id = layouts.plan_id)))
     JOIN public.plan_groups ON (((plan_groups.plan_id = layouts.plan_id) AND (plan_groups."position" = layouts.group_position))))
     LEFT JOIN public.origins ON (((origins.id = layouts.origin_id) AND (layouts.status <> 'discarded'::text))));
CREATE TABLE public.lines (
    id bigint NOT NULL,
    order_id uuid NOT NULL,
    item_id text NOT NULL,
    thickness double precision NOT NULL,
    material text,
    material_key text NOT NULL,
    area double precision NOT NULL,
    due date,
    filler boolean DEFAULT false NOT NULL,
    in_pool boolean DEFAULT false NOT NULL,
    ordered integer NOT NULL,
    nesting integer DEFAULT 0 NOT NULL,
    planned integer DEFAULT 0 NOT NULL,
    cut integer DEFAULT 0 NOT NULL,
    rejected integer DEFAULT 0 NOT NULL,
    waiting integer GENERATED ALWAYS AS ((((ordered - nesting) - planned) - cut)) STORED,
    ordered_thickness double precision NOT NULL,
    ordered_material text,
    revision integer DEFAULT 0 NOT NULL,
    CONSTRAINT no_copy_is_nested_twice CHECK ((((nesting + planned) + cut) <= ordered))
);
ALTER TABLE public.lines ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.lines_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.machines (
    id text NOT NULL,
    format smallint DEFAULT 2 NOT NULL,
    document text NOT NULL
);
CREATE TABLE public.movements (
    id uuid DEFAULT gen_random_uuid() NOT NULL,
    created_at timestamp with time zone DEFAULT clock_timestamp() NOT NULL,
    kind text NOT NULL,
    stock_id uuid NOT NULL,
    layout_id uuid,
    thickness double precision NOT NULL,
    material text,
    material_key text NOT NULL,
    heat_number text,
    kg double precision NOT NULL,
    value double precision
);
CREATE TABLE public.orders (
    id uuid NOT NULL,
    format smallint DEFAULT 2 NOT NULL,
    document text NOT NULL,
    kind text DEFAULT 'direct'::text NOT NULL,
    takes_stock boolean DEFAULT false NOT NULL,
    reference text,
    customer text,
    words tsvector DEFAULT ''::tsvector NOT NULL,
    quote boolean DEFAULT false NOT NULL,
    cancelled boolean DEFAULT false NOT NULL,
    status text DEFAULT 'waiting'::text NOT NULL,
    due date,
    ordered bigint DEFAULT 0 NOT NULL,
    planned bigint DEFAULT 0 NOT NULL,
    cut bigint DEFAULT 0 NOT NULL,
    rejected bigint DEFAULT 0 NOT NULL,
    created_at timestamp with time zone DEFAULT clock_timestamp() NOT NULL,
    reference_words text[] GENERATED ALWAYS AS (public.reference_words(reference)) STORED,
    machine_id text,
    digest bytea,
    priority smallint DEFAULT 0 NOT NULL,
    revised text,
    revised_format smallint,
    version integer DEFAULT 0 NOT NULL,
    CONSTRAINT orders_kind_check CHECK ((kind = ANY (ARRAY['direct'::text, 'pool'::text, 'batch'::text])))
);
CREATE TABLE public.plates (
    id text NOT NULL,
    format smallint DEFAULT 2 NOT NULL,
    document text NOT NULL
);
CREATE TABLE public.receipts (
    idempotency_key text NOT NULL,
    body_digest bytea NOT NULL,
    ids uuid[] NOT NULL
);
CREATE TABLE public.results (
    job_id uuid NOT NULL,
    "position" integer NOT NULL,
    format smallint DEFAULT 2 NOT NULL,
    document text NOT NULL
);
CREATE TABLE public.sessions (
    digest bytea NOT NULL,
    key_id uuid NOT NULL,
    expires_at timestamp with time zone NOT NULL
);
CREATE TABLE public.stock (
    id uuid NOT NULL,
    status text NOT NULL,
    thickness double precision NOT NULL,
    material text,
    material_key text NOT NULL,
    outline jsonb NOT NULL,
    holes jsonb NOT NULL,
    width double precision NOT NULL,
    height double precision NOT NULL,
    area double precision NOT NULL,
    density double precision,
    weight_kg double precision NOT NULL,
    location text,
    parent_id uuid,
    layout_id uuid,
    idempotency_key text,
    body_digest bytea,
    created_at timestamp with time zone DEFAULT clock_timestamp() NOT NULL,
    updated_at timestamp with time zone DEFAULT clock_timestamp() NOT NULL,
    is_plate boolean DEFAULT false NOT NULL,
    origin_id uuid,
    metadata json,
    scrap_reason text,
    uncropped jsonb,
    before_correction jsonb,
    owner text,
    held boolean DEFAULT false NOT NULL,
    rolling_direction text,
    CONSTRAINT leftovers_status_check CHECK ((status = ANY (ARRAY['expected'::text, 'available'::text, 'reserved'::text, 'consumed'::text, 'scrapped'::text, 'void'::text]))),
    CONSTRAINT stock_rolling_direction_check CHECK ((rolling_direction = ANY (ARRAY['x'::text, 'y'::text])))
);
CREATE VIEW public.stock_records AS
 SELECT stock.id,
    stock.status,
    stock.thickness,
    stock.material,
    stock.material_key,
    stock.outline,
    stock.holes,
    stock.width,
    stock.height,
    stock.area,
    stock.density,
    stock.weight_kg,
    stock.location,
    stock.parent_id,
    stock.layout_id,
    stock.idempotency_key,
    stock.body_digest,
    stock.created_at,
    stock.updated_at,
    stock.is_plate,
    stock.origin_id,
    stock.metadata,
    stock.scrap_reason,
    stock.uncropped,
    stock.before_correction,
    stock.owner,
    stock.held,
    stock.rolling_direction,
    origins.heat_number,
    origins.certificate,
    origins.delivery_id,
        CASE
            WHEN (stock.owner IS NULL) THEN origins.price_per_kg
            ELSE (0)::double precision
        END AS price_per_kg,
        CASE
            WHEN (stock.owner IS NULL) THEN origins.scrap_per_kg
            ELSE (0)::double precision
        END AS scrap_per_kg,
    ( SELECT layouts.id
           FROM public.layouts
          WHERE ((layouts.stock_id = stock.id) AND (layouts.status = ANY (ARRAY['planned'::text, 'cut'::text])))) AS used_by_layout_id
   FROM (public.stock
     LEFT JOIN public.origins ON ((origins.id = stock.origin_id)));
CREATE TABLE public.subproblems (
    job_id uuid NOT NULL,
    "position" integer NOT NULL,
    thickness double precision NOT NULL,
    material text,
    parts bigint NOT NULL,
    status text DEFAULT 'queued'::text NOT NULL,
    token integer DEFAULT 0 NOT NULL,
    failures integer DEFAULT 0 NOT NULL,
    lost_races integer DEFAULT 0 NOT NULL,
    worker_id uuid,
    heard_at timestamp with time zone,
    progress double precision DEFAULT 0 NOT NULL,
    plates_used bigint,
    utilization double precision,
    min_used_width double precision,
    started_at timestamp with time zone,
    finished_at timestamp with time zone,
    CONSTRAINT subproblems_status_check CHECK ((status = ANY (ARRAY['queued'::text, 'running'::text, 'succeeded'::text, 'failed'::text, 'cancelled'::text])))
);
CREATE VIEW public.tallies AS
 SELECT lines.id,
    lines.ordered,
    placed.planned,
    placed.cut,
    placed.rejected,
    ( SELECT COALESCE(sum(claims.copies), (0)::bigint) AS "coalesce"
           FROM public.claims
          WHERE ((claims.line_id = lines.id) AND (claims.copies > 0))) AS nesting
   FROM public.lines,
    LATERAL ( SELECT COALESCE(sum(laid.copies) FILTER (WHERE (layouts.status = 'planned'::text)), (0)::bigint) AS planned,
            COALESCE(sum((laid.copies - laid.rejected)) FILTER (WHERE (layouts.status = 'cut'::text)), (0)::bigint) AS cut,
            COALESCE(sum(laid.rejected) FILTER (WHERE (layouts.status = 'cut'::text)), (0)::bigint) AS rejected
           FROM (public.layout_lines laid
             JOIN public.layouts ON ((layouts.id = laid.layout_id)))
          WHERE (laid.line_id = lines.id)) placed;
CREATE TABLE public.toolpaths (
    plan_id uuid NOT NULL,
    pattern integer NOT NULL,
    format smallint DEFAULT 2 NOT NULL,
    document text NOT NULL,
    program_format jsonb NOT NULL,
    program_head text NOT NULL,
    program_body text NOT NULL
);
CREATE TABLE public.webhook_calls (
    id bigint NOT NULL,
    url text NOT NULL,
    subject_id uuid NOT NULL,
    is_of_a_job boolean NOT NULL,
    tries integer DEFAULT 0 NOT NULL,
    next_try_at timestamp with time zone DEFAULT clock_timestamp() NOT NULL,
    created_at timestamp with time zone DEFAULT clock_timestamp() NOT NULL
);
ALTER TABLE public.webhook_calls ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.webhook_calls_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
INSERT INTO graphile_worker._private_jobs OVERRIDING SYSTEM VALUE VALUES (15, NULL, 1, '{"job_id":"01a2d690-d0e0-772f-8f19-d34e4b83b19d","position":1,"token":1,"failures":0}', 0, '2027-01-02 13:22:24.608924+00', 1, 32767, NULL, '2027-01-02 13:22:24.608336+00', '2027-01-02 13:22:24.608336+00', NULL, '2027-01-02 13:22:24.818128+00', 'graphile_worker_54dc25e7bedfdd6ede', 0, NULL, DEFAULT);
INSERT INTO graphile_worker._private_jobs OVERRIDING SYSTEM VALUE VALUES (16, NULL, 1, '{"job_id":"01a2d690-d293-70d5-bd68-4f1f75db1da1","position":0,"token":1,"failures":0}', -5, '2027-01-02 13:22:25.044518+00', 0, 32767, NULL, '2027-01-02 13:22:25.043674+00', '2027-01-02 13:22:25.043674+00', NULL, NULL, NULL, 0, NULL, DEFAULT);
INSERT INTO graphile_worker._private_jobs OVERRIDING SYSTEM VALUE VALUES (17, NULL, 1, '{"job_id":"01a2d690-d2a8-740f-a7f8-a5d20b50a9b4","position":0,"token":1,"failures":0}', 0, '2027-01-02 13:22:25.065197+00', 0, 32767, NULL, '2027-01-02 13:22:25.064371+00', '2027-01-02 13:22:25.064371+00', NULL, NULL, NULL, 0, NULL, DEFAULT);
INSERT INTO graphile_worker._private_tasks OVERRIDING SYSTEM VALUE VALUES (1, 'solve');
INSERT INTO graphile_worker._private_workers VALUES ('graphile_worker_54dc25e7bedfdd6ede', '2027-01-02 13:22:24.379582+00', '2027-01-02 13:22:21.37118+00', '{"pid": 22571}');
INSERT INTO graphile_worker.migrations VALUES (1, '2027-01-02 13:22:19.402445+00', true);
INSERT INTO graphile_worker.migrations VALUES (2, '2027-01-02 13:22:19.418079+00', false);
INSERT INTO graphile_worker.migrations VALUES (3, '2027-01-02 13:22:19.427246+00', true);
INSERT INTO graphile_worker.migrations VALUES (4, '2027-01-02 13:22:19.432483+00', false);
INSERT INTO graphile_worker.migrations VALUES (5, '2027-01-02 13:22:19.435546+00', false);
INSERT INTO graphile_worker.migrations VALUES (6, '2027-01-02 13:22:19.439129+00', false);
INSERT INTO graphile_worker.migrations VALUES (7, '2027-01-02 13:22:19.442341+00', false);
INSERT INTO graphile_worker.migrations VALUES (8, '2027-01-02 13:22:19.444427+00', false);
INSERT INTO graphile_worker.migrations VALUES (9, '2027-01-02 13:22:19.447879+00', false);
INSERT INTO graphile_worker.migrations VALUES (10, '2027-01-02 13:22:19.449224+00', false);
INSERT INTO graphile_worker.migrations VALUES (11, '2027-01-02 13:22:19.449977+00', true);
INSERT INTO graphile_worker.migrations VALUES (12, '2027-01-02 13:22:19.49451+00', false);
INSERT INTO graphile_worker.migrations VALUES (13, '2027-01-02 13:22:19.496374+00', true);
INSERT INTO graphile_worker.migrations VALUES (14, '2027-01-02 13:22:19.498977+00', true);
INSERT INTO graphile_worker.migrations VALUES (15, '2027-01-02 13:22:19.501299+00', false);
INSERT INTO graphile_worker.migrations VALUES (16, '2027-01-02 13:22:19.502851+00', true);
INSERT INTO graphile_worker.migrations VALUES (17, '2027-01-02 13:22:19.508295+00', false);
INSERT INTO graphile_worker.migrations VALUES (18, '2027-01-02 13:22:19.510878+00', false);
INSERT INTO graphile_worker.migrations VALUES (19, '2027-01-02 13:22:19.513689+00', false);
INSERT INTO graphile_worker.migrations VALUES (20, '2027-01-02 13:22:19.515604+00', false);
INSERT INTO graphile_worker.migrations VALUES (21, '2027-01-02 13:22:19.534236+00', false);
INSERT INTO graphile_worker.migrations VALUES (22, '2027-01-02 13:22:19.550165+00', false);
INSERT INTO public._sqlx_migrations VALUES (1, 'create tables', '2027-01-02 13:22:19.567461+00', true, '\xf386a6c3bf0ad62e179c6a7a1d6aaf95fda6f5720a7afc78c9a959e12ed157801a7d0c76c33c9190f9630adf4fcb1b95', 156349860);
INSERT INTO public._sqlx_migrations VALUES (2, 'count parts and steel', '2027-01-02 13:22:19.724638+00', true, '\xb41e73c7eb2ed51758648872498a6796a3d6407aac217cdc24ee0ac5b1554dc95e13c8721a1f82a295e6fac7f5fa21d8', 285518766);
INSERT INTO public._sqlx_migrations VALUES (3, 'store machines', '2027-01-02 13:22:20.014053+00', true, '\x6789ab52f9a56bde0346f1830e0a956ad0d1c15b4a08dbe65c19fd320e59d1532dc15f1a930563073559da11232ddfe3', 16026953);
INSERT INTO public._sqlx_migrations VALUES (4, 'rank searches', '2027-01-02 13:22:20.03404+00', true, '\xdb16693ff567819140f562d110a1b942f409b0803de27f4228f4f0ea439694ce9aae55d49f5cde39a12568413e8894a7', 100445903);
INSERT INTO public._sqlx_migrations VALUES (5, 'settle rules and store toolpaths', '2027-01-02 13:22:20.135303+00', true, '\x8d662be43cd3cdb3f1565a3e8cd1f47d8831f1076ea7e4696dee38477109f347a39c0b219cd73d96d14179612632a37a', 27711261);
INSERT INTO public._sqlx_migrations VALUES (6, 'deliver webhooks in order', '2027-01-02 13:22:20.163644+00', true, '\xab907b752db351fe5e7267966013c419cb4250130e60b7579214b581e74ed35372e815bfd18e7e3fdf828a7b0417587c', 11701574);
INSERT INTO public._sqlx_migrations VALUES (7, 'keep the books', '2027-01-02 13:22:20.175736+00', true, '\xaacb0e1f8855e1d24d86e1e45ba4da81520a5a88fff298cb9fe8e764ec04d47c507f881bb6fabe0c873e5b9d8f251c57', 39944895);
INSERT INTO public._sqlx_migrations VALUES (8, 'change plates and orders', '2027-01-02 13:22:20.217316+00', true, '\xa79923ea55a41eb12fc8f58f53c33954c1b3a0d03db7b9e96505ac8f723eb6143219c435a144dbfb75401c8b69047ce5', 21701863);
INSERT INTO public.changes VALUES ('01a2d690-c41a-7134-8bdd-e78c3d3e15d7', '2027-01-02 13:22:21.339106+00', 'office', '87bd626a-d6b1-44ae-a5a8-d2a1a1be9b6e', 'plate.added', NULL, NULL, NULL, NULL, 'A36-10', '{"id": "A36-10", "cost": 150.0, "width": 2000.0, "height": 1000.0, "material": "A36", "thickness": 10.0}', NULL, NULL, '01a2d690-c41a-7134-8bdd-e78c3d3e15d7');
INSERT INTO public.changes VALUES ('01a2d690-c424-70c9-9125-ab45290ecc04', '2027-01-02 13:22:21.348886+00', 'office', '87bd626a-d6b1-44ae-a5a8-d2a1a1be9b6e', 'plate.added', NULL, NULL, NULL, NULL, 'S355-L', '{"id": "S355-L", "density": 7800.0, "outline": [[0.0, 0.0], [1200.0, 0.0], [1200.0, 400.0], [400.0, 400.0], [400.0, 1000.0], [0.0, 1000.0]], "material": "Aço S355", "quantity": 4, "thickness": 12.5}', NULL, NULL, '01a2d690-c424-70c9-9125-ab45290ecc04');
INSERT INTO public.changes VALUES ('01a2d690-c46d-71d3-bfa9-14ab6651de5b', '2027-01-02 13:22:21.422175+00', 'office', '87bd626a-d6b1-44ae-a5a8-d2a1a1be9b6e', 'job.accepted', NULL, NULL, NULL, '01a2d690-c452-7361-93cf-bb09bc299eb5', NULL, '{}', '01a2d690-c452-7361-93cf-bb0830313741', NULL, '01a2d690-c46d-71d3-bfa9-14ab6651de5b');
INSERT INTO public.changes VALUES ('01a2d690-c50d-701d-b911-4c29a71e77db', '2027-01-02 13:22:21.582437+00', 'office', '87bd626a-d6b1-44ae-a5a8-d2a1a1be9b6e', 'plan.stored', NULL, NULL, '01a2d690-c4de-7245-937a-a60290346208', '01a2d690-c452-7361-93cf-bb09bc299eb5', NULL, '{}', NULL, NULL, '01a2d690-c50d-701d-b911-4c29a71e77db');
INSERT INTO public.changes VALUES ('01a2d690-c50d-701d-b911-4c2a0fc78f96', '2027-01-02 13:22:21.583122+00', 'office', '87bd626a-d6b1-44ae-a5a8-d2a1a1be9b6e', 'leftover.expected', '01a2d690-c4a6-71b5-a8ce-2a28e37be88f', '01a2d690-c4a6-71b5-a8ce-2a277ef3ace0', '01a2d690-c4de-7245-937a-a60290346208', NULL, NULL, '{}', NULL, NULL, '01a2d690-c50d-701d-b911-4c29a71e77db');
INSERT INTO public.changes VALUES ('01a2d690-c50d-701d-b911-4c2b477efdbc', '2027-01-02 13:22:21.583209+00', 'office', '87bd626a-d6b1-44ae-a5a8-d2a1a1be9b6e', 'leftover.expected', '01a2d690-c4d1-717d-8b6c-75cf618b2f82', '01a2d690-c4d1-717d-8b6c-75cec63f2513', '01a2d690-c4de-7245-937a-a60290346208', NULL, NULL, '{}', NULL, NULL, '01a2d690-c50d-701d-b911-4c29a71e77db');
INSERT INTO public.changes VALUES ('01a2d690-c50d-701d-b911-4c2c8c161c82', '2027-01-02 13:22:21.58322+00', 'office', '87bd626a-d6b1-44ae-a5a8-d2a1a1be9b6e', 'leftover.expected', '01a2d690-c4d1-717d-8b6c-75d0c1e5a8ed', '01a2d690-c4d1-717d-8b6c-75cec63f2513', '01a2d690-c4de-7245-937a-a60290346208', NULL, NULL, '{}', NULL, NULL, '01a2d690-c50d-701d-b911-4c29a71e77db');
INSERT INTO public.changes VALUES ('01a2d690-c5c7-77b1-b811-9bae1ee04001', '2027-01-02 13:22:21.767991+00', 'office', '87bd626a-d6b1-44ae-a5a8-d2a1a1be9b6e', 'leftover.corrected', '01a2d690-c4a6-71b5-a8ce-2a28e37be88f', NULL, NULL, NULL, NULL, '{"heat_number": {"to": "H-88213", "from": null}}', NULL, NULL, '01a2d690-c5c7-77b1-b811-9bae1ee04001');
INSERT INTO public.changes VALUES ('01a2d690-c5c7-77b1-b811-9baf9bebec83', '2027-01-02 13:22:21.768372+00', 'office', '87bd626a-d6b1-44ae-a5a8-d2a1a1be9b6e', 'leftover.available', '01a2d690-c4a6-71b5-a8ce-2a28e37be88f', '01a2d690-c4a6-71b5-a8ce-2a277ef3ace0', '01a2d690-c4de-7245-937a-a60290346208', NULL, NULL, '{}', NULL, NULL, '01a2d690-c5c7-77b1-b811-9bae1ee04001');
INSERT INTO public.changes VALUES ('01a2d690-c5c7-77b1-b811-9bb004af2819', '2027-01-02 13:22:21.768389+00', 'office', '87bd626a-d6b1-44ae-a5a8-d2a1a1be9b6e', 'layout.cut', NULL, '01a2d690-c4a6-71b5-a8ce-2a277ef3ace0', '01a2d690-c4de-7245-937a-a60290346208', NULL, NULL, '{"parts": [{"item_id": "pad-400", "order_id": "01a2d690-c452-7361-93cf-bb0830313741", "parts_kg": 56.519999999999996, "quantity": 2, "rejected": 0, "steel_kg": 64.37, "to_drill": 0, "reference": "cut", "steel_cost": 61.50000000000001}], "material": "A36", "parts_kg": 56.519999999999996, "plate_kg": 157.0, "scrap_kg": 7.8500000000000085, "thickness": 10.0, "steel_cost": 61.50000000000001, "heat_number": "H-88213", "rejected_kg": 0.0, "leftovers_kg": 92.63}', NULL, NULL, '01a2d690-c5c7-77b1-b811-9bae1ee04001');
INSERT INTO public.changes VALUES ('01a2d690-c611-7564-a401-f3b787b5eb14', '2027-01-02 13:22:21.846255+00', 'office', '87bd626a-d6b1-44ae-a5a8-d2a1a1be9b6e', 'leftover.corrected', '01a2d690-c4d1-717d-8b6c-75cf618b2f82', NULL, NULL, NULL, NULL, '{"heat_number": {"to": "H-88213", "from": null}}', NULL, NULL, '01a2d690-c611-7564-a401-f3b787b5eb14');
INSERT INTO public.changes VALUES ('01a2d690-c611-7564-a401-f3b81c56e810', '2027-01-02 13:22:21.846366+00', 'office', '87bd626a-d6b1-44ae-a5a8-d2a1a1be9b6e', 'leftover.corrected', '01a2d690-c4d1-717d-8b6c-75d0c1e5a8ed', NULL, NULL, NULL, NULL, '{"heat_number": {"to": "H-88213", "from": null}}', NULL, NULL, '01a2d690-c611-7564-a401-f3b787b5eb14');
INSERT INTO public.changes VALUES ('01a2d690-c611-7564-a401-f3b971ff3a4f', '2027-01-02 13:22:21.846376+00', 'office', '87bd626a-d6b1-44ae-a5a8-d2a1a1be9b6e', 'leftover.available', '01a2d690-c4d1-717d-8b6c-75cf618b2f82', '01a2d690-c4d1-717d-8b6c-75cec63f2513', '01a2d690-c4de-7245-937a-a60290346208', NULL, NULL, '{}', NULL, NULL, '01a2d690-c611-7564-a401-f3b787b5eb14');
INSERT INTO public.changes VALUES ('01a2d690-c611-7564-a401-f3ba23c11be5', '2027-01-02 13:22:21.846395+00', 'office', '87bd626a-d6b1-44ae-a5a8-d2a1a1be9b6e', 'leftover.available', '01a2d690-c4d1-717d-8b6c-75d0c1e5a8ed', '01a2d690-c4d1-717d-8b6c-75cec63f2513', '01a2d690-c4de-7245-937a-a60290346208', NULL, NULL, '{}', NULL, NULL, '01a2d690-c611-7564-a401-f3b787b5eb14');
INSERT INTO public.changes VALUES ('01a2d690-c611-7564-a401-f3bb411dab34', '2027-01-02 13:22:21.846403+00', 'office', '87bd626a-d6b1-44ae-a5a8-d2a1a1be9b6e', 'layout.cut', NULL, '01a2d690-c4d1-717d-8b6c-75cec63f2513', '01a2d690-c4de-7245-937a-a60290346208', NULL, NULL, '{"parts": [{"item_id": "flange", "order_id": "01a2d690-c452-7361-93cf-bb0830313741", "parts_kg": 12.803560859705202, "quantity": 2, "rejected": 0, "steel_kg": 20.982000000000006, "to_drill": 0, "reference": "cut", "steel_cost": null}], "material": "Aço S355", "parts_kg": 12.803560859705202, "plate_kg": 70.2, "scrap_kg": 8.178439140294806, "thickness": 12.5, "steel_cost": null, "heat_number": "H-88213", "rejected_kg": 0.0, "leftovers_kg": 49.217999999999996}', NULL, NULL, '01a2d690-c611-7564-a401-f3b787b5eb14');
INSERT INTO public.changes VALUES ('01a2d690-c611-7564-a401-f3bc8d87e1e5', '2027-01-02 13:22:21.846425+00', 'office', '87bd626a-d6b1-44ae-a5a8-d2a1a1be9b6e', 'order.finished', NULL, NULL, NULL, NULL, NULL, '{"customer": null, "reference": "cut"}', '01a2d690-c452-7361-93cf-bb0830313741', NULL, '01a2d690-c611-7564-a401-f3b787b5eb14');
INSERT INTO public.changes VALUES ('01a2d690-c630-700d-8501-98a2dd591e43', '2027-01-02 13:22:21.874704+00', 'office', '87bd626a-d6b1-44ae-a5a8-d2a1a1be9b6e', 'job.accepted', NULL, NULL, NULL, '01a2d690-c627-777c-9805-ba89ebfb574f', NULL, '{}', '01a2d690-c627-777c-9805-ba885a184f1b', NULL, '01a2d690-c630-700d-8501-98a2dd591e43');
INSERT INTO public.changes VALUES ('01a2d690-c69e-714d-abc8-6bf750d04203', '2027-01-02 13:22:21.982962+00', 'office', '87bd626a-d6b1-44ae-a5a8-d2a1a1be9b6e', 'plan.stored', NULL, NULL, '01a2d690-c662-77c0-8a62-d04b0a4ae336', '01a2d690-c627-777c-9805-ba89ebfb574f', NULL, '{}', NULL, NULL, '01a2d690-c69e-714d-abc8-6bf750d04203');
INSERT INTO public.changes VALUES ('01a2d690-c69e-714d-abc8-6bf89f544903', '2027-01-02 13:22:21.983363+00', 'office', '87bd626a-d6b1-44ae-a5a8-d2a1a1be9b6e', 'leftover.reserved', '01a2d690-c4a6-71b5-a8ce-2a28e37be88f', '01a2d690-c653-74bb-93d9-ba564e8c37a3', '01a2d690-c662-77c0-8a62-d04b0a4ae336', NULL, NULL, '{}', NULL, NULL, '01a2d690-c69e-714d-abc8-6bf750d04203');
INSERT INTO public.changes VALUES ('01a2d690-c69e-714d-abc8-6bf978135096', '2027-01-02 13:22:21.983382+00', 'office', '87bd626a-d6b1-44ae-a5a8-d2a1a1be9b6e', 'leftover.expected', '01a2d690-c653-74bb-93d9-ba574d698a5e', '01a2d690-c653-74bb-93d9-ba564e8c37a3', '01a2d690-c662-77c0-8a62-d04b0a4ae336', NULL, NULL, '{}', NULL, NULL, '01a2d690-c69e-714d-abc8-6bf750d04203');
INSERT INTO public.changes VALUES ('01a2d690-c6e1-7757-96e3-c5b450fd2ad3', '2027-01-02 13:22:22.050328+00', 'office', '87bd626a-d6b1-44ae-a5a8-d2a1a1be9b6e', 'leftover.consumed', '01a2d690-c4a6-71b5-a8ce-2a28e37be88f', '01a2d690-c653-74bb-93d9-ba564e8c37a3', '01a2d690-c662-77c0-8a62-d04b0a4ae336', NULL, NULL, '{}', NULL, NULL, '01a2d690-c6e1-7757-96e3-c5b450fd2ad3');
INSERT INTO public.changes VALUES ('01a2d690-c6e1-7757-96e3-c5b5bd58c3bf', '2027-01-02 13:22:22.050684+00', 'office', '87bd626a-d6b1-44ae-a5a8-d2a1a1be9b6e', 'leftover.available', '01a2d690-c653-74bb-93d9-ba574d698a5e', '01a2d690-c653-74bb-93d9-ba564e8c37a3', '01a2d690-c662-77c0-8a62-d04b0a4ae336', NULL, NULL, '{}', NULL, NULL, '01a2d690-c6e1-7757-96e3-c5b450fd2ad3');
INSERT INTO public.changes VALUES ('01a2d690-c6e1-7757-96e3-c5b644b6a93f', '2027-01-02 13:22:22.050695+00', 'office', '87bd626a-d6b1-44ae-a5a8-d2a1a1be9b6e', 'layout.cut', NULL, '01a2d690-c653-74bb-93d9-ba564e8c37a3', '01a2d690-c662-77c0-8a62-d04b0a4ae336', NULL, NULL, '{"parts": [{"item_id": "pad-500", "order_id": "01a2d690-c627-777c-9805-ba885a184f1b", "parts_kg": 35.324999999999996, "quantity": 1, "rejected": 0, "steel_kg": 40.427499999999995, "to_drill": 0, "reference": "partly cut", "steel_cost": 38.62499999999999}], "material": "A36", "parts_kg": 35.324999999999996, "plate_kg": 92.63, "scrap_kg": 5.102499999999999, "thickness": 10.0, "steel_cost": 38.62499999999999, "heat_number": "H-88213", "rejected_kg": 0.0, "leftovers_kg": 52.2025}', NULL, NULL, '01a2d690-c6e1-7757-96e3-c5b450fd2ad3');
INSERT INTO public.changes VALUES ('01a2d690-c70b-74e1-b183-4e75d8b321d8', '2027-01-02 13:22:22.09214+00', 'office', '87bd626a-d6b1-44ae-a5a8-d2a1a1be9b6e', 'job.accepted', NULL, NULL, NULL, '01a2d690-c6f2-7554-a7a2-408fb92a4c40', NULL, '{}', '01a2d690-c6f2-7554-a7a2-408e97ca5ec5', NULL, '01a2d690-c70b-74e1-b183-4e75d8b321d8');
INSERT INTO public.changes VALUES ('01a2d690-c762-7783-a56f-71bd96d2636b', '2027-01-02 13:22:22.179407+00', 'office', '87bd626a-d6b1-44ae-a5a8-d2a1a1be9b6e', 'plan.stored', NULL, NULL, '01a2d690-c734-7792-9603-c7cd17dd0582', '01a2d690-c6f2-7554-a7a2-408fb92a4c40', NULL, '{}', NULL, NULL, '01a2d690-c762-7783-a56f-71bd96d2636b');
INSERT INTO public.changes VALUES ('01a2d690-c762-7783-a56f-71befe111548', '2027-01-02 13:22:22.179786+00', 'office', '87bd626a-d6b1-44ae-a5a8-d2a1a1be9b6e', 'leftover.reserved', '01a2d690-c653-74bb-93d9-ba574d698a5e', '01a2d690-c726-750a-9358-d14b014c4a7f', '01a2d690-c734-7792-9603-c7cd17dd0582', NULL, NULL, '{}', NULL, NULL, '01a2d690-c762-7783-a56f-71bd96d2636b');
INSERT INTO public.changes VALUES ('01a2d690-c762-7783-a56f-71bf1b9a046e', '2027-01-02 13:22:22.179804+00', 'office', '87bd626a-d6b1-44ae-a5a8-d2a1a1be9b6e', 'leftover.expected', '01a2d690-c726-750a-9358-d14c047af77d', '01a2d690-c726-750a-9358-d14b014c4a7f', '01a2d690-c734-7792-9603-c7cd17dd0582', NULL, NULL, '{}', NULL, NULL, '01a2d690-c762-7783-a56f-71bd96d2636b');
INSERT INTO public.changes VALUES ('01a2d690-c7a1-72cc-b9ff-924e113c09c1', '2027-01-02 13:22:22.241601+00', 'office', '87bd626a-d6b1-44ae-a5a8-d2a1a1be9b6e', 'plan.discarded', NULL, NULL, '01a2d690-c734-7792-9603-c7cd17dd0582', NULL, NULL, '{"layouts": 1}', NULL, NULL, '01a2d690-c7a1-72cc-b9ff-924e113c09c1');
INSERT INTO public.changes VALUES ('01a2d690-c7a1-72cc-b9ff-924f16d27f40', '2027-01-02 13:22:22.241691+00', 'office', '87bd626a-d6b1-44ae-a5a8-d2a1a1be9b6e', 'layout.discarded', NULL, '01a2d690-c726-750a-9358-d14b014c4a7f', '01a2d690-c734-7792-9603-c7cd17dd0582', NULL, NULL, '{}', NULL, NULL, '01a2d690-c7a1-72cc-b9ff-924e113c09c1');
INSERT INTO public.changes VALUES ('01a2d690-c7a1-72cc-b9ff-925007803e18', '2027-01-02 13:22:22.241704+00', 'office', '87bd626a-d6b1-44ae-a5a8-d2a1a1be9b6e', 'leftover.released', '01a2d690-c653-74bb-93d9-ba574d698a5e', '01a2d690-c726-750a-9358-d14b014c4a7f', '01a2d690-c734-7792-9603-c7cd17dd0582', NULL, NULL, '{}', NULL, NULL, '01a2d690-c7a1-72cc-b9ff-924e113c09c1');
INSERT INTO public.changes VALUES ('01a2d690-c7a1-72cc-b9ff-9251d6daea14', '2027-01-02 13:22:22.241717+00', 'office', '87bd626a-d6b1-44ae-a5a8-d2a1a1be9b6e', 'leftover.voided', '01a2d690-c726-750a-9358-d14c047af77d', '01a2d690-c726-750a-9358-d14b014c4a7f', '01a2d690-c734-7792-9603-c7cd17dd0582', NULL, NULL, '{}', NULL, NULL, '01a2d690-c7a1-72cc-b9ff-924e113c09c1');
INSERT INTO public.changes VALUES ('01a2d690-c7bc-7766-b2bd-084910e0fc6b', '2027-01-02 13:22:22.268519+00', 'office', '87bd626a-d6b1-44ae-a5a8-d2a1a1be9b6e', 'job.accepted', NULL, NULL, NULL, '01a2d690-c7b7-7274-90de-14ce99d91ca7', NULL, '{}', '01a2d690-c7b7-7274-90de-14cd19dc14eb', NULL, '01a2d690-c7bc-7766-b2bd-084910e0fc6b');
INSERT INTO public.changes VALUES ('01a2d690-c7f6-70c7-8dbf-8631b26ac39f', '2027-01-02 13:22:22.326489+00', 'office', '87bd626a-d6b1-44ae-a5a8-d2a1a1be9b6e', 'plan.stored', NULL, NULL, '01a2d690-c7e8-72ed-97eb-f1097904aaaf', '01a2d690-c7b7-7274-90de-14ce99d91ca7', NULL, '{}', NULL, NULL, '01a2d690-c7f6-70c7-8dbf-8631b26ac39f');
INSERT INTO public.changes VALUES ('01a2d690-c849-74ff-aea7-ce38651f077b', '2027-01-02 13:22:22.409542+00', 'office', '87bd626a-d6b1-44ae-a5a8-d2a1a1be9b6e', 'job.accepted', NULL, NULL, NULL, '01a2d690-c839-75b7-bf8d-9b0647d1cf23', NULL, '{}', '01a2d690-c839-75b7-bf8d-9b0542b05378', NULL, '01a2d690-c849-74ff-aea7-ce38651f077b');
INSERT INTO public.changes VALUES ('01a2d690-c8ce-72f6-872a-be5fc2c8de9e', '2027-01-02 13:22:22.543031+00', 'office', '87bd626a-d6b1-44ae-a5a8-d2a1a1be9b6e', 'plan.stored', NULL, NULL, '01a2d690-c87c-7760-98c7-9394e10a3a63', '01a2d690-c839-75b7-bf8d-9b0647d1cf23', NULL, '{}', NULL, NULL, '01a2d690-c8ce-72f6-872a-be5fc2c8de9e');
INSERT INTO public.changes VALUES ('01a2d690-c8ce-72f6-872a-be60e1148456', '2027-01-02 13:22:22.543427+00', 'office', '87bd626a-d6b1-44ae-a5a8-d2a1a1be9b6e', 'leftover.reserved', '01a2d690-c653-74bb-93d9-ba574d698a5e', '01a2d690-c876-7206-b4a2-fdad1f0b13ad', '01a2d690-c87c-7760-98c7-9394e10a3a63', NULL, NULL, '{}', NULL, NULL, '01a2d690-c8ce-72f6-872a-be5fc2c8de9e');
INSERT INTO public.changes VALUES ('01a2d690-c8ce-72f6-872a-be616abbd6c0', '2027-01-02 13:22:22.543444+00', 'office', '87bd626a-d6b1-44ae-a5a8-d2a1a1be9b6e', 'leftover.expected', '01a2d690-c876-7206-b4a2-fdae6c6306e4', '01a2d690-c876-7206-b4a2-fdad1f0b13ad', '01a2d690-c87c-7760-98c7-9394e10a3a63', NULL, NULL, '{}', NULL, NULL, '01a2d690-c8ce-72f6-872a-be5fc2c8de9e');
INSERT INTO public.changes VALUES ('01a2d690-c935-730e-9794-3611d05a2119', '2027-01-02 13:22:22.645148+00', 'office', '87bd626a-d6b1-44ae-a5a8-d2a1a1be9b6e', 'leftover.entered', '01a2d690-c92b-75e7-873f-246cbc531c6a', NULL, NULL, NULL, NULL, '{"location": "rack 1", "weight_kg": 33.912, "heat_number": "H-1"}', NULL, NULL, '01a2d690-c935-730e-9794-3611d05a2119');
INSERT INTO public.changes VALUES ('01a2d690-c94e-71d9-b341-629ea3743550', '2027-01-02 13:22:22.670639+00', 'office', '87bd626a-d6b1-44ae-a5a8-d2a1a1be9b6e', 'leftover.entered', '01a2d690-c946-70b4-8d58-a8f99d7e2113', NULL, NULL, NULL, NULL, '{"location": "rack 1", "weight_kg": 33.912, "heat_number": "H-1"}', NULL, NULL, '01a2d690-c94e-71d9-b341-629ea3743550');
INSERT INTO public.changes VALUES ('01a2d690-c980-70a6-a0ee-aae36566895e', '2027-01-02 13:22:22.720575+00', 'office', '87bd626a-d6b1-44ae-a5a8-d2a1a1be9b6e', 'equivalent.added', NULL, NULL, NULL, NULL, NULL, '{"id": "01a2d690-c976-73cd-843b-fc4d31a41d6e", "materials": [], "thicknesses": [20.0, 20.6]}', NULL, NULL, '01a2d690-c980-70a6-a0ee-aae36566895e');
INSERT INTO public.changes VALUES ('01a2d690-c9a4-7308-b380-d1d3d6d0280a', '2027-01-02 13:22:22.756899+00', 'office', '87bd626a-d6b1-44ae-a5a8-d2a1a1be9b6e', 'order.accepted', NULL, NULL, NULL, NULL, NULL, '{}', '01a2d690-c9a2-77d2-8f39-98379f20b3da', NULL, '01a2d690-c9a4-7308-b380-d1d3d6d0280a');
INSERT INTO public.changes VALUES ('01a2d690-cd68-73b4-bfd9-c03b688da1e4', '2027-01-02 13:22:23.720536+00', 'office', '87bd626a-d6b1-44ae-a5a8-d2a1a1be9b6e', 'machine.added', NULL, NULL, NULL, NULL, NULL, '{"id": "oxy", "lead": "arc", "format": "linuxcnc", "marker": true, "starts": "edge", "mark_names": true, "hourly_rate": 300.0, "rapid_speed": 10000.0, "by_thickness": [{"gap": 7.0, "kerf": 2.5, "speed": 900.0, "up_to": 25.0, "margin": 15.0, "pierce_s": 1.0, "slow_hole": 0.0, "least_hole": 20.0, "pierce_clearance": 9.0}], "min_thickness": 0.0, "out_of_service": false}', NULL, NULL, '01a2d690-cd68-73b4-bfd9-c03b688da1e4');
INSERT INTO public.changes VALUES ('01a2d690-d0d6-7725-a15a-e2e87411c2c8', '2027-01-02 13:22:24.59887+00', 'office', '87bd626a-d6b1-44ae-a5a8-d2a1a1be9b6e', 'layout.started', NULL, '01a2d690-d081-7733-8dda-a1af1c496973', '01a2d690-d088-71a7-b6dd-9c38246214e5', NULL, NULL, '{}', NULL, NULL, '01a2d690-d0d6-7725-a15a-e2e87411c2c8');
INSERT INTO public.changes VALUES ('01a2d690-c943-728b-b42b-405983ce4d1f', '2027-01-02 13:22:22.659272+00', 'office', '87bd626a-d6b1-44ae-a5a8-d2a1a1be9b6e', 'leftover.corrected', '01a2d690-c92b-75e7-873f-246cbc531c6a', NULL, NULL, NULL, NULL, '{"location": {"to": "rack 4", "from": "rack 1"}}', NULL, NULL, '01a2d690-c943-728b-b42b-405983ce4d1f');
INSERT INTO public.changes VALUES ('01a2d690-c995-707f-989f-7e4b40199ed7', '2027-01-02 13:22:22.742095+00', 'office', '87bd626a-d6b1-44ae-a5a8-d2a1a1be9b6e', 'stock.received', NULL, NULL, NULL, NULL, NULL, '{"location": null, "weight_kg": 314.0, "heat_number": "H-20"}', NULL, '01a2d690-c98c-7195-88a8-48fdce556d53', '01a2d690-c995-707f-989f-7e4b40199ed7');
INSERT INTO public.changes VALUES ('01a2d690-c995-707f-989f-7e4ce0a0b16e', '2027-01-02 13:22:22.742291+00', 'office', '87bd626a-d6b1-44ae-a5a8-d2a1a1be9b6e', 'stock.received', NULL, NULL, NULL, NULL, NULL, '{"location": null, "weight_kg": 314.0, "heat_number": "H-20"}', NULL, '01a2d690-c98c-7195-88a8-48fe2f264db6', '01a2d690-c995-707f-989f-7e4b40199ed7');
INSERT INTO public.changes VALUES ('01a2d690-c995-707f-989f-7e4d04998ce7', '2027-01-02 13:22:22.742301+00', 'office', '87bd626a-d6b1-44ae-a5a8-d2a1a1be9b6e', 'stock.received', NULL, NULL, NULL, NULL, NULL, '{"location": null, "weight_kg": 314.0, "heat_number": "H-20"}', NULL, '01a2d690-c98c-7195-88a8-48ff2d4c1269', '01a2d690-c995-707f-989f-7e4b40199ed7');
INSERT INTO public.changes VALUES ('01a2d690-c995-707f-989f-7e4e3b74f3e7', '2027-01-02 13:22:22.742309+00', 'office', '87bd626a-d6b1-44ae-a5a8-d2a1a1be9b6e', 'stock.received', NULL, NULL, NULL, NULL, NULL, '{"location": null, "weight_kg": 314.0, "heat_number": "H-20"}', NULL, '01a2d690-c98c-7195-88a8-49008ce48ca1', '01a2d690-c995-707f-989f-7e4b40199ed7');
INSERT INTO public.changes VALUES ('01a2d690-c995-707f-989f-7e4feae896ea', '2027-01-02 13:22:22.742316+00', 'office', '87bd626a-d6b1-44ae-a5a8-d2a1a1be9b6e', 'stock.received', NULL, NULL, NULL, NULL, NULL, '{"location": null, "weight_kg": 314.0, "heat_number": "H-20"}', NULL, '01a2d690-c98c-7195-88a8-49013f2f12d1', '01a2d690-c995-707f-989f-7e4b40199ed7');
INSERT INTO public.changes VALUES ('01a2d690-c995-707f-989f-7e50e6aa59f6', '2027-01-02 13:22:22.742336+00', 'office', '87bd626a-d6b1-44ae-a5a8-d2a1a1be9b6e', 'stock.received', NULL, NULL, NULL, NULL, NULL, '{"location": null, "weight_kg": 314.0, "heat_number": "H-20"}', NULL, '01a2d690-c98c-7195-88a8-49025718a5bc', '01a2d690-c995-707f-989f-7e4b40199ed7');
INSERT INTO public.changes VALUES ('01a2d690-c9f7-708f-91a5-d5e847d7f9fb', '2027-01-02 13:22:22.842062+00', 'office', '87bd626a-d6b1-44ae-a5a8-d2a1a1be9b6e', 'job.accepted', NULL, NULL, NULL, '01a2d690-c9eb-7068-a6c0-4006af83d574', NULL, '{}', '01a2d690-c9eb-7068-a6c0-40050e035501', NULL, '01a2d690-c9f7-708f-91a5-d5e847d7f9fb');
INSERT INTO public.changes VALUES ('01a2d690-ca9b-770e-b5f4-2de013ec3dab', '2027-01-02 13:22:23.005128+00', 'office', '87bd626a-d6b1-44ae-a5a8-d2a1a1be9b6e', 'stock.consumed', NULL, '01a2d690-ca23-7487-b258-bbfeccbe5b6f', '01a2d690-ca32-70bb-9887-37a9a01e1898', NULL, NULL, '{}', NULL, '01a2d690-c98c-7195-88a8-48fdce556d53', '01a2d690-ca9b-770e-b5f4-2de013ec3dab');
INSERT INTO public.changes VALUES ('01a2d690-ca9b-770e-b5f4-2de1e88d6f35', '2027-01-02 13:22:23.005239+00', 'office', '87bd626a-d6b1-44ae-a5a8-d2a1a1be9b6e', 'leftover.available', '01a2d690-ca23-7487-b258-bbff0c2c93cb', '01a2d690-ca23-7487-b258-bbfeccbe5b6f', '01a2d690-ca32-70bb-9887-37a9a01e1898', NULL, NULL, '{}', NULL, NULL, '01a2d690-ca9b-770e-b5f4-2de013ec3dab');
INSERT INTO public.changes VALUES ('01a2d690-ca9b-770e-b5f4-2de2e5d2b95e', '2027-01-02 13:22:23.005252+00', 'office', '87bd626a-d6b1-44ae-a5a8-d2a1a1be9b6e', 'layout.cut', NULL, '01a2d690-ca23-7487-b258-bbfeccbe5b6f', '01a2d690-ca32-70bb-9887-37a9a01e1898', NULL, NULL, '{"parts": [{"item_id": "ring", "order_id": "01a2d690-c9a2-77d2-8f39-98379f20b3da", "parts_kg": 37.256624801004705, "quantity": 4, "rejected": 1, "steel_kg": 70.23681094282617, "to_drill": 1, "reference": "pooled and cut", "steel_cost": 402.4880417037008}, {"item_id": "ring", "order_id": "01a2d690-c9b3-747a-8a29-1f9e4b5963e8", "parts_kg": 18.628312400502352, "quantity": 2, "rejected": 0, "steel_kg": 35.118405471413084, "to_drill": 1, "reference": "pooled beside it", "steel_cost": 201.2440208518504}], "material": "A572-50", "parts_kg": 46.57078100125588, "plate_kg": 314.0, "scrap_kg": 49.47027921273218, "thickness": 20.0, "steel_cost": 603.7320625555511, "heat_number": "H-20", "rejected_kg": 9.314156200251176, "leftovers_kg": 208.64478358576076}', NULL, NULL, '01a2d690-ca9b-770e-b5f4-2de013ec3dab');
INSERT INTO public.changes VALUES ('01a2d690-ca9b-770e-b5f4-2de340713a4a', '2027-01-02 13:22:23.005261+00', 'office', '87bd626a-d6b1-44ae-a5a8-d2a1a1be9b6e', 'layout.rejected', NULL, '01a2d690-ca23-7487-b258-bbfeccbe5b6f', '01a2d690-ca32-70bb-9887-37a9a01e1898', NULL, NULL, '{"parts": [{"item_id": "ring", "order_id": "01a2d690-c9a2-77d2-8f39-98379f20b3da", "parts_kg": 37.256624801004705, "quantity": 4, "rejected": 1, "steel_kg": 70.23681094282617, "to_drill": 1, "reference": "pooled and cut", "steel_cost": 402.4880417037008}, {"item_id": "ring", "order_id": "01a2d690-c9b3-747a-8a29-1f9e4b5963e8", "parts_kg": 18.628312400502352, "quantity": 2, "rejected": 0, "steel_kg": 35.118405471413084, "to_drill": 1, "reference": "pooled beside it", "steel_cost": 201.2440208518504}], "material": "A572-50", "parts_kg": 46.57078100125588, "plate_kg": 314.0, "rejected": {"to": [1], "from": []}, "scrap_kg": 49.47027921273218, "thickness": 20.0, "steel_cost": 603.7320625555511, "heat_number": "H-20", "rejected_kg": 9.314156200251176, "leftovers_kg": 208.64478358576076}', NULL, NULL, '01a2d690-ca9b-770e-b5f4-2de013ec3dab');
INSERT INTO public.changes VALUES ('01a2d690-ca9b-770e-b5f4-2de415861f9d', '2027-01-02 13:22:23.005276+00', 'office', '87bd626a-d6b1-44ae-a5a8-d2a1a1be9b6e', 'order.finished', NULL, NULL, NULL, NULL, NULL, '{"customer": "Metalúrgica Sul", "reference": "pooled beside it"}', '01a2d690-c9b3-747a-8a29-1f9e4b5963e8', NULL, '01a2d690-ca9b-770e-b5f4-2de013ec3dab');
INSERT INTO public.changes VALUES ('01a2d690-cad1-7310-a6b0-ab5c497fb0b3', '2027-01-02 13:22:23.057312+00', 'office', '87bd626a-d6b1-44ae-a5a8-d2a1a1be9b6e', 'job.accepted', NULL, NULL, NULL, '01a2d690-cac5-73d7-a2a8-e06bf9f2d44c', NULL, '{}', '01a2d690-cac5-73d7-a2a8-e06aa0e1a396', NULL, '01a2d690-cad1-7310-a6b0-ab5c497fb0b3');
INSERT INTO public.changes VALUES ('01a2d690-cd8a-73a0-9b75-437034d2e481', '2027-01-02 13:22:23.758095+00', 'office', '87bd626a-d6b1-44ae-a5a8-d2a1a1be9b6e', 'job.accepted', NULL, NULL, NULL, '01a2d690-cd81-72a5-b848-43cee8d357df', NULL, '{}', '01a2d690-cd81-72a5-b848-43cd0a1c3866', NULL, '01a2d690-cd8a-73a0-9b75-437034d2e481');
INSERT INTO public.changes VALUES ('01a2d690-d039-721e-a899-400fff101746', '2027-01-02 13:22:24.442062+00', 'office', '87bd626a-d6b1-44ae-a5a8-d2a1a1be9b6e', 'leftover.expected', '01a2d690-cf9b-766e-a4bc-1c2f446ba18e', '01a2d690-cf9b-766e-a4bc-1c2e4cc27925', '01a2d690-cf9b-766e-a4bc-1c3045495096', NULL, NULL, '{}', NULL, NULL, '01a2d690-d039-721e-a899-400fff101746');
INSERT INTO public.changes VALUES ('01a2d690-d039-721e-a899-401027b7347b', '2027-01-02 13:22:24.442136+00', 'office', '87bd626a-d6b1-44ae-a5a8-d2a1a1be9b6e', 'stock.consumed', NULL, '01a2d690-cf9b-766e-a4bc-1c2e4cc27925', '01a2d690-cf9b-766e-a4bc-1c3045495096', NULL, NULL, '{}', NULL, '01a2d690-cd6a-70c3-b016-93d656988f48', '01a2d690-d039-721e-a899-400fff101746');
INSERT INTO public.changes VALUES ('01a2d690-d039-721e-a899-40114d234311', '2027-01-02 13:22:24.442151+00', 'office', '87bd626a-d6b1-44ae-a5a8-d2a1a1be9b6e', 'leftover.available', '01a2d690-cf9b-766e-a4bc-1c2f446ba18e', '01a2d690-cf9b-766e-a4bc-1c2e4cc27925', '01a2d690-cf9b-766e-a4bc-1c3045495096', NULL, NULL, '{}', NULL, NULL, '01a2d690-d039-721e-a899-400fff101746');
INSERT INTO public.changes VALUES ('01a2d690-d039-721e-a899-40127263af5d', '2027-01-02 13:22:24.44216+00', 'office', '87bd626a-d6b1-44ae-a5a8-d2a1a1be9b6e', 'layout.cut', NULL, '01a2d690-cf9b-766e-a4bc-1c2e4cc27925', '01a2d690-cf9b-766e-a4bc-1c3045495096', NULL, NULL, '{"parts": [{"item_id": "pad-400", "order_id": "01a2d690-cd81-72a5-b848-43cd0a1c3866", "parts_kg": 60.288, "quantity": 4, "rejected": 0, "steel_kg": 80.64633776683092, "to_drill": 0, "reference": "topped up", "steel_cost": 0.0}], "material": "A36", "parts_kg": 60.288, "plate_kg": 251.2, "scrap_kg": 20.358337766830914, "thickness": 16.0, "steel_cost": 0.0, "heat_number": "H-16", "rejected_kg": 0.0, "leftovers_kg": 170.55366223316906}', NULL, NULL, '01a2d690-d039-721e-a899-400fff101746');
INSERT INTO public.changes VALUES ('01a2d690-d039-721e-a899-4013de31ba1e', '2027-01-02 13:22:24.442167+00', 'office', '87bd626a-d6b1-44ae-a5a8-d2a1a1be9b6e', 'order.finished', NULL, NULL, NULL, NULL, NULL, '{"customer": "Sul", "reference": "topped up"}', '01a2d690-cd81-72a5-b848-43cd0a1c3866', NULL, '01a2d690-d039-721e-a899-400fff101746');
INSERT INTO public.changes VALUES ('01a2d690-d04e-7585-a09b-a6fc892c8ae1', '2027-01-02 13:22:24.462657+00', 'office', '87bd626a-d6b1-44ae-a5a8-d2a1a1be9b6e', 'job.accepted', NULL, NULL, NULL, '01a2d690-d049-7073-8291-34cee3840a29', NULL, '{}', '01a2d690-d048-7398-aee6-8c849f78bfa3', NULL, '01a2d690-d04e-7585-a09b-a6fc892c8ae1');
INSERT INTO public.changes VALUES ('01a2d690-d0e7-7345-bb2c-983804aa5776', '2027-01-02 13:22:24.615582+00', 'office', '87bd626a-d6b1-44ae-a5a8-d2a1a1be9b6e', 'job.accepted', NULL, NULL, NULL, '01a2d690-d0e0-772f-8f19-d34e4b83b19d', NULL, '{}', '01a2d690-d0e0-772f-8f19-d34d4a953059', NULL, '01a2d690-d0e7-7345-bb2c-983804aa5776');
INSERT INTO public.changes VALUES ('01a2d690-d2be-75dc-804b-8edb96f01d2a', '2027-01-02 13:22:25.0867+00', 'office', '87bd626a-d6b1-44ae-a5a8-d2a1a1be9b6e', 'job.cancelled', NULL, NULL, NULL, '01a2d690-d2a8-740f-a7f8-a5d20b50a9b4', NULL, '{}', NULL, NULL, '01a2d690-d2be-75dc-804b-8edb96f01d2a');
INSERT INTO public.changes VALUES ('01a2d690-c960-7113-91f7-3bd60c124592', '2027-01-02 13:22:22.690157+00', 'office', '87bd626a-d6b1-44ae-a5a8-d2a1a1be9b6e', 'leftover.scrapped', '01a2d690-c946-70b4-8d58-a8f99d7e2113', NULL, NULL, NULL, NULL, '{"reason": "scrap"}', NULL, NULL, '01a2d690-c960-7113-91f7-3bd60c124592');
INSERT INTO public.changes VALUES ('01a2d690-cc1f-766f-bfa9-7722fb8a062a', '2027-01-02 13:22:23.392126+00', 'office', '87bd626a-d6b1-44ae-a5a8-d2a1a1be9b6e', 'job.accepted', NULL, NULL, NULL, '01a2d690-cbf8-741c-b9f1-8991f428e145', NULL, '{}', '01a2d690-cbf8-741c-b9f1-899093f87527', NULL, '01a2d690-cc1f-766f-bfa9-7722fb8a062a');
INSERT INTO public.changes VALUES ('01a2d690-cd48-7443-ab56-9d615f5e61f5', '2027-01-02 13:22:23.69+00', 'office', '87bd626a-d6b1-44ae-a5a8-d2a1a1be9b6e', 'order.accepted', NULL, NULL, NULL, NULL, NULL, '{}', '01a2d690-cd44-72cd-968f-0ec7557be597', NULL, '01a2d690-cd48-7443-ab56-9d615f5e61f5');
INSERT INTO public.changes VALUES ('01a2d690-cd58-77e7-8905-e9270d7c724b', '2027-01-02 13:22:23.704565+00', 'office', '87bd626a-d6b1-44ae-a5a8-d2a1a1be9b6e', 'order.accepted', NULL, NULL, NULL, NULL, NULL, '{}', '01a2d690-cd53-751a-ba16-ace2c5a853ac', NULL, '01a2d690-cd58-77e7-8905-e9270d7c724b');
INSERT INTO public.changes VALUES ('01a2d690-cd77-73b5-97f1-a5beedf0293b', '2027-01-02 13:22:23.735511+00', 'office', '87bd626a-d6b1-44ae-a5a8-d2a1a1be9b6e', 'stock.received', NULL, NULL, NULL, NULL, NULL, '{"location": null, "weight_kg": 251.2, "heat_number": "H-16"}', NULL, '01a2d690-cd6a-70c3-b016-93d656988f48', '01a2d690-cd77-73b5-97f1-a5beedf0293b');
INSERT INTO public.changes VALUES ('01a2d690-cd77-73b5-97f1-a5bffa2882f9', '2027-01-02 13:22:23.735628+00', 'office', '87bd626a-d6b1-44ae-a5a8-d2a1a1be9b6e', 'stock.received', NULL, NULL, NULL, NULL, NULL, '{"location": null, "weight_kg": 251.2, "heat_number": "H-16"}', NULL, '01a2d690-cd6a-70c3-b016-93d765906368', '01a2d690-cd77-73b5-97f1-a5beedf0293b');
INSERT INTO public.changes VALUES ('01a2d690-ce9e-73b5-836d-e6cce1304241', '2027-01-02 13:22:24.030604+00', 'office', '87bd626a-d6b1-44ae-a5a8-d2a1a1be9b6e', 'job.accepted', NULL, NULL, NULL, '01a2d690-ce90-7280-9c6b-daa0df983452', NULL, '{}', '01a2d690-ce8f-7257-a1c0-52a42f226ba0', NULL, '01a2d690-ce9e-73b5-836d-e6cce1304241');
INSERT INTO public.changes VALUES ('01a2d690-cfc8-75bb-a5b2-220dc732844a', '2027-01-02 13:22:24.32862+00', 'office', '87bd626a-d6b1-44ae-a5a8-d2a1a1be9b6e', 'layout.discarded', NULL, '01a2d690-cf4e-725a-8d8b-528e58ecd528', '01a2d690-cf5b-75ce-9299-58fb22524b24', NULL, NULL, '{"replaced_by": "01a2d690-cf9b-766e-a4bc-1c2e4cc27925"}', NULL, NULL, '01a2d690-cfc8-75bb-a5b2-220dc732844a');
INSERT INTO public.changes VALUES ('01a2d690-cfc8-75bb-a5b2-220ecb8968c7', '2027-01-02 13:22:24.328707+00', 'office', '87bd626a-d6b1-44ae-a5a8-d2a1a1be9b6e', 'stock.released', NULL, '01a2d690-cf4e-725a-8d8b-528e58ecd528', '01a2d690-cf5b-75ce-9299-58fb22524b24', NULL, NULL, '{}', NULL, '01a2d690-cd6a-70c3-b016-93d656988f48', '01a2d690-cfc8-75bb-a5b2-220dc732844a');
INSERT INTO public.changes VALUES ('01a2d690-cfc8-75bb-a5b2-220fcfc2c09b', '2027-01-02 13:22:24.32873+00', 'office', '87bd626a-d6b1-44ae-a5a8-d2a1a1be9b6e', 'leftover.voided', '01a2d690-cf4e-725a-8d8b-528f66dcceef', '01a2d690-cf4e-725a-8d8b-528e58ecd528', '01a2d690-cf5b-75ce-9299-58fb22524b24', NULL, NULL, '{}', NULL, NULL, '01a2d690-cfc8-75bb-a5b2-220dc732844a');
INSERT INTO public.changes VALUES ('01a2d690-cfc8-75bb-a5b2-2210ab4ccfe4', '2027-01-02 13:22:24.328742+00', 'office', '87bd626a-d6b1-44ae-a5a8-d2a1a1be9b6e', 'plan.stored', NULL, NULL, '01a2d690-cf9b-766e-a4bc-1c3045495096', NULL, NULL, '{}', NULL, NULL, '01a2d690-cfc8-75bb-a5b2-220dc732844a');
INSERT INTO public.changes VALUES ('01a2d690-cfc8-75bb-a5b2-221131751424', '2027-01-02 13:22:24.328748+00', 'office', '87bd626a-d6b1-44ae-a5a8-d2a1a1be9b6e', 'stock.reserved', NULL, '01a2d690-cf9b-766e-a4bc-1c2e4cc27925', '01a2d690-cf9b-766e-a4bc-1c3045495096', NULL, NULL, '{}', NULL, '01a2d690-cd6a-70c3-b016-93d656988f48', '01a2d690-cfc8-75bb-a5b2-220dc732844a');
INSERT INTO public.changes VALUES ('01a2d690-cfc8-75bb-a5b2-22127099d615', '2027-01-02 13:22:24.328756+00', 'office', '87bd626a-d6b1-44ae-a5a8-d2a1a1be9b6e', 'leftover.expected', '01a2d690-cf9b-766e-a4bc-1c2f446ba18e', '01a2d690-cf9b-766e-a4bc-1c2e4cc27925', '01a2d690-cf9b-766e-a4bc-1c3045495096', NULL, NULL, '{}', NULL, NULL, '01a2d690-cfc8-75bb-a5b2-220dc732844a');
INSERT INTO public.changes VALUES ('01a2d690-d2a1-7714-bd1c-c120648723c3', '2027-01-02 13:22:25.057654+00', 'office', '87bd626a-d6b1-44ae-a5a8-d2a1a1be9b6e', 'job.accepted', NULL, NULL, NULL, '01a2d690-d293-70d5-bd68-4f1f75db1da1', NULL, '{}', '01a2d690-d293-70d5-bd68-4f1eedab645e', NULL, '01a2d690-d2a1-7714-bd1c-c120648723c3');
INSERT INTO public.changes VALUES ('01a2d690-d2af-741c-a936-e2e73a8185d1', '2027-01-02 13:22:25.074081+00', 'office', '87bd626a-d6b1-44ae-a5a8-d2a1a1be9b6e', 'job.accepted', NULL, NULL, NULL, '01a2d690-d2a8-740f-a7f8-a5d20b50a9b4', NULL, '{}', '01a2d690-d2a8-740f-a7f8-a5d1d32a96be', NULL, '01a2d690-d2af-741c-a936-e2e73a8185d1');
INSERT INTO public.changes VALUES ('01a2d690-c96f-70da-b6c1-7433cd2ff25e', '2027-01-02 13:22:22.703879+00', 'office', '87bd626a-d6b1-44ae-a5a8-d2a1a1be9b6e', 'machine.added', NULL, NULL, NULL, NULL, NULL, '{"id": "plasma", "lead": "arc", "format": "linuxcnc", "marker": false, "mark_names": false, "hourly_rate": 300.0, "rapid_speed": 10000.0, "by_thickness": [{"gap": 7.0, "kerf": 3.0, "speed": 900.0, "up_to": 25.0, "margin": 15.0, "pierce_s": 1.0, "slow_hole": 0.0, "least_hole": 20.0, "pierce_clearance": 9.0}], "min_thickness": 0.0, "out_of_service": false}', NULL, NULL, '01a2d690-c96f-70da-b6c1-7433cd2ff25e');
INSERT INTO public.changes VALUES ('01a2d690-c9b7-76d1-86f4-92d5542cbc42', '2027-01-02 13:22:22.778149+00', 'office', '87bd626a-d6b1-44ae-a5a8-d2a1a1be9b6e', 'order.accepted', NULL, NULL, NULL, NULL, NULL, '{}', '01a2d690-c9b3-747a-8a29-1f9e4b5963e8', NULL, '01a2d690-c9b7-76d1-86f4-92d5542cbc42');
INSERT INTO public.changes VALUES ('01a2d690-ccbb-7751-8a46-62ac04821146', '2027-01-02 13:22:23.548183+00', 'office', '87bd626a-d6b1-44ae-a5a8-d2a1a1be9b6e', 'job.accepted', NULL, NULL, NULL, '01a2d690-ccab-77c3-be90-8320d433e38b', NULL, '{}', '01a2d690-ccaa-734c-8768-1aecce303670', NULL, '01a2d690-ccbb-7751-8a46-62ac04821146');
INSERT INTO public.changes VALUES ('01a2d690-ca56-77c1-95ca-5dae8d9d0685', '2027-01-02 13:22:22.934717+00', 'office', '87bd626a-d6b1-44ae-a5a8-d2a1a1be9b6e', 'plan.stored', NULL, NULL, '01a2d690-ca32-70bb-9887-37a9a01e1898', '01a2d690-c9eb-7068-a6c0-4006af83d574', NULL, '{}', NULL, NULL, '01a2d690-ca56-77c1-95ca-5dae8d9d0685');
INSERT INTO public.changes VALUES ('01a2d690-ca56-77c1-95ca-5dafdcea813e', '2027-01-02 13:22:22.93492+00', 'office', '87bd626a-d6b1-44ae-a5a8-d2a1a1be9b6e', 'stock.reserved', NULL, '01a2d690-ca23-7487-b258-bbfeccbe5b6f', '01a2d690-ca32-70bb-9887-37a9a01e1898', NULL, NULL, '{}', NULL, '01a2d690-c98c-7195-88a8-48fdce556d53', '01a2d690-ca56-77c1-95ca-5dae8d9d0685');
INSERT INTO public.changes VALUES ('01a2d690-ca56-77c1-95ca-5db06ebfb288', '2027-01-02 13:22:22.934944+00', 'office', '87bd626a-d6b1-44ae-a5a8-d2a1a1be9b6e', 'leftover.expected', '01a2d690-ca23-7487-b258-bbff0c2c93cb', '01a2d690-ca23-7487-b258-bbfeccbe5b6f', '01a2d690-ca32-70bb-9887-37a9a01e1898', NULL, NULL, '{}', NULL, NULL, '01a2d690-ca56-77c1-95ca-5dae8d9d0685');
INSERT INTO public.changes VALUES ('01a2d690-ce4c-7583-a59c-9f12390c497a', '2027-01-02 13:22:23.948933+00', 'office', '87bd626a-d6b1-44ae-a5a8-d2a1a1be9b6e', 'plan.stored', NULL, NULL, '01a2d690-ce2c-71a7-8f8f-5496ce510b2d', '01a2d690-cd81-72a5-b848-43cee8d357df', NULL, '{}', NULL, NULL, '01a2d690-ce4c-7583-a59c-9f12390c497a');
INSERT INTO public.changes VALUES ('01a2d690-ce4c-7583-a59c-9f135a08e4c4', '2027-01-02 13:22:23.949012+00', 'office', '87bd626a-d6b1-44ae-a5a8-d2a1a1be9b6e', 'stock.reserved', NULL, '01a2d690-ce23-73cb-bd41-b5ac63072453', '01a2d690-ce2c-71a7-8f8f-5496ce510b2d', NULL, NULL, '{}', NULL, '01a2d690-cd6a-70c3-b016-93d656988f48', '01a2d690-ce4c-7583-a59c-9f12390c497a');
INSERT INTO public.changes VALUES ('01a2d690-ce4c-7583-a59c-9f148e86c3ac', '2027-01-02 13:22:23.949029+00', 'office', '87bd626a-d6b1-44ae-a5a8-d2a1a1be9b6e', 'leftover.expected', '01a2d690-ce23-73cb-bd41-b5ad1945d6d5', '01a2d690-ce23-73cb-bd41-b5ac63072453', '01a2d690-ce2c-71a7-8f8f-5496ce510b2d', NULL, NULL, '{}', NULL, NULL, '01a2d690-ce4c-7583-a59c-9f12390c497a');
INSERT INTO public.changes VALUES ('01a2d690-cb48-7743-be57-475347ed99cd', '2027-01-02 13:22:23.176566+00', 'office', '87bd626a-d6b1-44ae-a5a8-d2a1a1be9b6e', 'plan.stored', NULL, NULL, '01a2d690-cafa-742d-ab7b-b07f6e05c3ea', '01a2d690-cac5-73d7-a2a8-e06bf9f2d44c', NULL, '{}', NULL, NULL, '01a2d690-cb48-7743-be57-475347ed99cd');
INSERT INTO public.changes VALUES ('01a2d690-cb48-7743-be57-47542cc548f7', '2027-01-02 13:22:23.17677+00', 'office', '87bd626a-d6b1-44ae-a5a8-d2a1a1be9b6e', 'leftover.reserved', '01a2d690-ca23-7487-b258-bbff0c2c93cb', '01a2d690-caee-76d5-9349-83dd5669fdb6', '01a2d690-cafa-742d-ab7b-b07f6e05c3ea', NULL, NULL, '{}', NULL, NULL, '01a2d690-cb48-7743-be57-475347ed99cd');
INSERT INTO public.changes VALUES ('01a2d690-cb48-7743-be57-4755f07e67c0', '2027-01-02 13:22:23.176787+00', 'office', '87bd626a-d6b1-44ae-a5a8-d2a1a1be9b6e', 'leftover.expected', '01a2d690-caee-76d5-9349-83de363bfc0d', '01a2d690-caee-76d5-9349-83dd5669fdb6', '01a2d690-cafa-742d-ab7b-b07f6e05c3ea', NULL, NULL, '{}', NULL, NULL, '01a2d690-cb48-7743-be57-475347ed99cd');
INSERT INTO public.changes VALUES ('01a2d690-cc7f-747b-8efa-5569d7ea915a', '2027-01-02 13:22:23.48744+00', 'office', '87bd626a-d6b1-44ae-a5a8-d2a1a1be9b6e', 'plan.stored', NULL, NULL, '01a2d690-cc64-75a2-a90c-6095c780459e', '01a2d690-cbf8-741c-b9f1-8991f428e145', NULL, '{}', NULL, NULL, '01a2d690-cc7f-747b-8efa-5569d7ea915a');
INSERT INTO public.changes VALUES ('01a2d690-cc7f-747b-8efa-556a3c93b67c', '2027-01-02 13:22:23.487517+00', 'office', '87bd626a-d6b1-44ae-a5a8-d2a1a1be9b6e', 'stock.reserved', NULL, '01a2d690-cc57-7259-9fcb-848a09756606', '01a2d690-cc64-75a2-a90c-6095c780459e', NULL, NULL, '{}', NULL, '01a2d690-c98c-7195-88a8-48fe2f264db6', '01a2d690-cc7f-747b-8efa-5569d7ea915a');
INSERT INTO public.changes VALUES ('01a2d690-cc7f-747b-8efa-556b2e700cf0', '2027-01-02 13:22:23.487544+00', 'office', '87bd626a-d6b1-44ae-a5a8-d2a1a1be9b6e', 'leftover.expected', '01a2d690-cc57-7259-9fcb-848befc1a20b', '01a2d690-cc57-7259-9fcb-848a09756606', '01a2d690-cc64-75a2-a90c-6095c780459e', NULL, NULL, '{}', NULL, NULL, '01a2d690-cc7f-747b-8efa-5569d7ea915a');
INSERT INTO public.changes VALUES ('01a2d690-ccf0-72ed-961b-0e44d45f6e0f', '2027-01-02 13:22:23.600642+00', 'office', '87bd626a-d6b1-44ae-a5a8-d2a1a1be9b6e', 'plan.stored', NULL, NULL, '01a2d690-cce3-771b-ac1a-dbbc39f7c75c', '01a2d690-ccab-77c3-be90-8320d433e38b', NULL, '{}', NULL, NULL, '01a2d690-ccf0-72ed-961b-0e44d45f6e0f');
INSERT INTO public.changes VALUES ('01a2d690-d0a2-7221-8fc7-47e296565de8', '2027-01-02 13:22:24.546543+00', 'office', '87bd626a-d6b1-44ae-a5a8-d2a1a1be9b6e', 'plan.stored', NULL, NULL, '01a2d690-d088-71a7-b6dd-9c38246214e5', '01a2d690-d049-7073-8291-34cee3840a29', NULL, '{}', NULL, NULL, '01a2d690-d0a2-7221-8fc7-47e296565de8');
INSERT INTO public.changes VALUES ('01a2d690-d0a2-7221-8fc7-47e3ccacb25f', '2027-01-02 13:22:24.546645+00', 'office', '87bd626a-d6b1-44ae-a5a8-d2a1a1be9b6e', 'stock.reserved', NULL, '01a2d690-d081-7733-8dda-a1af1c496973', '01a2d690-d088-71a7-b6dd-9c38246214e5', NULL, NULL, '{}', NULL, '01a2d690-cd6a-70c3-b016-93d765906368', '01a2d690-d0a2-7221-8fc7-47e296565de8');
INSERT INTO public.changes VALUES ('01a2d690-cf7b-746e-947f-1ebf0b892608', '2027-01-02 13:22:24.251393+00', 'office', '87bd626a-d6b1-44ae-a5a8-d2a1a1be9b6e', 'layout.discarded', NULL, '01a2d690-ce23-73cb-bd41-b5ac63072453', '01a2d690-ce2c-71a7-8f8f-5496ce510b2d', NULL, NULL, '{"replaced_by": "01a2d690-cf4e-725a-8d8b-528e58ecd528"}', NULL, NULL, '01a2d690-cf7b-746e-947f-1ebf0b892608');
INSERT INTO public.changes VALUES ('01a2d690-cf7b-746e-947f-1ec080fe5daa', '2027-01-02 13:22:24.251584+00', 'office', '87bd626a-d6b1-44ae-a5a8-d2a1a1be9b6e', 'stock.released', NULL, '01a2d690-ce23-73cb-bd41-b5ac63072453', '01a2d690-ce2c-71a7-8f8f-5496ce510b2d', NULL, NULL, '{}', NULL, '01a2d690-cd6a-70c3-b016-93d656988f48', '01a2d690-cf7b-746e-947f-1ebf0b892608');
INSERT INTO public.changes VALUES ('01a2d690-cf7b-746e-947f-1ec1cf96dbbf', '2027-01-02 13:22:24.251604+00', 'office', '87bd626a-d6b1-44ae-a5a8-d2a1a1be9b6e', 'leftover.voided', '01a2d690-ce23-73cb-bd41-b5ad1945d6d5', '01a2d690-ce23-73cb-bd41-b5ac63072453', '01a2d690-ce2c-71a7-8f8f-5496ce510b2d', NULL, NULL, '{}', NULL, NULL, '01a2d690-cf7b-746e-947f-1ebf0b892608');
INSERT INTO public.changes VALUES ('01a2d690-cf7b-746e-947f-1ec2d04044aa', '2027-01-02 13:22:24.251615+00', 'office', '87bd626a-d6b1-44ae-a5a8-d2a1a1be9b6e', 'plan.stored', NULL, NULL, '01a2d690-cf5b-75ce-9299-58fb22524b24', '01a2d690-ce90-7280-9c6b-daa0df983452', NULL, '{}', NULL, NULL, '01a2d690-cf7b-746e-947f-1ebf0b892608');
INSERT INTO public.changes VALUES ('01a2d690-cf7b-746e-947f-1ec35e57d445', '2027-01-02 13:22:24.251624+00', 'office', '87bd626a-d6b1-44ae-a5a8-d2a1a1be9b6e', 'stock.reserved', NULL, '01a2d690-cf4e-725a-8d8b-528e58ecd528', '01a2d690-cf5b-75ce-9299-58fb22524b24', NULL, NULL, '{}', NULL, '01a2d690-cd6a-70c3-b016-93d656988f48', '01a2d690-cf7b-746e-947f-1ebf0b892608');
INSERT INTO public.changes VALUES ('01a2d690-cf7b-746e-947f-1ec4546bd575', '2027-01-02 13:22:24.251632+00', 'office', '87bd626a-d6b1-44ae-a5a8-d2a1a1be9b6e', 'leftover.expected', '01a2d690-cf4e-725a-8d8b-528f66dcceef', '01a2d690-cf4e-725a-8d8b-528e58ecd528', '01a2d690-cf5b-75ce-9299-58fb22524b24', NULL, NULL, '{}', NULL, NULL, '01a2d690-cf7b-746e-947f-1ebf0b892608');
INSERT INTO public.claims VALUES ('01a2d690-c452-7361-93cf-bb09bc299eb5', 'pad-400', 1, 0, false);
INSERT INTO public.claims VALUES ('01a2d690-c452-7361-93cf-bb09bc299eb5', 'flange', 2, 0, false);
INSERT INTO public.claims VALUES ('01a2d690-c627-777c-9805-ba89ebfb574f', 'pad-500', 3, 0, false);
INSERT INTO public.claims VALUES ('01a2d690-c627-777c-9805-ba89ebfb574f', 'pad-1900', 4, 0, false);
INSERT INTO public.claims VALUES ('01a2d690-c6f2-7554-a7a2-408fb92a4c40', 'pad-300', 5, 0, false);
INSERT INTO public.claims VALUES ('01a2d690-c7b7-7274-90de-14ce99d91ca7', 'pad-300', 6, 0, false);
INSERT INTO public.claims VALUES ('01a2d690-c839-75b7-bf8d-9b0647d1cf23', 'pad-250', 7, 0, false);
INSERT INTO public.claims VALUES ('01a2d690-c839-75b7-bf8d-9b0647d1cf23', 'pad-9000', 8, 0, false);
INSERT INTO public.claims VALUES ('01a2d690-c9eb-7068-a6c0-4006af83d574', 'pooled and cut/ring', 9, 0, false);
INSERT INTO public.claims VALUES ('01a2d690-c9eb-7068-a6c0-4006af83d574', 'pooled beside it/ring', 10, 0, false);
INSERT INTO public.claims VALUES ('01a2d690-cac5-73d7-a2a8-e06bf9f2d44c', 'ring', 9, 0, false);
INSERT INTO public.claims VALUES ('01a2d690-cbf8-741c-b9f1-8991f428e145', 'ring', 11, 0, false);
INSERT INTO public.claims VALUES ('01a2d690-ccab-77c3-be90-8320d433e38b', 'ring', 12, 0, false);
INSERT INTO public.claims VALUES ('01a2d690-cd81-72a5-b848-43cee8d357df', 'pad-400', 15, 0, false);
INSERT INTO public.claims VALUES ('01a2d690-ce90-7280-9c6b-daa0df983452', 'pad-200', 16, 0, false);
INSERT INTO public.claims VALUES ('01a2d690-d049-7073-8291-34cee3840a29', 'pad-1900', 17, 0, false);
INSERT INTO public.claims VALUES ('01a2d690-d0e0-772f-8f19-d34e4b83b19d', 'pad-1980', 18, 1, false);
INSERT INTO public.claims VALUES ('01a2d690-d0e0-772f-8f19-d34e4b83b19d', 'gusset-0', 19, 2, false);
INSERT INTO public.claims VALUES ('01a2d690-d0e0-772f-8f19-d34e4b83b19d', 'gusset-1', 20, 2, false);
INSERT INTO public.claims VALUES ('01a2d690-d0e0-772f-8f19-d34e4b83b19d', 'gusset-2', 21, 2, false);
INSERT INTO public.claims VALUES ('01a2d690-d0e0-772f-8f19-d34e4b83b19d', 'gusset-3', 22, 2, false);
INSERT INTO public.claims VALUES ('01a2d690-d293-70d5-bd68-4f1f75db1da1', 'pad-200', 23, 3, false);
INSERT INTO public.claims VALUES ('01a2d690-d2a8-740f-a7f8-a5d20b50a9b4', 'pad-50', 24, 0, false);
INSERT INTO public.commits VALUES ('00000000-0000-0000-0000-000000000000', 1);
INSERT INTO public.commits VALUES ('01a2d690-c41a-7134-8bdd-e78c3d3e15d7', 2);
INSERT INTO public.commits VALUES ('01a2d690-c424-70c9-9125-ab45290ecc04', 3);
INSERT INTO public.commits VALUES ('01a2d690-c46d-71d3-bfa9-14ab6651de5b', 4);
INSERT INTO public.commits VALUES ('01a2d690-c50d-701d-b911-4c29a71e77db', 5);
INSERT INTO public.commits VALUES ('01a2d690-c5c7-77b1-b811-9bae1ee04001', 6);
INSERT INTO public.commits VALUES ('01a2d690-c611-7564-a401-f3b787b5eb14', 7);
INSERT INTO public.commits VALUES ('01a2d690-c630-700d-8501-98a2dd591e43', 8);
INSERT INTO public.commits VALUES ('01a2d690-c69e-714d-abc8-6bf750d04203', 9);
INSERT INTO public.commits VALUES ('01a2d690-c6e1-7757-96e3-c5b450fd2ad3', 10);
INSERT INTO public.commits VALUES ('01a2d690-c70b-74e1-b183-4e75d8b321d8', 11);
INSERT INTO public.commits VALUES ('01a2d690-c762-7783-a56f-71bd96d2636b', 12);
INSERT INTO public.commits VALUES ('01a2d690-c7a1-72cc-b9ff-924e113c09c1', 13);
INSERT INTO public.commits VALUES ('01a2d690-c7bc-7766-b2bd-084910e0fc6b', 14);
INSERT INTO public.commits VALUES ('01a2d690-c7f6-70c7-8dbf-8631b26ac39f', 15);
INSERT INTO public.commits VALUES ('01a2d690-c849-74ff-aea7-ce38651f077b', 16);
INSERT INTO public.commits VALUES ('01a2d690-c8ce-72f6-872a-be5fc2c8de9e', 17);
INSERT INTO public.commits VALUES ('01a2d690-c935-730e-9794-3611d05a2119', 18);
INSERT INTO public.commits VALUES ('01a2d690-c943-728b-b42b-405983ce4d1f', 19);
INSERT INTO public.commits VALUES ('01a2d690-c94e-71d9-b341-629ea3743550', 20);
INSERT INTO public.commits VALUES ('01a2d690-c960-7113-91f7-3bd60c124592', 21);
INSERT INTO public.commits VALUES ('01a2d690-c96f-70da-b6c1-7433cd2ff25e', 22);
INSERT INTO public.commits VALUES ('01a2d690-c980-70a6-a0ee-aae36566895e', 23);
INSERT INTO public.commits VALUES ('01a2d690-c995-707f-989f-7e4b40199ed7', 24);
INSERT INTO public.commits VALUES ('01a2d690-c9a4-7308-b380-d1d3d6d0280a', 25);
INSERT INTO public.commits VALUES ('01a2d690-c9b7-76d1-86f4-92d5542cbc42', 26);
INSERT INTO public.commits VALUES ('01a2d690-c9f7-708f-91a5-d5e847d7f9fb', 27);
INSERT INTO public.commits VALUES ('01a2d690-ca56-77c1-95ca-5dae8d9d0685', 28);
INSERT INTO public.commits VALUES ('01a2d690-ca9b-770e-b5f4-2de013ec3dab', 29);
INSERT INTO public.commits VALUES ('01a2d690-cad1-7310-a6b0-ab5c497fb0b3', 30);
INSERT INTO public.commits VALUES ('01a2d690-cb48-7743-be57-475347ed99cd', 31);
INSERT INTO public.commits VALUES ('01a2d690-cc1f-766f-bfa9-7722fb8a062a', 32);
INSERT INTO public.commits VALUES ('01a2d690-cc7f-747b-8efa-5569d7ea915a', 33);
INSERT INTO public.commits VALUES ('01a2d690-ccbb-7751-8a46-62ac04821146', 34);
INSERT INTO public.commits VALUES ('01a2d690-ccf0-72ed-961b-0e44d45f6e0f', 35);
INSERT INTO public.commits VALUES ('01a2d690-cd48-7443-ab56-9d615f5e61f5', 36);
INSERT INTO public.commits VALUES ('01a2d690-cd58-77e7-8905-e9270d7c724b', 37);
INSERT INTO public.commits VALUES ('01a2d690-cd68-73b4-bfd9-c03b688da1e4', 38);
INSERT INTO public.commits VALUES ('01a2d690-cd77-73b5-97f1-a5beedf0293b', 39);
INSERT INTO public.commits VALUES ('01a2d690-cd8a-73a0-9b75-437034d2e481', 40);
INSERT INTO public.commits VALUES ('01a2d690-ce4c-7583-a59c-9f12390c497a', 41);
INSERT INTO public.commits VALUES ('01a2d690-ce9e-73b5-836d-e6cce1304241', 42);
INSERT INTO public.commits VALUES ('01a2d690-cf7b-746e-947f-1ebf0b892608', 43);
INSERT INTO public.commits VALUES ('01a2d690-cfc8-75bb-a5b2-220dc732844a', 44);
INSERT INTO public.commits VALUES ('01a2d690-d039-721e-a899-400fff101746', 45);
INSERT INTO public.commits VALUES ('01a2d690-d04e-7585-a09b-a6fc892c8ae1', 46);
INSERT INTO public.commits VALUES ('01a2d690-d0a2-7221-8fc7-47e296565de8', 47);
INSERT INTO public.commits VALUES ('01a2d690-d0d6-7725-a15a-e2e87411c2c8', 48);
INSERT INTO public.commits VALUES ('01a2d690-d0e7-7345-bb2c-983804aa5776', 49);
INSERT INTO public.commits VALUES ('01a2d690-d2a1-7714-bd1c-c120648723c3', 50);
INSERT INTO public.commits VALUES ('01a2d690-d2af-741c-a936-e2e73a8185d1', 51);
INSERT INTO public.commits VALUES ('01a2d690-d2be-75dc-804b-8edb96f01d2a', 52);
INSERT INTO public.equivalents VALUES ('01a2d690-c976-73cd-843b-fc4d31a41d6e', '{20,20.6}', '{}', '{}', '2027-01-02 13:22:22.711656+00');
INSERT INTO public.improvements VALUES ('01a2d690-c452-7361-93cf-bb09bc299eb5', 0, 1, 0.03606024, 1, 0.8780487804878049, 815);
INSERT INTO public.improvements VALUES ('01a2d690-c452-7361-93cf-bb09bc299eb5', 1, 1, 0.021108734, 1, 0.610216416914746, 310);
INSERT INTO public.improvements VALUES ('01a2d690-c627-777c-9805-ba89ebfb574f', 0, 1, 0.019260607, 2, 0.8588469184890656, 510);
INSERT INTO public.improvements VALUES ('01a2d690-c6f2-7554-a7a2-408fb92a4c40', 0, 1, 0.012484406, 1, 0.9070294784580499, 310);
INSERT INTO public.improvements VALUES ('01a2d690-c7b7-7274-90de-14ce99d91ca7', 0, 1, 0.016154542, 1, 0.9216589861751152, 310);
INSERT INTO public.improvements VALUES ('01a2d690-c839-75b7-bf8d-9b0647d1cf23', 0, 1, 0.027751662, 1, 0.8899964400142399, 260);
INSERT INTO public.improvements VALUES ('01a2d690-c9eb-7068-a6c0-4006af83d574', 0, 1, 0.029616683, 1, 0.530443001339172, 815.008);
INSERT INTO public.improvements VALUES ('01a2d690-cac5-73d7-a2a8-e06bf9f2d44c', 0, 1, 0.011345561, 1, 0.561664716406056, 315);
INSERT INTO public.improvements VALUES ('01a2d690-cbf8-741c-b9f1-8991f428e145', 0, 1, 0.03595533, 1, 0.5476230984959046, 315);
INSERT INTO public.improvements VALUES ('01a2d690-ccab-77c3-be90-8320d433e38b', 0, 1, 0.012772083, 1, 0.5476230984959046, 315);
INSERT INTO public.improvements VALUES ('01a2d690-cd81-72a5-b848-43cee8d357df', 0, 1, 0.134652368, 1, 0.8646915370567612, 817.5);
INSERT INTO public.improvements VALUES ('01a2d690-ce90-7280-9c6b-daa0df983452', 0, 1, 0.1663201, 1, 0.8721536767529268, 817.5);
INSERT INTO public.improvements VALUES ('01a2d690-d049-7073-8291-34cee3840a29', 0, 1, 0.034663969, 1, 0.855, 1915);
INSERT INTO public.improvements VALUES ('01a2d690-d0e0-772f-8f19-d34e4b83b19d', 0, 1, 0.111659183, 1, 0.9702, 1990);
INSERT INTO public.improvements VALUES ('01a2d690-d0e0-772f-8f19-d34e4b83b19d', 0, 1, 0.185402507, 1, 0.9702, 1990);
INSERT INTO public.improvements VALUES ('01a2d690-d0e0-772f-8f19-d34e4b83b19d', 1, 1, 0.107413012, 3, 0.34126419444049066, 270);
INSERT INTO public.jobs VALUES ('01a2d690-c452-7361-93cf-bb09bc299eb5', '01a2d690-c452-7361-93cf-bb0830313741', 'succeeded', 'cut', 0, false, '{"erp": {"line": 7, "rush": true}}', '''3'' ''35'' ''355'' ''36'' ''4'' ''40'' ''400'' ''a'' ''ac'' ''aco'' ''c'' ''cu'' ''cut'' ''f'' ''fl'' ''fla'' ''flan'' ''flang'' ''flange'' ''p'' ''pa'' ''pad'' ''s''', 'office', '87bd626a-d6b1-44ae-a5a8-d2a1a1be9b6e', '87bd626a-d6b1-44ae-a5a8-d2a1a1be9b6e
first-order', '\xb80bc034cd82125faf52843bc85793eee924ed18b9e6577360dca67e08c84980', '{}', false, '01a2d690-c4de-7245-937a-a60290346208', 0.82237110985322, '[]', NULL, '2027-01-02 13:22:21.399877+00', '2027-01-02 13:22:21.438318+00', '2027-01-02 13:22:21.573038+00', DEFAULT);
INSERT INTO public.jobs VALUES ('01a2d690-c627-777c-9805-ba89ebfb574f', '01a2d690-c627-777c-9805-ba885a184f1b', 'succeeded', 'partly cut', 0, false, NULL, '''1'' ''19'' ''190'' ''1900'' ''3'' ''36'' ''5'' ''50'' ''500'' ''a'' ''c'' ''cu'' ''cut'' ''p'' ''pa'' ''pad'' ''par'' ''part'' ''partl'' ''partly''', 'office', '87bd626a-d6b1-44ae-a5a8-d2a1a1be9b6e', NULL, NULL, '{}', false, '01a2d690-c662-77c0-8a62-d04b0a4ae336', 0.8588469184890656, '[]', NULL, '2027-01-02 13:22:21.866103+00', '2027-01-02 13:22:21.887048+00', '2027-01-02 13:22:21.973149+00', DEFAULT);
INSERT INTO public.jobs VALUES ('01a2d690-c9eb-7068-a6c0-4006af83d574', '01a2d690-c9eb-7068-a6c0-40050e035501', 'succeeded', 'cut batch', 0, false, NULL, '''5'' ''50'' ''57'' ''572'' ''a'' ''an'' ''and'' ''b'' ''ba'' ''bat'' ''batc'' ''batch'' ''be'' ''bes'' ''besi'' ''besid'' ''beside'' ''c'' ''cu'' ''cut'' ''i'' ''it'' ''m'' ''me'' ''met'' ''meta'' ''metal'' ''metalu'' ''metalur'' ''metalurg'' ''metalurgi'' ''metalurgic'' ''metalurgica'' ''p'' ''po'' ''poo'' ''pool'' ''poole'' ''pooled'' ''r'' ''ri'' ''rin'' ''ring'' ''s'' ''su'' ''sul''', 'office', '87bd626a-d6b1-44ae-a5a8-d2a1a1be9b6e', NULL, NULL, '{}', false, '01a2d690-ca32-70bb-9887-37a9a01e1898', 0.530443001339172, '[]', NULL, '2027-01-02 13:22:22.828264+00', '2027-01-02 13:22:22.849214+00', '2027-01-02 13:22:22.923369+00', DEFAULT);
INSERT INTO public.jobs VALUES ('01a2d690-c6f2-7554-a7a2-408fb92a4c40', '01a2d690-c6f2-7554-a7a2-408e97ca5ec5', 'succeeded', 'discarded', 0, false, NULL, '''3'' ''30'' ''300'' ''36'' ''a'' ''d'' ''di'' ''dis'' ''disc'' ''disca'' ''discar'' ''discard'' ''discarde'' ''discarded'' ''p'' ''pa'' ''pad''', 'office', '87bd626a-d6b1-44ae-a5a8-d2a1a1be9b6e', NULL, NULL, '{}', false, '01a2d690-c734-7792-9603-c7cd17dd0582', 0.9070294784580499, '[]', NULL, '2027-01-02 13:22:22.070282+00', '2027-01-02 13:22:22.104115+00', '2027-01-02 13:22:22.170366+00', DEFAULT);
INSERT INTO public.jobs VALUES ('01a2d690-c7b7-7274-90de-14ce99d91ca7', '01a2d690-c7b7-7274-90de-14cd19dc14eb', 'succeeded', 'quote', 0, true, NULL, '''3'' ''30'' ''300'' ''36'' ''a'' ''p'' ''pa'' ''pad'' ''q'' ''qu'' ''quo'' ''quot'' ''quote''', 'office', '87bd626a-d6b1-44ae-a5a8-d2a1a1be9b6e', NULL, NULL, '{}', false, '01a2d690-c7e8-72ed-97eb-f1097904aaaf', 0.9216589861751152, '[]', NULL, '2027-01-02 13:22:22.263965+00', '2027-01-02 13:22:22.282866+00', '2027-01-02 13:22:22.321293+00', DEFAULT);
INSERT INTO public.jobs VALUES ('01a2d690-c839-75b7-bf8d-9b0647d1cf23', '01a2d690-c839-75b7-bf8d-9b0542b05378', 'succeeded', 'planned', 0, false, NULL, '''2'' ''25'' ''250'' ''3'' ''36'' ''9'' ''90'' ''900'' ''9000'' ''a'' ''p'' ''pa'' ''pad'' ''pl'' ''pla'' ''plan'' ''plann'' ''planne'' ''planned''', 'office', '87bd626a-d6b1-44ae-a5a8-d2a1a1be9b6e', NULL, NULL, '{}', false, '01a2d690-c87c-7760-98c7-9394e10a3a63', 0.8899964400142399, '[{"reason": "too_large", "item_id": "pad-9000", "quantity": 1}]', NULL, '2027-01-02 13:22:22.395084+00', '2027-01-02 13:22:22.420221+00', '2027-01-02 13:22:22.523211+00', DEFAULT);
INSERT INTO public.jobs VALUES ('01a2d690-cbf8-741c-b9f1-8991f428e145', '01a2d690-cbf8-741c-b9f1-899093f87527', 'succeeded', 'own kerf', 0, false, NULL, '''5'' ''50'' ''57'' ''572'' ''a'' ''k'' ''ke'' ''ker'' ''kerf'' ''o'' ''ow'' ''own'' ''r'' ''ri'' ''rin'' ''ring''', 'office', '87bd626a-d6b1-44ae-a5a8-d2a1a1be9b6e', NULL, NULL, '{}', false, '01a2d690-cc64-75a2-a90c-6095c780459e', 0.5476230984959046, '[]', NULL, '2027-01-02 13:22:23.371187+00', '2027-01-02 13:22:23.405351+00', '2027-01-02 13:22:23.484625+00', DEFAULT);
INSERT INTO public.jobs VALUES ('01a2d690-cac5-73d7-a2a8-e06bf9f2d44c', '01a2d690-cac5-73d7-a2a8-e06aa0e1a396', 'succeeded', 'planned batch', 0, false, NULL, '''5'' ''50'' ''57'' ''572'' ''a'' ''an'' ''and'' ''b'' ''ba'' ''bat'' ''batc'' ''batch'' ''c'' ''cu'' ''cut'' ''m'' ''me'' ''met'' ''meta'' ''metal'' ''metalu'' ''metalur'' ''metalurg'' ''metalurgi'' ''metalurgic'' ''metalurgica'' ''p'' ''pl'' ''pla'' ''plan'' ''plann'' ''planne'' ''planned'' ''po'' ''poo'' ''pool'' ''poole'' ''pooled'' ''r'' ''ri'' ''rin'' ''ring'' ''s'' ''su'' ''sul''', 'office', '87bd626a-d6b1-44ae-a5a8-d2a1a1be9b6e', NULL, NULL, '{}', false, '01a2d690-cafa-742d-ab7b-b07f6e05c3ea', 0.561664716406056, '[]', NULL, '2027-01-02 13:22:23.046292+00', '2027-01-02 13:22:23.06722+00', '2027-01-02 13:22:23.157343+00', DEFAULT);
INSERT INTO public.jobs VALUES ('01a2d690-d0e0-772f-8f19-d34e4b83b19d', '01a2d690-d0e0-772f-8f19-d34d4a953059', 'running', 'running', 0, false, NULL, '''0'' ''1'' ''19'' ''198'' ''1980'' ''2'' ''3'' ''35'' ''355'' ''36'' ''a'' ''ac'' ''aco'' ''g'' ''gu'' ''gus'' ''guss'' ''gusse'' ''gusset'' ''p'' ''pa'' ''pad'' ''r'' ''ru'' ''run'' ''runn'' ''runni'' ''runnin'' ''running'' ''s''', 'office', '87bd626a-d6b1-44ae-a5a8-d2a1a1be9b6e', NULL, NULL, '{}', false, NULL, NULL, '[]', NULL, '2027-01-02 13:22:24.608924+00', '2027-01-02 13:22:24.62089+00', NULL, DEFAULT);
INSERT INTO public.jobs VALUES ('01a2d690-ccab-77c3-be90-8320d433e38b', '01a2d690-ccaa-734c-8768-1aecce303670', 'succeeded', 'machine quote', 0, true, NULL, '''5'' ''50'' ''57'' ''572'' ''a'' ''m'' ''ma'' ''mac'' ''mach'' ''machi'' ''machin'' ''machine'' ''q'' ''qu'' ''quo'' ''quot'' ''quote'' ''r'' ''ri'' ''rin'' ''ring''', 'office', '87bd626a-d6b1-44ae-a5a8-d2a1a1be9b6e', NULL, NULL, '{}', false, '01a2d690-cce3-771b-ac1a-dbbc39f7c75c', 0.5476230984959046, '[]', NULL, '2027-01-02 13:22:23.532304+00', '2027-01-02 13:22:23.559185+00', '2027-01-02 13:22:23.598542+00', DEFAULT);
INSERT INTO public.jobs VALUES ('01a2d690-ce90-7280-9c6b-daa0df983452', '01a2d690-ce8f-7257-a1c0-52a42f226ba0', 'succeeded', 'rush', 0, false, NULL, '''2'' ''20'' ''200'' ''3'' ''36'' ''a'' ''p'' ''pa'' ''pad'' ''r'' ''ru'' ''rus'' ''rush'' ''s'' ''su'' ''sul''', 'office', '87bd626a-d6b1-44ae-a5a8-d2a1a1be9b6e', NULL, NULL, '{}', false, '01a2d690-cf5b-75ce-9299-58fb22524b24', 0.8721536767529268, '[]', NULL, '2027-01-02 13:22:24.017217+00', '2027-01-02 13:22:24.037819+00', '2027-01-02 13:22:24.248217+00', DEFAULT);
INSERT INTO public.jobs VALUES ('01a2d690-cd81-72a5-b848-43cee8d357df', '01a2d690-cd81-72a5-b848-43cd0a1c3866', 'succeeded', 'topped up', 0, false, NULL, '''3'' ''36'' ''4'' ''40'' ''400'' ''a'' ''p'' ''pa'' ''pad'' ''s'' ''su'' ''sul'' ''t'' ''to'' ''top'' ''topp'' ''toppe'' ''topped'' ''u'' ''up''', 'office', '87bd626a-d6b1-44ae-a5a8-d2a1a1be9b6e', NULL, NULL, '{}', false, '01a2d690-ce2c-71a7-8f8f-5496ce510b2d', 0.8646915370567612, '[]', NULL, '2027-01-02 13:22:23.746512+00', '2027-01-02 13:22:23.765656+00', '2027-01-02 13:22:23.942139+00', DEFAULT);
INSERT INTO public.jobs VALUES ('01a2d690-d293-70d5-bd68-4f1f75db1da1', '01a2d690-d293-70d5-bd68-4f1eedab645e', 'queued', 'queued', 5, false, NULL, '''2'' ''20'' ''200'' ''3'' ''36'' ''a'' ''p'' ''pa'' ''pad'' ''q'' ''qu'' ''que'' ''queu'' ''queue'' ''queued''', 'office', '87bd626a-d6b1-44ae-a5a8-d2a1a1be9b6e', NULL, NULL, '{}', false, NULL, NULL, '[]', NULL, '2027-01-02 13:22:25.044518+00', NULL, NULL, DEFAULT);
INSERT INTO public.jobs VALUES ('01a2d690-d049-7073-8291-34cee3840a29', '01a2d690-d048-7398-aee6-8c849f78bfa3', 'succeeded', 'started', 0, false, NULL, '''1'' ''19'' ''190'' ''1900'' ''3'' ''36'' ''a'' ''p'' ''pa'' ''pad'' ''s'' ''st'' ''sta'' ''star'' ''start'' ''starte'' ''started'' ''su'' ''sul''', 'office', '87bd626a-d6b1-44ae-a5a8-d2a1a1be9b6e', NULL, NULL, '{}', false, '01a2d690-d088-71a7-b6dd-9c38246214e5', 0.855, '[]', NULL, '2027-01-02 13:22:24.457922+00', '2027-01-02 13:22:24.475349+00', '2027-01-02 13:22:24.540378+00', DEFAULT);
INSERT INTO public.jobs VALUES ('01a2d690-d2a8-740f-a7f8-a5d20b50a9b4', '01a2d690-d2a8-740f-a7f8-a5d1d32a96be', 'cancelled', 'cancelled', 0, false, NULL, '''3'' ''36'' ''5'' ''50'' ''a'' ''c'' ''ca'' ''can'' ''canc'' ''cance'' ''cancel'' ''cancell'' ''cancelle'' ''cancelled'' ''p'' ''pa'' ''pad''', 'office', '87bd626a-d6b1-44ae-a5a8-d2a1a1be9b6e', NULL, NULL, '{}', false, NULL, NULL, '[]', NULL, '2027-01-02 13:22:25.065197+00', NULL, '2027-01-02 13:22:25.080603+00', DEFAULT);
INSERT INTO public.keys VALUES ('87bd626a-d6b1-44ae-a5a8-d2a1a1be9b6e', 'office', 'admin', '\x1e24aef7d62133a4d5dbaf4d8caeaf43f795fc99e3df9fc257ebcdabf4142227', '2027-01-02 13:22:20.329912+00', NULL);
INSERT INTO public.keys VALUES ('7c9400ad-32e6-4a5d-8d10-837ecd951ffe', 'table-2', 'shop', '\xae7fee304a0fc88fde396616466e0494e48dd5b5bf5420dc4050cf11cbf1372b', '2027-01-02 13:22:20.686392+00', '2027-01-02 13:22:21.022529+00');
INSERT INTO public.layout_lines VALUES ('01a2d690-c4a6-71b5-a8ce-2a277ef3ace0', 'pad-400', 1, 2, 0, 0, 720000, 0, 360000, 0);
INSERT INTO public.layout_lines VALUES ('01a2d690-c4d1-717d-8b6c-75cec63f2513', 'flange', 2, 2, 0, 0, 141371.6694115407, 0, 65659.28646002668, 0);
INSERT INTO public.layout_lines VALUES ('01a2d690-c653-74bb-93d9-ba564e8c37a3', 'pad-500', 3, 1, 0, 0, 450000, 0, 450000, 0);
INSERT INTO public.layout_lines VALUES ('01a2d690-c653-74bb-93d9-ba58b69d7247', 'pad-1900', 4, 1, 0, 0, 1710000, 0, 1710000, 0);
INSERT INTO public.layout_lines VALUES ('01a2d690-c726-750a-9358-d14b014c4a7f', 'pad-300', 5, 1, 0, 0, 90000, 0, 90000, 0);
INSERT INTO public.layout_lines VALUES ('01a2d690-c7de-753c-8090-5e4fa5aa437d', 'pad-300', 6, 2, 0, 0, 180000, 0, 90000, 0);
INSERT INTO public.layout_lines VALUES ('01a2d690-c876-7206-b4a2-fdad1f0b13ad', 'pad-250', 7, 1, 0, 0, 62500, 0, 62500, 0);
INSERT INTO public.layout_lines VALUES ('01a2d690-ca23-7487-b258-bbfeccbe5b6f', 'pooled and cut/ring', 9, 4, 1, 1, 282743.3388230814, 0, 59325.835670389664, 0);
INSERT INTO public.layout_lines VALUES ('01a2d690-ca23-7487-b258-bbfeccbe5b6f', 'pooled beside it/ring', 10, 2, 0, 1, 141371.6694115407, 0, 59325.835670389664, 0);
INSERT INTO public.layout_lines VALUES ('01a2d690-caee-76d5-9349-83dd5669fdb6', 'ring', 9, 1, 0, 1, 70685.83470577035, 0, 59325.835670389664, 0);
INSERT INTO public.layout_lines VALUES ('01a2d690-cc57-7259-9fcb-848a09756606', 'ring', 11, 3, 0, 1, 212057.50411731104, 0, 59325.835670389664, 0);
INSERT INTO public.layout_lines VALUES ('01a2d690-ccd8-7297-a9f4-ba49a53b6445', 'ring', 12, 3, 0, 1, 212057.50411731104, 0, 59325.835670389664, 0);
INSERT INTO public.layout_lines VALUES ('01a2d690-ce23-73cb-bd41-b5ac63072453', 'pad-400', 15, 4, 0, 0, 480000, 0, 120000, 0);
INSERT INTO public.layout_lines VALUES ('01a2d690-cf4e-725a-8d8b-528e58ecd528', 'pad-200', 16, 2, 0, 0, 80000, 0, 40000, 0);
INSERT INTO public.layout_lines VALUES ('01a2d690-cf4e-725a-8d8b-528e58ecd528', 'pad-400', 15, 4, 0, 0, 480000, 0, 120000, 0);
INSERT INTO public.layout_lines VALUES ('01a2d690-cf9b-766e-a4bc-1c2e4cc27925', 'pad-200', 16, 0, 0, 0, 40000, 1, 40000, 0);
INSERT INTO public.layout_lines VALUES ('01a2d690-cf9b-766e-a4bc-1c2e4cc27925', 'pad-400', 15, 4, 0, 0, 480000, 0, 120000, 0);
INSERT INTO public.layout_lines VALUES ('01a2d690-d081-7733-8dda-a1af1c496973', 'pad-1900', 17, 1, 0, 0, 1710000, 0, 1710000, 0);
INSERT INTO public.layouts VALUES ('01a2d690-c7de-753c-8090-5e4fa5aa437d', '01a2d690-c7e8-72ed-97eb-f1097904aaaf', 0, 1, 'quote', '01a2d690-c653-74bb-93d9-ba574d698a5e', NULL, 2, '{"id":"01a2d690-c7de-753c-8090-5e4fa5aa437d","pattern":1,"plate":{"id":"01a2d690-c653-74bb-93d9-ba574d698a5e","leftover_id":"01a2d690-c653-74bb-93d9-ba574d698a5e","width":665.0,"height":1000.0,"density":7850.0,"outline":[[0.0,0.0],[665.0,0.0],[665.0,1000.0],[0.0,1000.0]],"holes":[],"rolling_direction":"x"},"used_width":310.0,"utilization":0.9216589861751152,"figures":{"parts":2,"plate_area":665000.0,"parts_area":180000.0,"leftovers_area":469700.0,"plate_kg":52.2025,"parts_kg":14.13,"leftovers_kg":36.87145,"scrap_kg":1.201049999999995,"cut_length":2400.0,"crop_length":935.0,"pierces":2},"placements":[{"item_id":"pad-300","x":10.0,"y":10.0,"rotation":0.0,"mirrored":false},{"item_id":"pad-300","x":10.0,"y":315.0,"rotation":0.0,"mirrored":false}],"leftovers":[{"id":"01a2d690-c7de-753c-8090-5e50e577eedb","outline":[[0.0,1000.0],[0.0,620.0],[315.0,620.0],[315.0,0.0],[665.0,0.0],[665.0,1000.0]],"holes":[],"width":665.0,"height":1000.0,"area":469700.0,"weight_kg":36.87145}],"crop_lines":[[[0.0,620.0],[315.0,620.0],[315.0,0.0]]],"rooms":{"pad-300":180000.0},"coverage":0.2706766917293233,"price_per_kg":0.9554140127388535}', '01a2d690-c5a1-7162-95aa-2fa5003547e2', 'leftover', 665, 1000, 7850, 2, 7.85e-05, 665000, 180000, 469700, 0, '{}', 0.9554140127388535, NULL, NULL, '2027-01-02 13:22:22.31297+00', NULL, NULL, NULL, 10, 'A36', 'a36', true, NULL, false, NULL, NULL, '{}', NULL, NULL, NULL, true);
INSERT INTO public.layouts VALUES ('01a2d690-caee-76d5-9349-83dd5669fdb6', '01a2d690-cafa-742d-ab7b-b07f6e05c3ea', 0, 1, 'planned', '01a2d690-ca23-7487-b258-bbff0c2c93cb', NULL, 2, '{"id":"01a2d690-caee-76d5-9349-83dd5669fdb6","pattern":1,"plate":{"id":"01a2d690-ca23-7487-b258-bbff0c2c93cb","leftover_id":"01a2d690-ca23-7487-b258-bbff0c2c93cb","width":1403.0744683723594,"height":1000.0,"density":7850.0,"outline":[[0.0,675.0],[0.0,0.0],[1403.0744683723594,0.0],[1403.0744683723594,1000.0],[228.08246837235947,1000.0],[228.08246837235947,675.0]],"holes":[],"rolling_direction":"x"},"used_width":315.0,"utilization":0.561664716406056,"figures":{"parts":1,"plate_area":1328947.6661513424,"parts_area":59325.835670389664,"leftovers_area":1223322.6661513424,"plate_kg":208.64478358576076,"parts_kg":9.314156200251176,"leftovers_kg":192.06165858576077,"scrap_kg":7.268968799748819,"cut_length":1319.4689145077132,"crop_length":650.0,"pierces":3},"placements":[{"item_id":"ring","x":165.0,"y":165.0,"rotation":0.0,"mirrored":false}],"leftovers":[{"id":"01a2d690-caee-76d5-9349-83de363bfc0d","outline":[[0.0,675.0],[0.0,325.0],[325.0,325.0],[325.0,0.0],[1403.0744683723594,0.0],[1403.0744683723594,1000.0],[228.08246837235947,1000.0],[228.08246837235947,675.0]],"holes":[],"width":1403.0744683723594,"height":1000.0,"area":1223322.6661513424,"weight_kg":192.06165858576077}],"crop_lines":[[[0.0,325.0],[325.0,325.0],[325.0,0.0]]],"rooms":{"ring":70685.83470577035},"coverage":0.0446412128795097,"cutting_s":138.90159584406103,"cutting_cost":11.575132987005086}', '01a2d690-c98c-7195-88a8-48fdce556d53', 'leftover', 1403.0744683723594, 1000, 7850, 1, 0.000157, 1328947.6661513424, 59325.835670389664, 1223322.6661513424, 0, '{}', 6.2, 1, NULL, '2027-01-02 13:22:23.099611+00', 'plasma', 138.90159584406103, 11.575132987005086, 20, 'A572-50', 'a572-50', true, NULL, false, NULL, NULL, '{}', NULL, NULL, NULL, false);
INSERT INTO public.layouts VALUES ('01a2d690-cc57-7259-9fcb-848a09756606', '01a2d690-cc64-75a2-a90c-6095c780459e', 0, 1, 'planned', '01a2d690-c98c-7195-88a8-48fe2f264db6', NULL, 2, '{"id":"01a2d690-cc57-7259-9fcb-848a09756606","pattern":1,"plate":{"id":"stock 2000x1000","leftover_id":null,"width":2000.0,"height":1000.0,"density":7850.0,"rolling_direction":"x"},"used_width":315.0,"utilization":0.5476230984959046,"figures":{"parts":3,"plate_area":2000000.0,"parts_area":177977.507011169,"leftovers_area":1675000.0,"plate_kg":314.0,"parts_kg":27.942468600753532,"leftovers_kg":262.975,"scrap_kg":23.08253139924642,"cut_length":3958.4067435231395,"crop_length":1000.0,"pierces":7},"placements":[{"item_id":"ring","x":165.0,"y":165.0,"rotation":0.0,"mirrored":false},{"item_id":"ring","x":165.0,"y":475.0,"rotation":0.0,"mirrored":false},{"item_id":"ring","x":165.0,"y":785.0,"rotation":0.0,"mirrored":false}],"leftovers":[{"id":"01a2d690-cc57-7259-9fcb-848befc1a20b","outline":[[325.0,0.0],[2000.0,0.0],[2000.0,1000.0],[325.0,1000.0]],"holes":[],"width":1675.0,"height":1000.0,"area":1675000.0,"weight_kg":262.975}],"crop_lines":[[[325.0,1000.0],[325.0,0.0]]],"rooms":{"ring":212057.50411731104},"coverage":0.0889887535055845,"cutting_s":350.58742165514377,"cutting_cost":29.21561847126198}', '01a2d690-c98c-7195-88a8-48fe2f264db6', 'stock', 2000, 1000, 7850, 3, 0.000157, 2000000, 177977.507011169, 1675000, 0, '{}', 6.2, 1, NULL, '2027-01-02 13:22:23.462059+00', 'plasma', 350.58742165514377, 29.21561847126198, 20, 'A572-50', 'a572-50', false, NULL, false, NULL, NULL, '{}', NULL, NULL, NULL, false);
INSERT INTO public.layouts VALUES ('01a2d690-ccd8-7297-a9f4-ba49a53b6445', '01a2d690-cce3-771b-ac1a-dbbc39f7c75c', 0, 1, 'quote', NULL, NULL, 2, '{"id":"01a2d690-ccd8-7297-a9f4-ba49a53b6445","pattern":1,"plate":{"id":"stock 2000x1000","leftover_id":null,"width":2000.0,"height":1000.0,"density":7850.0,"rolling_direction":"x"},"used_width":315.0,"utilization":0.5476230984959046,"figures":{"parts":3,"plate_area":2000000.0,"parts_area":177977.507011169,"leftovers_area":1675000.0,"plate_kg":314.0,"parts_kg":27.942468600753532,"leftovers_kg":262.975,"scrap_kg":23.08253139924642,"cut_length":3958.4067435231395,"crop_length":1000.0,"pierces":7},"placements":[{"item_id":"ring","x":165.0,"y":165.0,"rotation":0.0,"mirrored":false},{"item_id":"ring","x":165.0,"y":475.0,"rotation":0.0,"mirrored":false},{"item_id":"ring","x":165.0,"y":785.0,"rotation":0.0,"mirrored":false}],"leftovers":[{"id":"01a2d690-ccd8-7297-a9f4-ba4adc1c8184","outline":[[325.0,0.0],[2000.0,0.0],[2000.0,1000.0],[325.0,1000.0]],"holes":[],"width":1675.0,"height":1000.0,"area":1675000.0,"weight_kg":262.975}],"crop_lines":[[[325.0,1000.0],[325.0,0.0]]],"rooms":{"ring":212057.50411731104},"coverage":0.0889887535055845,"cutting_s":350.58742165514377,"cutting_cost":29.21561847126198}', NULL, 'stock', 2000, 1000, 7850, 3, 0.000157, 2000000, 177977.507011169, 1675000, 0, '{}', 6.2, 1, NULL, '2027-01-02 13:22:23.588323+00', 'plasma', 350.58742165514377, 29.21561847126198, 20, 'A572-50', 'a572-50', false, NULL, false, NULL, NULL, '{}', NULL, NULL, NULL, false);
INSERT INTO public.layouts VALUES ('01a2d690-c4a6-71b5-a8ce-2a277ef3ace0', '01a2d690-c4de-7245-937a-a60290346208', 0, 1, 'cut', NULL, '2027-01-02 13:22:21.742678+00', 2, '{"id":"01a2d690-c4a6-71b5-a8ce-2a277ef3ace0","pattern":1,"plate":{"id":"A36-10","leftover_id":null,"width":2000.0,"height":1000.0,"density":7850.0,"rolling_direction":"x"},"used_width":815.0,"utilization":0.8780487804878049,"figures":{"parts":2,"plate_area":2000000.0,"parts_area":720000.0,"leftovers_area":1180000.0,"plate_kg":157.0,"parts_kg":56.52,"leftovers_kg":92.63,"scrap_kg":7.849999999999994,"cut_length":5200.0,"crop_length":1000.0,"pierces":2,"cost":150.0},"placements":[{"item_id":"pad-400","x":10.0,"y":10.0,"rotation":0.0,"mirrored":false},{"item_id":"pad-400","x":415.0,"y":10.0,"rotation":0.0,"mirrored":false}],"leftovers":[{"id":"01a2d690-c4a6-71b5-a8ce-2a28e37be88f","outline":[[820.0,0.0],[2000.0,0.0],[2000.0,1000.0],[820.0,1000.0]],"holes":[],"width":1180.0,"height":1000.0,"area":1180000.0,"weight_kg":92.63}],"crop_lines":[[[820.0,1000.0],[820.0,0.0]]],"rooms":{"pad-400":720000.0},"coverage":0.36,"price_per_kg":0.9554140127388535}', '01a2d690-c5a1-7162-95aa-2fa5003547e2', 'size', 2000, 1000, 7850, 2, 7.85e-05, 2000000, 720000, 1180000, 0, '{}', 0.9554140127388535, NULL, 'office', '2027-01-02 13:22:21.534432+00', NULL, NULL, NULL, 10, 'A36', 'a36', false, NULL, false, '{"earlier_heat": null, "reported_heat": "H-88213", "earlier_certificate": null}', NULL, '{}', NULL, NULL, NULL, false);
INSERT INTO public.layouts VALUES ('01a2d690-c4d1-717d-8b6c-75cec63f2513', '01a2d690-c4de-7245-937a-a60290346208', 1, 2, 'cut', NULL, '2027-01-02 13:22:21.82913+00', 2, '{"id":"01a2d690-c4d1-717d-8b6c-75cec63f2513","pattern":2,"plate":{"id":"S355-L","leftover_id":null,"width":1200.0,"height":1000.0,"density":7800.0,"outline":[[0.0,0.0],[1200.0,0.0],[1200.0,400.0],[400.0,400.0],[400.0,1000.0],[0.0,1000.0]],"holes":[],"rolling_direction":"x"},"used_width":310.0,"utilization":0.610216416914746,"figures":{"parts":2,"plate_area":720000.0,"parts_area":131318.57292005335,"leftovers_area":504800.0,"plate_kg":70.2,"parts_kg":12.803560859705202,"leftovers_kg":49.218,"scrap_kg":8.178439140294799,"cut_length":2387.610416728243,"crop_length":884.0,"pierces":4},"placements":[{"item_id":"flange","x":160.0,"y":160.0,"rotation":0.0,"mirrored":false},{"item_id":"flange","x":160.0,"y":466.0,"rotation":0.0,"mirrored":false}],"leftovers":[{"id":"01a2d690-c4d1-717d-8b6c-75cf618b2f82","outline":[[316.0,400.0],[316.0,0.0],[1200.0,0.0],[1200.0,400.0]],"holes":[],"width":884.0,"height":400.0,"area":353600.0,"weight_kg":34.476},{"id":"01a2d690-c4d1-717d-8b6c-75d0c1e5a8ed","outline":[[0.0,1000.0],[0.0,622.0],[400.0,622.0],[400.0,1000.0]],"holes":[],"width":400.0,"height":378.0,"area":151200.0,"weight_kg":14.742}],"crop_lines":[[[400.0,400.0],[316.0,400.0],[316.0,0.0]],[[0.0,622.0],[400.0,622.0]]],"rooms":{"flange":141371.6694115407},"coverage":0.18238690683340744}', '01a2d690-c5f5-7034-b8cc-a2d5376312a8', 'outline', 1200, 1000, 7800, 2, 9.75e-05, 720000, 131318.57292005335, 504800, 0, '{}', NULL, NULL, 'office', '2027-01-02 13:22:21.534432+00', NULL, NULL, NULL, 12.5, 'Aço S355', 'aço s355', false, NULL, false, '{"earlier_heat": null, "reported_heat": "H-88213", "earlier_certificate": null}', NULL, '{}', NULL, NULL, NULL, false);
INSERT INTO public.layouts VALUES ('01a2d690-c653-74bb-93d9-ba58b69d7247', '01a2d690-c662-77c0-8a62-d04b0a4ae336', 0, 2, 'planned', NULL, NULL, 2, '{"id":"01a2d690-c653-74bb-93d9-ba58b69d7247","pattern":2,"plate":{"id":"A36-10","leftover_id":null,"width":2000.0,"height":1000.0,"density":7850.0,"rolling_direction":"x"},"used_width":1910.0,"utilization":0.855,"figures":{"parts":1,"plate_area":2000000.0,"parts_area":1710000.0,"leftovers_area":0.0,"plate_kg":157.0,"parts_kg":134.235,"leftovers_kg":0.0,"scrap_kg":22.764999999999986,"cut_length":5600.0,"crop_length":0.0,"pierces":1,"cost":150.0},"placements":[{"item_id":"pad-1900","x":10.0,"y":10.0,"rotation":0.0,"mirrored":false}],"leftovers":[],"crop_lines":[],"rooms":{"pad-1900":1710000.0},"coverage":0.855,"price_per_kg":0.9554140127388535}', NULL, 'size', 2000, 1000, 7850, 1, 7.85e-05, 2000000, 1710000, 0, 0, '{}', 0.9554140127388535, NULL, NULL, '2027-01-02 13:22:21.922476+00', NULL, NULL, NULL, 10, 'A36', 'a36', false, NULL, false, NULL, NULL, '{}', NULL, NULL, NULL, false);
INSERT INTO public.layouts VALUES ('01a2d690-ca23-7487-b258-bbfeccbe5b6f', '01a2d690-ca32-70bb-9887-37a9a01e1898', 0, 1, 'cut', '01a2d690-c98c-7195-88a8-48fdce556d53', '2027-01-02 13:22:22.98791+00', 2, '{"id":"01a2d690-ca23-7487-b258-bbfeccbe5b6f","pattern":1,"plate":{"id":"stock 2000x1000","leftover_id":null,"width":2000.0,"height":1000.0,"density":7850.0,"rolling_direction":"x"},"used_width":815.008,"utilization":0.530443001339172,"figures":{"parts":6,"plate_area":2000000.0,"parts_area":355955.014022338,"leftovers_area":1328947.6661513424,"plate_kg":314.0,"parts_kg":55.884937201507064,"leftovers_kg":208.64478358576076,"scrap_kg":49.47027921273218,"cut_length":7916.81348704628,"crop_length":1228.0824683723595,"pierces":13},"placements":[{"item_id":"pooled and cut/ring","x":165.0,"y":165.0,"rotation":0.0,"mirrored":false},{"item_id":"pooled and cut/ring","x":165.0,"y":475.0,"rotation":0.0,"mirrored":false},{"item_id":"pooled and cut/ring","x":165.0,"y":785.0,"rotation":0.0,"mirrored":false},{"item_id":"pooled and cut/ring","x":436.9255316276405,"y":314.67631227555245,"rotation":0.0,"mirrored":false},{"item_id":"pooled beside it/ring","x":436.925523998246,"y":624.6763122755524,"rotation":0.0,"mirrored":false},{"item_id":"pooled beside it/ring","x":665.008,"y":835.0,"rotation":0.0,"mirrored":false}],"leftovers":[{"id":"01a2d690-ca23-7487-b258-bbff0c2c93cb","outline":[[596.9255316276406,675.0],[596.9255316276406,0.0],[2000.0,0.0],[2000.0,1000.0],[825.008,1000.0],[825.008,675.0]],"holes":[],"width":1403.0744683723594,"height":1000.0,"area":1328947.6661513424,"weight_kg":208.64478358576076}],"crop_lines":[[[825.008,1000.0],[825.008,675.0],[596.9255316276406,675.0],[596.9255316276406,0.0]]],"rooms":{"pooled and cut/ring":282743.3388230814,"pooled beside it/ring":141371.6694115407},"coverage":0.177977507011169,"cutting_s":645.8773145619966,"cutting_cost":53.82310954683305}', '01a2d690-c98c-7195-88a8-48fdce556d53', 'stock', 2000, 1000, 7850, 6, 0.000157, 2000000, 355955.014022338, 1328947.6661513424, 59325.835670389664, '{1}', 6.2, 1, 'office', '2027-01-02 13:22:22.901264+00', 'plasma', 645.8773145619966, 53.82310954683305, 20, 'A572-50', 'a572-50', false, NULL, false, NULL, NULL, '{}', NULL, NULL, NULL, false);
INSERT INTO public.layouts VALUES ('01a2d690-c653-74bb-93d9-ba564e8c37a3', '01a2d690-c662-77c0-8a62-d04b0a4ae336', 0, 1, 'cut', '01a2d690-c4a6-71b5-a8ce-2a28e37be88f', '2027-01-02 13:22:22.03258+00', 2, '{"id":"01a2d690-c653-74bb-93d9-ba564e8c37a3","pattern":1,"plate":{"id":"01a2d690-c4a6-71b5-a8ce-2a28e37be88f","leftover_id":"01a2d690-c4a6-71b5-a8ce-2a28e37be88f","width":1180.0,"height":1000.0,"density":7850.0,"outline":[[0.0,0.0],[1180.0,0.0],[1180.0,1000.0],[0.0,1000.0]],"holes":[],"rolling_direction":"x"},"used_width":510.0,"utilization":0.8737864077669902,"figures":{"parts":1,"plate_area":1180000.0,"parts_area":450000.0,"leftovers_area":665000.0,"plate_kg":92.63,"parts_kg":35.325,"leftovers_kg":52.2025,"scrap_kg":5.102499999999992,"cut_length":2800.0,"crop_length":1000.0,"pierces":1},"placements":[{"item_id":"pad-500","x":10.0,"y":10.0,"rotation":0.0,"mirrored":false}],"leftovers":[{"id":"01a2d690-c653-74bb-93d9-ba574d698a5e","outline":[[515.0,0.0],[1180.0,0.0],[1180.0,1000.0],[515.0,1000.0]],"holes":[],"width":665.0,"height":1000.0,"area":665000.0,"weight_kg":52.2025}],"crop_lines":[[[515.0,1000.0],[515.0,0.0]]],"rooms":{"pad-500":450000.0},"coverage":0.3813559322033898,"price_per_kg":0.9554140127388535}', '01a2d690-c5a1-7162-95aa-2fa5003547e2', 'leftover', 1180, 1000, 7850, 1, 7.85e-05, 1180000, 450000, 665000, 0, '{}', 0.9554140127388535, NULL, 'office', '2027-01-02 13:22:21.922476+00', NULL, NULL, NULL, 10, 'A36', 'a36', true, NULL, false, NULL, NULL, '{}', NULL, NULL, NULL, false);
INSERT INTO public.layouts VALUES ('01a2d690-c726-750a-9358-d14b014c4a7f', '01a2d690-c734-7792-9603-c7cd17dd0582', 0, 1, 'discarded', '01a2d690-c653-74bb-93d9-ba574d698a5e', NULL, 2, '{"id":"01a2d690-c726-750a-9358-d14b014c4a7f","pattern":1,"plate":{"id":"01a2d690-c653-74bb-93d9-ba574d698a5e","leftover_id":"01a2d690-c653-74bb-93d9-ba574d698a5e","width":665.0,"height":1000.0,"density":7850.0,"outline":[[0.0,0.0],[665.0,0.0],[665.0,1000.0],[0.0,1000.0]],"holes":[],"rolling_direction":"x"},"used_width":310.0,"utilization":0.9070294784580499,"figures":{"parts":1,"plate_area":665000.0,"parts_area":90000.0,"leftovers_area":565775.0,"plate_kg":52.2025,"parts_kg":7.065,"leftovers_kg":44.4133375,"scrap_kg":0.7241625000000056,"cut_length":1200.0,"crop_length":630.0,"pierces":1},"placements":[{"item_id":"pad-300","x":10.0,"y":10.0,"rotation":0.0,"mirrored":false}],"leftovers":[{"id":"01a2d690-c726-750a-9358-d14c047af77d","outline":[[0.0,1000.0],[0.0,315.0],[315.0,315.0],[315.0,0.0],[665.0,0.0],[665.0,1000.0]],"holes":[],"width":665.0,"height":1000.0,"area":565775.0,"weight_kg":44.4133375}],"crop_lines":[[[0.0,315.0],[315.0,315.0],[315.0,0.0]]],"rooms":{"pad-300":90000.0},"coverage":0.13533834586466165,"price_per_kg":0.9554140127388535}', '01a2d690-c5a1-7162-95aa-2fa5003547e2', 'leftover', 665, 1000, 7850, 1, 7.85e-05, 665000, 90000, 565775, 0, '{}', 0.9554140127388535, NULL, NULL, '2027-01-02 13:22:22.1323+00', NULL, NULL, NULL, 10, 'A36', 'a36', true, NULL, false, NULL, NULL, '{}', NULL, NULL, NULL, true);
INSERT INTO public.layouts VALUES ('01a2d690-c876-7206-b4a2-fdad1f0b13ad', '01a2d690-c87c-7760-98c7-9394e10a3a63', 0, 1, 'planned', '01a2d690-c653-74bb-93d9-ba574d698a5e', NULL, 2, '{"id":"01a2d690-c876-7206-b4a2-fdad1f0b13ad","pattern":1,"plate":{"id":"01a2d690-c653-74bb-93d9-ba574d698a5e","leftover_id":"01a2d690-c653-74bb-93d9-ba574d698a5e","width":665.0,"height":1000.0,"density":7850.0,"outline":[[0.0,0.0],[665.0,0.0],[665.0,1000.0],[0.0,1000.0]],"holes":[],"rolling_direction":"x"},"used_width":260.0,"utilization":0.8899964400142399,"figures":{"parts":1,"plate_area":665000.0,"parts_area":62500.0,"leftovers_area":594775.0,"plate_kg":52.2025,"parts_kg":4.90625,"leftovers_kg":46.6898375,"scrap_kg":0.6064124999999976,"cut_length":1000.0,"crop_length":530.0,"pierces":1},"placements":[{"item_id":"pad-250","x":10.0,"y":10.0,"rotation":0.0,"mirrored":false}],"leftovers":[{"id":"01a2d690-c876-7206-b4a2-fdae6c6306e4","outline":[[0.0,1000.0],[0.0,265.0],[265.0,265.0],[265.0,0.0],[665.0,0.0],[665.0,1000.0]],"holes":[],"width":665.0,"height":1000.0,"area":594775.0,"weight_kg":46.6898375}],"crop_lines":[[[0.0,265.0],[265.0,265.0],[265.0,0.0]]],"rooms":{"pad-250":62500.0},"coverage":0.09398496240601503,"price_per_kg":0.9554140127388535}', '01a2d690-c5a1-7162-95aa-2fa5003547e2', 'leftover', 665, 1000, 7850, 1, 7.85e-05, 665000, 62500, 594775, 0, '{}', 0.9554140127388535, NULL, NULL, '2027-01-02 13:22:22.461174+00', NULL, NULL, NULL, 10, 'A36', 'a36', true, NULL, false, NULL, NULL, '{}', NULL, NULL, NULL, true);
INSERT INTO public.layouts VALUES ('01a2d690-ce23-73cb-bd41-b5ac63072453', '01a2d690-ce2c-71a7-8f8f-5496ce510b2d', 0, 1, 'discarded', '01a2d690-cd6a-70c3-b016-93d656988f48', NULL, 2, '{"id":"01a2d690-ce23-73cb-bd41-b5ac63072453","pattern":1,"plate":{"id":"stock 2000x1000","leftover_id":null,"width":2000.0,"height":1000.0,"density":7850.0,"owner":"Sul","rolling_direction":"x"},"used_width":817.5,"utilization":0.8646915370567612,"figures":{"parts":4,"plate_area":2000000.0,"parts_area":480000.0,"leftovers_area":1444888.75,"plate_kg":251.2,"parts_kg":60.288,"leftovers_kg":181.478027,"scrap_kg":9.43397299999998,"cut_length":5600.0,"crop_length":1402.5,"pierces":5,"saved_s":{"common_lines":73.33333333333337,"edge_starts":0.0,"torches":0.0}},"placements":[{"item_id":"pad-400","x":15.0,"y":15.0,"rotation":0.0,"mirrored":false},{"item_id":"pad-400","x":15.0,"y":317.5,"rotation":0.0,"mirrored":false},{"item_id":"pad-400","x":15.0,"y":620.0,"rotation":0.0,"mirrored":false},{"item_id":"pad-400","x":417.5,"y":15.0,"rotation":0.0,"mirrored":false}],"leftovers":[{"id":"01a2d690-ce23-73cb-bd41-b5ad1945d6d5","outline":[[424.5,1000.0],[424.5,324.5],[827.0,324.5],[827.0,0.0],[2000.0,0.0],[2000.0,1000.0]],"holes":[],"width":1575.5,"height":1000.0,"area":1444888.75,"weight_kg":181.478027}],"crop_lines":[[[424.5,1000.0],[424.5,324.5],[827.0,324.5],[827.0,0.0]]],"rooms":{"pad-400":480000.0},"coverage":0.24,"price_per_kg":0.0,"cutting_s":501.857338884354,"cutting_cost":41.8214449070295}', '01a2d690-cd6a-70c3-b016-93d656988f48', 'stock', 2000, 1000, 7850, 4, 0.0001256, 2000000, 480000, 1444888.75, 0, '{}', 0, NULL, NULL, '2027-01-02 13:22:23.918302+00', 'oxy', 501.857338884354, 41.8214449070295, 16, 'A36', 'a36', false, NULL, false, NULL, NULL, '{}', NULL, '01a2d690-cf4e-725a-8d8b-528e58ecd528', 'Sul', false);
INSERT INTO public.layouts VALUES ('01a2d690-cf4e-725a-8d8b-528e58ecd528', '01a2d690-cf5b-75ce-9299-58fb22524b24', 0, 1, 'discarded', '01a2d690-cd6a-70c3-b016-93d656988f48', NULL, 2, '{"id":"01a2d690-cf4e-725a-8d8b-528e58ecd528","pattern":1,"plate":{"id":"stock 2000x1000","leftover_id":null,"width":2000.0,"height":1000.0,"density":7850.0,"owner":"Sul","rolling_direction":"x"},"used_width":817.5,"utilization":0.8721536767529268,"figures":{"parts":6,"plate_area":2000000.0,"parts_area":560000.0,"leftovers_area":1357911.3235124927,"plate_kg":251.2,"parts_kg":70.336,"leftovers_kg":170.5536622331691,"scrap_kg":10.310337766830884,"cut_length":7200.0,"crop_length":1402.5,"pierces":7,"saved_s":{"common_lines":86.66666666666673,"edge_starts":0.0,"torches":0.0}},"placements":[{"item_id":"pad-400","x":15.0,"y":15.0,"rotation":0.0,"mirrored":false},{"item_id":"pad-400","x":15.0,"y":317.5,"rotation":0.0,"mirrored":false},{"item_id":"pad-400","x":15.0,"y":620.0,"rotation":0.0,"mirrored":false},{"item_id":"pad-400","x":417.5,"y":15.0,"rotation":0.0,"mirrored":false},{"item_id":"pad-200","x":424.7487297654152,"y":529.6743896126748,"rotation":0.0,"mirrored":false},{"item_id":"pad-200","x":424.7487297654152,"y":327.17438961267476,"rotation":0.0,"mirrored":false}],"leftovers":[{"id":"01a2d690-cf4e-725a-8d8b-528f66dcceef","outline":[[424.5,1000.0],[424.5,739.1743896126748],[634.2487297654152,739.1743896126748],[634.2487297654152,324.5],[827.0,324.5],[827.0,0.0],[2000.0,0.0],[2000.0,1000.0]],"holes":[],"width":1575.5,"height":1000.0,"area":1357911.3235124927,"weight_kg":170.5536622331691}],"crop_lines":[[[424.5,1000.0],[424.5,739.1743896126748],[634.2487297654152,739.1743896126748],[634.2487297654152,324.5],[827.0,324.5],[827.0,0.0]]],"rooms":{"pad-200":80000.0,"pad-400":480000.0},"coverage":0.28,"replaces":"01a2d690-ce23-73cb-bd41-b5ac63072453","price_per_kg":0.0,"cutting_s":641.6453855787529,"cutting_cost":53.470448798229405}', '01a2d690-cd6a-70c3-b016-93d656988f48', 'stock', 2000, 1000, 7850, 6, 0.0001256, 2000000, 560000, 1357911.3235124927, 0, '{}', 0, NULL, NULL, '2027-01-02 13:22:24.220649+00', 'oxy', 641.6453855787529, 53.470448798229405, 16, 'A36', 'a36', false, NULL, false, NULL, NULL, '{}', '01a2d690-ce23-73cb-bd41-b5ac63072453', '01a2d690-cf9b-766e-a4bc-1c2e4cc27925', 'Sul', false);
INSERT INTO public.layouts VALUES ('01a2d690-d081-7733-8dda-a1af1c496973', '01a2d690-d088-71a7-b6dd-9c38246214e5', 0, 1, 'planned', '01a2d690-cd6a-70c3-b016-93d765906368', NULL, 2, '{"id":"01a2d690-d081-7733-8dda-a1af1c496973","pattern":1,"plate":{"id":"stock 2000x1000","leftover_id":null,"width":2000.0,"height":1000.0,"density":7850.0,"owner":"Sul","rolling_direction":"x"},"used_width":1915.0,"utilization":0.855,"figures":{"parts":1,"plate_area":2000000.0,"parts_area":1710000.0,"leftovers_area":0.0,"plate_kg":251.2,"parts_kg":214.776,"leftovers_kg":0.0,"scrap_kg":36.42399999999998,"cut_length":5600.0,"crop_length":0.0,"pierces":1},"placements":[{"item_id":"pad-1900","x":15.0,"y":15.0,"rotation":0.0,"mirrored":false}],"leftovers":[],"crop_lines":[],"rooms":{"pad-1900":1710000.0},"coverage":0.855,"price_per_kg":0.0,"cutting_s":406.9782402310363,"cutting_cost":33.914853352586356}', '01a2d690-cd6a-70c3-b016-93d765906368', 'stock', 2000, 1000, 7850, 1, 0.0001256, 2000000, 1710000, 0, 0, '{}', 0, NULL, NULL, '2027-01-02 13:22:24.521119+00', 'oxy', 406.9782402310363, 33.914853352586356, 16, 'A36', 'a36', false, NULL, false, NULL, '2027-01-02 13:22:24.598568+00', '{}', NULL, NULL, 'Sul', false);
INSERT INTO public.layouts VALUES ('01a2d690-cf9b-766e-a4bc-1c2e4cc27925', '01a2d690-cf9b-766e-a4bc-1c3045495096', 0, 1, 'cut', '01a2d690-cd6a-70c3-b016-93d656988f48', '2027-01-02 13:22:24.436215+00', 2, '{"id":"01a2d690-cf9b-766e-a4bc-1c2e4cc27925","pattern":1,"plate":{"id":"stock 2000x1000","leftover_id":null,"width":2000.0,"height":1000.0,"density":7850.0,"owner":"Sul","rolling_direction":"x"},"used_width":817.5,"utilization":0.8098569855562892,"figures":{"parts":5,"plate_area":2000000.0,"parts_area":520000.0,"leftovers_area":1357911.3235124927,"plate_kg":251.2,"parts_kg":65.312,"leftovers_kg":170.5536622331691,"scrap_kg":15.334337766830885,"cut_length":6400.0,"crop_length":1402.5,"pierces":6,"saved_s":{"common_lines":73.33333333333337,"edge_starts":0.0,"torches":0.0}},"placements":[{"item_id":"pad-400","x":15.0,"y":15.0,"rotation":0.0,"mirrored":false},{"item_id":"pad-400","x":15.0,"y":317.5,"rotation":0.0,"mirrored":false},{"item_id":"pad-400","x":15.0,"y":620.0,"rotation":0.0,"mirrored":false},{"item_id":"pad-400","x":417.5,"y":15.0,"rotation":0.0,"mirrored":false},{"item_id":"pad-200","x":424.7487297654152,"y":529.6743896126748,"rotation":0.0,"mirrored":false}],"leftovers":[{"id":"01a2d690-cf9b-766e-a4bc-1c2f446ba18e","outline":[[424.5,1000.0],[424.5,739.1743896126748],[634.2487297654152,739.1743896126748],[634.2487297654152,324.5],[827.0,324.5],[827.0,0.0],[2000.0,0.0],[2000.0,1000.0]],"holes":[],"width":1575.5,"height":1000.0,"area":1357911.3235124927,"weight_kg":170.5536622331691}],"crop_lines":[[[424.5,1000.0],[424.5,739.1743896126748],[634.2487297654152,739.1743896126748],[634.2487297654152,324.5],[827.0,324.5],[827.0,0.0]]],"rooms":{"pad-200":40000.0,"pad-400":480000.0},"coverage":0.26,"replaces":"01a2d690-cf4e-725a-8d8b-528e58ecd528","price_per_kg":0.0,"cutting_s":577.2623422478192,"cutting_cost":48.105195187318266}', '01a2d690-cd6a-70c3-b016-93d656988f48', 'stock', 2000, 1000, 7850, 5, 0.0001256, 2000000, 480000, 1357911.3235124927, 0, '{}', 6, NULL, 'office', '2027-01-02 13:22:24.285933+00', 'oxy', 577.2623422478192, 48.105195187318266, 16, 'A36', 'a36', false, '{"id":"01a2d690-cf9b-766e-a4bc-1c2e4cc27925","pattern":1,"plate":{"id":"stock 2000x1000","leftover_id":null,"width":2000.0,"height":1000.0,"density":7850.0,"owner":"Sul","rolling_direction":"x"},"used_width":817.5,"utilization":0.7475602943596515,"figures":{"parts":4,"plate_area":2000000.0,"parts_area":480000.0,"leftovers_area":1357911.3235124927,"plate_kg":251.2,"parts_kg":60.288,"leftovers_kg":170.5536622331691,"scrap_kg":20.358337766830886,"cut_length":6400.0,"crop_length":1402.5,"pierces":6,"saved_s":{"common_lines":73.33333333333337,"edge_starts":0.0,"torches":0.0}},"placements":[{"item_id":"pad-400","x":15.0,"y":15.0,"rotation":0.0,"mirrored":false},{"item_id":"pad-400","x":15.0,"y":317.5,"rotation":0.0,"mirrored":false},{"item_id":"pad-400","x":15.0,"y":620.0,"rotation":0.0,"mirrored":false},{"item_id":"pad-400","x":417.5,"y":15.0,"rotation":0.0,"mirrored":false},{"item_id":"pad-200","x":424.7487297654152,"y":529.6743896126748,"rotation":0.0,"mirrored":false}],"leftovers":[{"id":"01a2d690-cf9b-766e-a4bc-1c2f446ba18e","outline":[[424.5,1000.0],[424.5,739.1743896126748],[634.2487297654152,739.1743896126748],[634.2487297654152,324.5],[827.0,324.5],[827.0,0.0],[2000.0,0.0],[2000.0,1000.0]],"holes":[],"width":1575.5,"height":1000.0,"area":1357911.3235124927,"weight_kg":170.5536622331691}],"crop_lines":[[[424.5,1000.0],[424.5,739.1743896126748],[634.2487297654152,739.1743896126748],[634.2487297654152,324.5],[827.0,324.5],[827.0,0.0]]],"rooms":{"pad-200":0.0,"pad-400":480000.0},"coverage":0.24,"not_cut":[4],"replaces":"01a2d690-cf4e-725a-8d8b-528e58ecd528","cutting_s":577.2623422478192}', false, NULL, NULL, '{4}', '01a2d690-cf4e-725a-8d8b-528e58ecd528', NULL, 'Sul', false);
INSERT INTO public.lines OVERRIDING SYSTEM VALUE VALUES (1, '01a2d690-c452-7361-93cf-bb0830313741', 'pad-400', 10, 'A36', 'a36', 360000, NULL, false, false, 2, 0, 0, 2, 0, DEFAULT, 10, 'A36', 0);
INSERT INTO public.lines OVERRIDING SYSTEM VALUE VALUES (2, '01a2d690-c452-7361-93cf-bb0830313741', 'flange', 12.5, 'Aço S355', 'aço s355', 65659.28646002668, NULL, false, false, 2, 0, 0, 2, 0, DEFAULT, 12.5, 'Aço S355', 0);
INSERT INTO public.lines OVERRIDING SYSTEM VALUE VALUES (4, '01a2d690-c627-777c-9805-ba885a184f1b', 'pad-1900', 10, 'A36', 'a36', 1710000, NULL, false, false, 1, 0, 1, 0, 0, DEFAULT, 10, 'A36', 0);
INSERT INTO public.lines OVERRIDING SYSTEM VALUE VALUES (3, '01a2d690-c627-777c-9805-ba885a184f1b', 'pad-500', 10, 'A36', 'a36', 450000, NULL, false, false, 1, 0, 0, 1, 0, DEFAULT, 10, 'A36', 0);
INSERT INTO public.lines OVERRIDING SYSTEM VALUE VALUES (5, '01a2d690-c6f2-7554-a7a2-408e97ca5ec5', 'pad-300', 10, 'A36', 'a36', 90000, NULL, false, false, 1, 0, 0, 0, 0, DEFAULT, 10, 'A36', 0);
INSERT INTO public.lines OVERRIDING SYSTEM VALUE VALUES (6, '01a2d690-c7b7-7274-90de-14cd19dc14eb', 'pad-300', 10, 'A36', 'a36', 90000, NULL, false, false, 2, 0, 0, 0, 0, DEFAULT, 10, 'A36', 0);
INSERT INTO public.lines OVERRIDING SYSTEM VALUE VALUES (7, '01a2d690-c839-75b7-bf8d-9b0542b05378', 'pad-250', 10, 'A36', 'a36', 62500, NULL, false, false, 1, 0, 1, 0, 0, DEFAULT, 10, 'A36', 0);
INSERT INTO public.lines OVERRIDING SYSTEM VALUE VALUES (8, '01a2d690-c839-75b7-bf8d-9b0542b05378', 'pad-9000', 10, 'A36', 'a36', 900000, NULL, false, false, 1, 0, 0, 0, 0, DEFAULT, 10, 'A36', 0);
INSERT INTO public.lines OVERRIDING SYSTEM VALUE VALUES (15, '01a2d690-cd81-72a5-b848-43cd0a1c3866', 'pad-400', 16, 'A36', 'a36', 120000, NULL, false, false, 4, 0, 0, 4, 0, DEFAULT, 16, 'A36', 0);
INSERT INTO public.lines OVERRIDING SYSTEM VALUE VALUES (16, '01a2d690-ce8f-7257-a1c0-52a42f226ba0', 'pad-200', 16, 'A36', 'a36', 40000, NULL, false, false, 2, 0, 0, 0, 0, DEFAULT, 16, 'A36', 0);
INSERT INTO public.lines OVERRIDING SYSTEM VALUE VALUES (10, '01a2d690-c9b3-747a-8a29-1f9e4b5963e8', 'ring', 20, 'A572-50', 'a572-50', 59325.835670389664, '2026-03-02', false, true, 2, 0, 0, 2, 0, DEFAULT, 20, 'A572-50', 0);
INSERT INTO public.lines OVERRIDING SYSTEM VALUE VALUES (9, '01a2d690-c9a2-77d2-8f39-98379f20b3da', 'ring', 20, 'A572-50', 'a572-50', 59325.835670389664, '2026-03-02', false, true, 4, 0, 1, 3, 1, DEFAULT, 20, 'A572-50', 0);
INSERT INTO public.lines OVERRIDING SYSTEM VALUE VALUES (11, '01a2d690-cbf8-741c-b9f1-899093f87527', 'ring', 20, 'A572-50', 'a572-50', 59325.835670389664, NULL, false, false, 3, 0, 3, 0, 0, DEFAULT, 20, 'A572-50', 0);
INSERT INTO public.lines OVERRIDING SYSTEM VALUE VALUES (12, '01a2d690-ccaa-734c-8768-1aecce303670', 'ring', 20, 'A572-50', 'a572-50', 59325.835670389664, NULL, false, false, 3, 0, 0, 0, 0, DEFAULT, 20, 'A572-50', 0);
INSERT INTO public.lines OVERRIDING SYSTEM VALUE VALUES (13, '01a2d690-cd44-72cd-968f-0ec7557be597', 'ring', 20, 'A572-50', 'a572-50', 59325.835670389664, '2026-03-02', false, true, 2, 0, 0, 0, 0, DEFAULT, 20, 'A572-50', 0);
INSERT INTO public.lines OVERRIDING SYSTEM VALUE VALUES (14, '01a2d690-cd53-751a-ba16-ace2c5a853ac', 'ring', 20, 'A572-50', 'a572-50', 59325.835670389664, '2026-03-02', false, true, 2, 0, 0, 0, 0, DEFAULT, 20, 'A572-50', 0);
INSERT INTO public.lines OVERRIDING SYSTEM VALUE VALUES (17, '01a2d690-d048-7398-aee6-8c849f78bfa3', 'pad-1900', 16, 'A36', 'a36', 1710000, NULL, false, false, 1, 0, 1, 0, 0, DEFAULT, 16, 'A36', 0);
INSERT INTO public.lines OVERRIDING SYSTEM VALUE VALUES (18, '01a2d690-d0e0-772f-8f19-d34d4a953059', 'pad-1980', 10, 'A36', 'a36', 1940400, NULL, false, false, 1, 1, 0, 0, 0, DEFAULT, 10, 'A36', 0);
INSERT INTO public.lines OVERRIDING SYSTEM VALUE VALUES (19, '01a2d690-d0e0-772f-8f19-d34d4a953059', 'gusset-0', 12.5, 'Aço S355', 'aço s355', 39400, NULL, false, false, 2, 2, 0, 0, 0, DEFAULT, 12.5, 'Aço S355', 0);
INSERT INTO public.lines OVERRIDING SYSTEM VALUE VALUES (20, '01a2d690-d0e0-772f-8f19-d34d4a953059', 'gusset-1', 12.5, 'Aço S355', 'aço s355', 44100, NULL, false, false, 2, 2, 0, 0, 0, DEFAULT, 12.5, 'Aço S355', 0);
INSERT INTO public.lines OVERRIDING SYSTEM VALUE VALUES (21, '01a2d690-d0e0-772f-8f19-d34d4a953059', 'gusset-2', 12.5, 'Aço S355', 'aço s355', 48800, NULL, false, false, 2, 2, 0, 0, 0, DEFAULT, 12.5, 'Aço S355', 0);
INSERT INTO public.lines OVERRIDING SYSTEM VALUE VALUES (22, '01a2d690-d0e0-772f-8f19-d34d4a953059', 'gusset-3', 12.5, 'Aço S355', 'aço s355', 53500, NULL, false, false, 2, 2, 0, 0, 0, DEFAULT, 12.5, 'Aço S355', 0);
INSERT INTO public.lines OVERRIDING SYSTEM VALUE VALUES (23, '01a2d690-d293-70d5-bd68-4f1eedab645e', 'pad-200', 10, 'A36', 'a36', 40000, NULL, false, false, 3, 3, 0, 0, 0, DEFAULT, 10, 'A36', 0);
INSERT INTO public.lines OVERRIDING SYSTEM VALUE VALUES (24, '01a2d690-d2a8-740f-a7f8-a5d1d32a96be', 'pad-50', 10, 'A36', 'a36', 2500, NULL, false, false, 1, 0, 0, 0, 0, DEFAULT, 10, 'A36', 0);
INSERT INTO public.machines VALUES ('plasma', 2, '{"id":"plasma","format":"linuxcnc","min_thickness":0.0,"out_of_service":false,"rapid_speed":10000.0,"marker":false,"mark_names":false,"hourly_rate":300.0,"lead":"arc","by_thickness":[{"up_to":25.0,"kerf":3.0,"gap":7.0,"margin":15.0,"speed":900.0,"pierce_s":1.0,"pierce_clearance":9.0,"least_hole":20.0,"slow_hole":0.0}]}');
INSERT INTO public.machines VALUES ('oxy', 2, '{"id":"oxy","format":"linuxcnc","min_thickness":0.0,"out_of_service":false,"rapid_speed":10000.0,"marker":true,"mark_names":true,"hourly_rate":300.0,"lead":"arc","starts":"edge","by_thickness":[{"up_to":25.0,"kerf":2.5,"gap":7.0,"margin":15.0,"speed":900.0,"pierce_s":1.0,"pierce_clearance":9.0,"least_hole":20.0,"slow_hole":0.0}]}');
INSERT INTO public.movements VALUES ('574af2a7-d07a-4069-b201-6d9b24fd6b59', '2027-01-02 13:22:21.747219+00', 'cut', '01a2d690-c4a6-71b5-a8ce-2a28e37be88f', '01a2d690-c4a6-71b5-a8ce-2a277ef3ace0', 10, 'A36', 'a36', 'H-88213', 92.63, 88.5);
INSERT INTO public.movements VALUES ('d9d3c375-32c5-4c8b-969b-b68888bdd910', '2027-01-02 13:22:21.832487+00', 'cut', '01a2d690-c4d1-717d-8b6c-75d0c1e5a8ed', '01a2d690-c4d1-717d-8b6c-75cec63f2513', 12.5, 'Aço S355', 'aço s355', 'H-88213', 14.742, NULL);
INSERT INTO public.movements VALUES ('2b514966-e542-4f7e-840c-00f61f1be257', '2027-01-02 13:22:21.832543+00', 'cut', '01a2d690-c4d1-717d-8b6c-75cf618b2f82', '01a2d690-c4d1-717d-8b6c-75cec63f2513', 12.5, 'Aço S355', 'aço s355', 'H-88213', 34.476, NULL);
INSERT INTO public.movements VALUES ('3fefbcf0-36f3-46ba-8883-7eea560af2bc', '2027-01-02 13:22:22.042405+00', 'cut', '01a2d690-c4a6-71b5-a8ce-2a28e37be88f', '01a2d690-c653-74bb-93d9-ba564e8c37a3', 10, 'A36', 'a36', 'H-88213', -92.63, -88.5);
INSERT INTO public.movements VALUES ('079f3ac7-e0ae-4fb3-a5b6-0d1c9e7ce3fa', '2027-01-02 13:22:22.042441+00', 'cut', '01a2d690-c653-74bb-93d9-ba574d698a5e', '01a2d690-c653-74bb-93d9-ba564e8c37a3', 10, 'A36', 'a36', 'H-88213', 52.2025, 49.875);
INSERT INTO public.movements VALUES ('0af9a8e3-6894-4627-98be-09b82f832f37', '2027-01-02 13:22:22.644436+00', 'entered', '01a2d690-c92b-75e7-873f-246cbc531c6a', NULL, 6, NULL, '', 'H-1', 33.912, NULL);
INSERT INTO public.movements VALUES ('b1cabc7c-c4fd-484b-b0b0-b63a98480317', '2027-01-02 13:22:22.668553+00', 'entered', '01a2d690-c946-70b4-8d58-a8f99d7e2113', NULL, 6, NULL, '', 'H-1', 33.912, NULL);
INSERT INTO public.movements VALUES ('f7d6afc7-86a1-44b7-b7c2-d2b7eb5f1b57', '2027-01-02 13:22:22.685382+00', 'scrap', '01a2d690-c946-70b4-8d58-a8f99d7e2113', NULL, 6, NULL, '', 'H-1', -33.912, NULL);
INSERT INTO public.movements VALUES ('b85b421c-c302-4610-9f44-c755f3911684', '2027-01-02 13:22:22.738645+00', 'received', '01a2d690-c98c-7195-88a8-48fdce556d53', NULL, 20, 'A572-50', 'a572-50', 'H-20', 314, 1946.8);
INSERT INTO public.movements VALUES ('b8c531e9-9e8d-4a90-b16a-0deb53a265ff', '2027-01-02 13:22:22.73867+00', 'received', '01a2d690-c98c-7195-88a8-48fe2f264db6', NULL, 20, 'A572-50', 'a572-50', 'H-20', 314, 1946.8);
INSERT INTO public.movements VALUES ('5cfa9dee-16c1-4bbb-bd58-6c17502e7c12', '2027-01-02 13:22:22.738678+00', 'received', '01a2d690-c98c-7195-88a8-48ff2d4c1269', NULL, 20, 'A572-50', 'a572-50', 'H-20', 314, 1946.8);
INSERT INTO public.movements VALUES ('bbbc1d4c-9ed2-481b-8f3c-372d312b45ce', '2027-01-02 13:22:22.738685+00', 'received', '01a2d690-c98c-7195-88a8-49008ce48ca1', NULL, 20, 'A572-50', 'a572-50', 'H-20', 314, 1946.8);
INSERT INTO public.movements VALUES ('c317afc5-e0d0-4260-a09c-1959ed14681c', '2027-01-02 13:22:22.738691+00', 'received', '01a2d690-c98c-7195-88a8-49013f2f12d1', NULL, 20, 'A572-50', 'a572-50', 'H-20', 314, 1946.8);
INSERT INTO public.movements VALUES ('02de1a4e-c493-4d59-90c6-fb61b9fd58ba', '2027-01-02 13:22:22.738704+00', 'received', '01a2d690-c98c-7195-88a8-49025718a5bc', NULL, 20, 'A572-50', 'a572-50', 'H-20', 314, 1946.8);
INSERT INTO public.movements VALUES ('ee0f158d-1d7f-44db-8700-7edd5f82fd8a', '2027-01-02 13:22:22.995215+00', 'cut', '01a2d690-c98c-7195-88a8-48fdce556d53', '01a2d690-ca23-7487-b258-bbfeccbe5b6f', 20, 'A572-50', 'a572-50', 'H-20', -314, -1946.8);
INSERT INTO public.movements VALUES ('a3881a48-4954-4e01-b0e7-98de1bbaa734', '2027-01-02 13:22:22.995244+00', 'cut', '01a2d690-ca23-7487-b258-bbff0c2c93cb', '01a2d690-ca23-7487-b258-bbfeccbe5b6f', 20, 'A572-50', 'a572-50', 'H-20', 208.64478358576076, 1293.5976582317169);
INSERT INTO public.movements VALUES ('d7857b5a-5eff-457a-abd2-0b2caa130d78', '2027-01-02 13:22:23.728361+00', 'received', '01a2d690-cd6a-70c3-b016-93d656988f48', NULL, 16, 'A36', 'a36', 'H-16', 251.2, 0);
INSERT INTO public.movements VALUES ('1a4369f1-def0-4caf-9d25-7f19431bc3cd', '2027-01-02 13:22:23.728386+00', 'received', '01a2d690-cd6a-70c3-b016-93d765906368', NULL, 16, 'A36', 'a36', 'H-16', 251.2, 0);
INSERT INTO public.movements VALUES ('9799d0a1-e799-423a-82c7-a0325be65a94', '2027-01-02 13:22:24.438927+00', 'cut', '01a2d690-cd6a-70c3-b016-93d656988f48', '01a2d690-cf9b-766e-a4bc-1c2e4cc27925', 16, 'A36', 'a36', 'H-16', -251.2, -0);
INSERT INTO public.movements VALUES ('206e9dd0-9652-4212-ae54-ea805d7d78e8', '2027-01-02 13:22:24.438955+00', 'cut', '01a2d690-cf9b-766e-a4bc-1c2f446ba18e', '01a2d690-cf9b-766e-a4bc-1c2e4cc27925', 16, 'A36', 'a36', 'H-16', 170.5536622331691, 0);
INSERT INTO public.orders VALUES ('01a2d690-c627-777c-9805-ba885a184f1b', 2, '{"reference":"partly cut","priority":0,"quote":false,"items":[{"id":"pad-500","quantity":1,"thickness":10.0,"material":"A36","width":500.0,"height":900.0,"rotations":[0.0,90.0,180.0,270.0],"mirror":false},{"id":"pad-1900","quantity":1,"thickness":10.0,"material":"A36","width":1900.0,"height":900.0,"rotations":[0.0,90.0,180.0,270.0],"mirror":false}],"plates":[{"id":"A36-10","thickness":10.0,"material":"A36","width":2000.0,"height":1000.0,"cost":150.0}],"cutting":{"kerf":2.0,"gap":3.0,"margin":10.0,"by_thickness":[{"thickness":12.5,"kerf":3.0}],"part_in_part":true},"leftovers":{"use":true,"min_width":200.0,"min_height":200.0},"solver":{"algorithm":"bottom-left","elite_fraction":0.2,"mutant_fraction":0.1,"rho":0.5},"rules":[{"thickness":10.0,"material":"A36","use_leftovers":true,"plates":[{"thickness":10.0,"kerf":2.0,"spacing":5.0,"margin":10.0,"part_in_part":true,"clearances_from":"stated"}]}]}', 'direct', true, 'partly cut', NULL, '''1'' ''19'' ''190'' ''1900'' ''3'' ''36'' ''5'' ''50'' ''500'' ''a'' ''c'' ''cu'' ''cut'' ''p'' ''pa'' ''pad'' ''par'' ''part'' ''partl'' ''partly''', false, false, 'partly_cut', NULL, 2, 1, 1, 0, '2027-01-02 13:22:21.86357+00', DEFAULT, NULL, NULL, 0, NULL, NULL, 0);
INSERT INTO public.orders VALUES ('01a2d690-c9b3-747a-8a29-1f9e4b5963e8', 2, '{"reference":"pooled beside it","priority":0,"quote":false,"pool":true,"customer":"Metalúrgica Sul","due":"2026-03-02","items":[{"id":"ring","quantity":2,"thickness":20.0,"material":"A572-50","diameter":300.0,"holes":[[[-60.0,0.0,-1.0],[60.0,0.0,-1.0]],[[96.0,0.0,-1.0],[104.0,0.0,-1.0]]],"rotations":[0.0,90.0,180.0,270.0],"mirror":false}],"plates":[],"cutting":{"by_thickness":[],"part_in_part":true},"leftovers":{"use":true,"min_width":200.0,"min_height":200.0},"solver":{"algorithm":"auto","elite_fraction":0.2,"mutant_fraction":0.1,"rho":0.5}}', 'pool', true, 'pooled beside it', 'Metalúrgica Sul', '''5'' ''50'' ''57'' ''572'' ''a'' ''b'' ''be'' ''bes'' ''besi'' ''besid'' ''beside'' ''i'' ''it'' ''m'' ''me'' ''met'' ''meta'' ''metal'' ''metalu'' ''metalur'' ''metalurg'' ''metalurgi'' ''metalurgic'' ''metalurgica'' ''p'' ''po'' ''poo'' ''pool'' ''poole'' ''pooled'' ''r'' ''ri'' ''rin'' ''ring'' ''s'' ''su'' ''sul''', false, false, 'cut', '2026-03-02', 2, 0, 2, 0, '2027-01-02 13:22:22.772242+00', DEFAULT, NULL, '\x5250f559b7b06976414d9ece27c7bd9d06a2cc1915c783ad529cc2204b3025b6', 0, NULL, NULL, 0);
INSERT INTO public.orders VALUES ('01a2d690-ccaa-734c-8768-1aecce303670', 2, '{"reference":"machine quote","priority":0,"quote":true,"items":[{"id":"ring","quantity":3,"thickness":20.0,"material":"A572-50","diameter":300.0,"holes":[[[-60.0,0.0,-1.0],[60.0,0.0,-1.0]],[[96.0,0.0,-1.0],[104.0,0.0,-1.0]]],"rotations":[0.0,90.0,180.0,270.0],"mirror":false}],"plates":[],"cutting":{"by_thickness":[],"part_in_part":true},"leftovers":{"use":false,"min_width":200.0,"min_height":200.0},"solver":{"algorithm":"bottom-left","elite_fraction":0.2,"mutant_fraction":0.1,"rho":0.5},"machine":{"id":"plasma","format":"linuxcnc","min_thickness":0.0,"out_of_service":false,"rapid_speed":10000.0,"marker":false,"mark_names":false,"hourly_rate":300.0,"lead":"arc","by_thickness":[{"up_to":25.0,"kerf":3.0,"gap":7.0,"margin":15.0,"speed":900.0,"pierce_s":1.0,"pierce_clearance":9.0,"least_hole":20.0,"slow_hole":0.0}]},"rules":[{"thickness":20.0,"material":"A572-50","use_leftovers":false,"plates":[{"thickness":20.0,"kerf":3.0,"spacing":10.0,"margin":15.0,"part_in_part":true,"clearances_from":"stated"},{"thickness":20.6,"kerf":3.0,"spacing":10.0,"margin":15.0,"part_in_part":true,"clearances_from":"stated"}]}]}', 'direct', true, 'machine quote', NULL, '''5'' ''50'' ''57'' ''572'' ''a'' ''m'' ''ma'' ''mac'' ''mach'' ''machi'' ''machin'' ''machine'' ''q'' ''qu'' ''quo'' ''quot'' ''quote'' ''r'' ''ri'' ''rin'' ''ring''', true, false, 'quote', NULL, 3, 0, 0, 0, '2027-01-02 13:22:23.531475+00', DEFAULT, 'plasma', NULL, 0, NULL, NULL, 0);
INSERT INTO public.orders VALUES ('01a2d690-c452-7361-93cf-bb0830313741', 2, '{"reference":"cut","priority":0,"metadata":{"erp": {"line": 7, "rush": true}},"quote":false,"items":[{"id":"pad-400","quantity":2,"thickness":10.0,"material":"A36","width":400.0,"height":900.0,"rotations":[0.0,90.0,180.0,270.0],"mirror":false},{"id":"flange","quantity":2,"thickness":12.5,"material":"Aço S355","diameter":300.0,"holes":[[[-40.0,0.0,-1.0],[40.0,0.0,-1.0]]],"marks":[[[60.0,60.0],[90.0,90.0]]],"rotations":"free","mirror":true,"metadata":{"drawing": "F-7"}}],"plates":[{"id":"A36-10","thickness":10.0,"material":"A36","width":2000.0,"height":1000.0,"cost":150.0},{"id":"S355-L","thickness":12.5,"material":"Aço S355","outline":[[0.0,0.0],[1200.0,0.0],[1200.0,400.0],[400.0,400.0],[400.0,1000.0],[0.0,1000.0]],"quantity":4,"density":7800.0}],"cutting":{"kerf":2.0,"gap":3.0,"margin":10.0,"by_thickness":[{"thickness":12.5,"kerf":3.0}],"part_in_part":true},"leftovers":{"use":true,"min_width":200.0,"min_height":200.0},"solver":{"algorithm":"bottom-left","elite_fraction":0.2,"mutant_fraction":0.1,"rho":0.5},"rules":[{"thickness":10.0,"material":"A36","use_leftovers":true,"plates":[{"thickness":10.0,"kerf":2.0,"spacing":5.0,"margin":10.0,"part_in_part":true,"clearances_from":"stated"}]},{"thickness":12.5,"material":"Aço S355","use_leftovers":true,"plates":[{"thickness":12.5,"kerf":3.0,"spacing":6.0,"margin":10.0,"part_in_part":true,"clearances_from":"stated"}]}]}', 'direct', true, 'cut', NULL, '''3'' ''35'' ''355'' ''36'' ''4'' ''40'' ''400'' ''a'' ''ac'' ''aco'' ''c'' ''cu'' ''cut'' ''f'' ''fl'' ''fla'' ''flan'' ''flang'' ''flange'' ''p'' ''pa'' ''pad'' ''s''', false, false, 'cut', NULL, 4, 0, 4, 0, '2027-01-02 13:22:21.398414+00', DEFAULT, NULL, NULL, 0, NULL, NULL, 0);
INSERT INTO public.orders VALUES ('01a2d690-c6f2-7554-a7a2-408e97ca5ec5', 2, '{"reference":"discarded","priority":0,"quote":false,"items":[{"id":"pad-300","quantity":1,"thickness":10.0,"material":"A36","width":300.0,"height":300.0,"rotations":[0.0,90.0,180.0,270.0],"mirror":false}],"plates":[{"id":"A36-10","thickness":10.0,"material":"A36","width":2000.0,"height":1000.0,"cost":150.0}],"cutting":{"kerf":2.0,"gap":3.0,"margin":10.0,"by_thickness":[{"thickness":12.5,"kerf":3.0}],"part_in_part":true},"leftovers":{"use":true,"min_width":200.0,"min_height":200.0},"solver":{"algorithm":"bottom-left","elite_fraction":0.2,"mutant_fraction":0.1,"rho":0.5},"rules":[{"thickness":10.0,"material":"A36","use_leftovers":true,"plates":[{"thickness":10.0,"kerf":2.0,"spacing":5.0,"margin":10.0,"part_in_part":true,"clearances_from":"stated"}]}]}', 'direct', true, 'discarded', NULL, '''3'' ''30'' ''300'' ''36'' ''a'' ''d'' ''di'' ''dis'' ''disc'' ''disca'' ''discar'' ''discard'' ''discarde'' ''discarded'' ''p'' ''pa'' ''pad''', false, false, 'waiting', NULL, 1, 0, 0, 0, '2027-01-02 13:22:22.067155+00', DEFAULT, NULL, NULL, 0, NULL, NULL, 0);
INSERT INTO public.orders VALUES ('01a2d690-c7b7-7274-90de-14cd19dc14eb', 2, '{"reference":"quote","priority":0,"quote":true,"items":[{"id":"pad-300","quantity":2,"thickness":10.0,"material":"A36","width":300.0,"height":300.0,"rotations":[0.0,90.0,180.0,270.0],"mirror":false}],"plates":[{"id":"A36-10","thickness":10.0,"material":"A36","width":2000.0,"height":1000.0,"cost":150.0}],"cutting":{"kerf":2.0,"gap":3.0,"margin":10.0,"by_thickness":[{"thickness":12.5,"kerf":3.0}],"part_in_part":true},"leftovers":{"use":true,"min_width":200.0,"min_height":200.0},"solver":{"algorithm":"bottom-left","elite_fraction":0.2,"mutant_fraction":0.1,"rho":0.5},"rules":[{"thickness":10.0,"material":"A36","use_leftovers":true,"plates":[{"thickness":10.0,"kerf":2.0,"spacing":5.0,"margin":10.0,"part_in_part":true,"clearances_from":"stated"}]}]}', 'direct', true, 'quote', NULL, '''3'' ''30'' ''300'' ''36'' ''a'' ''p'' ''pa'' ''pad'' ''q'' ''qu'' ''quo'' ''quot'' ''quote''', true, false, 'quote', NULL, 2, 0, 0, 0, '2027-01-02 13:22:22.26349+00', DEFAULT, NULL, NULL, 0, NULL, NULL, 0);
INSERT INTO public.orders VALUES ('01a2d690-c839-75b7-bf8d-9b0542b05378', 2, '{"reference":"planned","priority":0,"quote":false,"items":[{"id":"pad-250","quantity":1,"thickness":10.0,"material":"A36","width":250.0,"height":250.0,"rotations":[0.0,90.0,180.0,270.0],"mirror":false},{"id":"pad-9000","quantity":1,"thickness":10.0,"material":"A36","width":9000.0,"height":100.0,"rotations":[0.0,90.0,180.0,270.0],"mirror":false}],"plates":[{"id":"A36-10","thickness":10.0,"material":"A36","width":2000.0,"height":1000.0,"cost":150.0}],"cutting":{"kerf":2.0,"gap":3.0,"margin":10.0,"by_thickness":[{"thickness":12.5,"kerf":3.0}],"part_in_part":true},"leftovers":{"use":true,"min_width":200.0,"min_height":200.0},"solver":{"algorithm":"bottom-left","elite_fraction":0.2,"mutant_fraction":0.1,"rho":0.5},"rules":[{"thickness":10.0,"material":"A36","use_leftovers":true,"plates":[{"thickness":10.0,"kerf":2.0,"spacing":5.0,"margin":10.0,"part_in_part":true,"clearances_from":"stated"}]}]}', 'direct', true, 'planned', NULL, '''2'' ''25'' ''250'' ''3'' ''36'' ''9'' ''90'' ''900'' ''9000'' ''a'' ''p'' ''pa'' ''pad'' ''pl'' ''pla'' ''plan'' ''plann'' ''planne'' ''planned''', false, false, 'waiting', NULL, 2, 1, 0, 0, '2027-01-02 13:22:22.394356+00', DEFAULT, NULL, NULL, 0, NULL, NULL, 0);
INSERT INTO public.orders VALUES ('01a2d690-c9eb-7068-a6c0-40050e035501', 2, '{"reference":"cut batch","priority":0,"quote":false,"items":[{"id":"pooled and cut/ring","quantity":4,"thickness":20.0,"material":"A572-50","diameter":300.0,"holes":[[[-60.0,0.0,-1.0],[60.0,0.0,-1.0]],[[96.0,0.0,-1.0],[104.0,0.0,-1.0]]],"rotations":[0.0,90.0,180.0,270.0],"mirror":false,"due":"2026-03-02","source":{"order_id":"01a2d690-c9a2-77d2-8f39-98379f20b3da","reference":"pooled and cut","customer":"Metalúrgica Sul","item_id":"ring"}},{"id":"pooled beside it/ring","quantity":2,"thickness":20.0,"material":"A572-50","diameter":300.0,"holes":[[[-60.0,0.0,-1.0],[60.0,0.0,-1.0]],[[96.0,0.0,-1.0],[104.0,0.0,-1.0]]],"rotations":[0.0,90.0,180.0,270.0],"mirror":false,"due":"2026-03-02","source":{"order_id":"01a2d690-c9b3-747a-8a29-1f9e4b5963e8","reference":"pooled beside it","customer":"Metalúrgica Sul","item_id":"ring"}}],"plates":[],"cutting":{"by_thickness":[],"part_in_part":true},"leftovers":{"use":true,"min_width":200.0,"min_height":200.0},"solver":{"algorithm":"bottom-left","elite_fraction":0.2,"mutant_fraction":0.1,"rho":0.5},"machine":{"id":"plasma","format":"linuxcnc","min_thickness":0.0,"out_of_service":false,"rapid_speed":10000.0,"marker":false,"mark_names":false,"hourly_rate":300.0,"lead":"arc","by_thickness":[{"up_to":25.0,"kerf":3.0,"gap":7.0,"margin":15.0,"speed":900.0,"pierce_s":1.0,"pierce_clearance":9.0,"least_hole":20.0,"slow_hole":0.0}]},"rules":[{"thickness":20.0,"material":"A572-50","use_leftovers":true,"plates":[{"thickness":20.0,"kerf":3.0,"spacing":10.0,"margin":15.0,"part_in_part":true,"clearances_from":"stated"},{"thickness":20.6,"kerf":3.0,"spacing":10.0,"margin":15.0,"part_in_part":true,"clearances_from":"stated"}]}]}', 'batch', true, 'cut batch', NULL, '''5'' ''50'' ''57'' ''572'' ''a'' ''an'' ''and'' ''b'' ''ba'' ''bat'' ''batc'' ''batch'' ''be'' ''bes'' ''besi'' ''besid'' ''beside'' ''c'' ''cu'' ''cut'' ''i'' ''it'' ''m'' ''me'' ''met'' ''meta'' ''metal'' ''metalu'' ''metalur'' ''metalurg'' ''metalurgi'' ''metalurgic'' ''metalurgica'' ''p'' ''po'' ''poo'' ''pool'' ''poole'' ''pooled'' ''r'' ''ri'' ''rin'' ''ring'' ''s'' ''su'' ''sul''', false, false, 'waiting', NULL, 0, 0, 0, 0, '2027-01-02 13:22:22.827577+00', DEFAULT, 'plasma', NULL, 0, NULL, NULL, 0);
INSERT INTO public.orders VALUES ('01a2d690-c9a2-77d2-8f39-98379f20b3da', 2, '{"reference":"pooled and cut","priority":0,"quote":false,"pool":true,"customer":"Metalúrgica Sul","due":"2026-03-02","items":[{"id":"ring","quantity":4,"thickness":20.0,"material":"A572-50","diameter":300.0,"holes":[[[-60.0,0.0,-1.0],[60.0,0.0,-1.0]],[[96.0,0.0,-1.0],[104.0,0.0,-1.0]]],"rotations":[0.0,90.0,180.0,270.0],"mirror":false}],"plates":[],"cutting":{"by_thickness":[],"part_in_part":true},"leftovers":{"use":true,"min_width":200.0,"min_height":200.0},"solver":{"algorithm":"auto","elite_fraction":0.2,"mutant_fraction":0.1,"rho":0.5},"machine":{"id":"plasma","format":"linuxcnc","min_thickness":0.0,"out_of_service":false,"rapid_speed":10000.0,"marker":false,"mark_names":false,"hourly_rate":300.0,"lead":"arc","by_thickness":[{"up_to":25.0,"kerf":3.0,"gap":7.0,"margin":15.0,"speed":900.0,"pierce_s":1.0,"pierce_clearance":9.0,"least_hole":20.0,"slow_hole":0.0}]}}', 'pool', true, 'pooled and cut', 'Metalúrgica Sul', '''5'' ''50'' ''57'' ''572'' ''a'' ''an'' ''and'' ''c'' ''cu'' ''cut'' ''m'' ''me'' ''met'' ''meta'' ''metal'' ''metalu'' ''metalur'' ''metalurg'' ''metalurgi'' ''metalurgic'' ''metalurgica'' ''p'' ''po'' ''poo'' ''pool'' ''poole'' ''pooled'' ''r'' ''ri'' ''rin'' ''ring'' ''s'' ''su'' ''sul''', false, false, 'partly_cut', '2026-03-02', 4, 1, 3, 1, '2027-01-02 13:22:22.754646+00', DEFAULT, 'plasma', '\x48074fae24b6201efe2b94f997562b344af6a46ee16ad37c8d2c05eb6fced032', 0, NULL, NULL, 0);
INSERT INTO public.orders VALUES ('01a2d690-cac5-73d7-a2a8-e06aa0e1a396', 2, '{"reference":"planned batch","priority":0,"quote":false,"items":[{"id":"ring","quantity":1,"thickness":20.0,"material":"A572-50","diameter":300.0,"holes":[[[-60.0,0.0,-1.0],[60.0,0.0,-1.0]],[[96.0,0.0,-1.0],[104.0,0.0,-1.0]]],"rotations":[0.0,90.0,180.0,270.0],"mirror":false,"due":"2026-03-02","source":{"order_id":"01a2d690-c9a2-77d2-8f39-98379f20b3da","reference":"pooled and cut","customer":"Metalúrgica Sul","item_id":"ring"}}],"plates":[],"cutting":{"by_thickness":[],"part_in_part":true},"leftovers":{"use":true,"min_width":200.0,"min_height":200.0},"solver":{"algorithm":"bottom-left","elite_fraction":0.2,"mutant_fraction":0.1,"rho":0.5},"machine":{"id":"plasma","format":"linuxcnc","min_thickness":0.0,"out_of_service":false,"rapid_speed":10000.0,"marker":false,"mark_names":false,"hourly_rate":300.0,"lead":"arc","by_thickness":[{"up_to":25.0,"kerf":3.0,"gap":7.0,"margin":15.0,"speed":900.0,"pierce_s":1.0,"pierce_clearance":9.0,"least_hole":20.0,"slow_hole":0.0}]},"rules":[{"thickness":20.0,"material":"A572-50","use_leftovers":true,"plates":[{"thickness":20.0,"kerf":3.0,"spacing":10.0,"margin":15.0,"part_in_part":true,"clearances_from":"stated"},{"thickness":20.6,"kerf":3.0,"spacing":10.0,"margin":15.0,"part_in_part":true,"clearances_from":"stated"}]}]}', 'batch', true, 'planned batch', NULL, '''5'' ''50'' ''57'' ''572'' ''a'' ''an'' ''and'' ''b'' ''ba'' ''bat'' ''batc'' ''batch'' ''c'' ''cu'' ''cut'' ''m'' ''me'' ''met'' ''meta'' ''metal'' ''metalu'' ''metalur'' ''metalurg'' ''metalurgi'' ''metalurgic'' ''metalurgica'' ''p'' ''pl'' ''pla'' ''plan'' ''plann'' ''planne'' ''planned'' ''po'' ''poo'' ''pool'' ''poole'' ''pooled'' ''r'' ''ri'' ''rin'' ''ring'' ''s'' ''su'' ''sul''', false, false, 'waiting', NULL, 0, 0, 0, 0, '2027-01-02 13:22:23.045456+00', DEFAULT, 'plasma', NULL, 0, NULL, NULL, 0);
INSERT INTO public.orders VALUES ('01a2d690-d048-7398-aee6-8c849f78bfa3', 2, '{"reference":"started","priority":0,"quote":false,"customer":"Sul","items":[{"id":"pad-1900","quantity":1,"thickness":16.0,"material":"A36","width":1900.0,"height":900.0,"rotations":[0.0,90.0,180.0,270.0],"mirror":false}],"plates":[],"cutting":{"by_thickness":[],"part_in_part":true,"common_line":true},"leftovers":{"use":true,"min_width":200.0,"min_height":200.0},"solver":{"algorithm":"bottom-left","elite_fraction":0.2,"mutant_fraction":0.1,"rho":0.5},"machine":{"id":"oxy","format":"linuxcnc","min_thickness":0.0,"out_of_service":false,"rapid_speed":10000.0,"marker":true,"mark_names":true,"hourly_rate":300.0,"lead":"arc","starts":"edge","by_thickness":[{"up_to":25.0,"kerf":2.5,"gap":7.0,"margin":15.0,"speed":900.0,"pierce_s":1.0,"pierce_clearance":9.0,"least_hole":20.0,"slow_hole":0.0}]},"rules":[{"thickness":16.0,"material":"A36","use_leftovers":true,"plates":[{"thickness":16.0,"kerf":2.5,"spacing":9.5,"margin":15.0,"part_in_part":true,"common_line":true,"clearances_from":"stated"}]}]}', 'direct', true, 'started', 'Sul', '''1'' ''19'' ''190'' ''1900'' ''3'' ''36'' ''a'' ''p'' ''pa'' ''pad'' ''s'' ''st'' ''sta'' ''star'' ''start'' ''starte'' ''started'' ''su'' ''sul''', false, false, 'planned', NULL, 1, 1, 0, 0, '2027-01-02 13:22:24.457411+00', DEFAULT, 'oxy', NULL, 0, NULL, NULL, 0);
INSERT INTO public.orders VALUES ('01a2d690-cbf8-741c-b9f1-899093f87527', 2, '{"reference":"own kerf","priority":0,"quote":false,"items":[{"id":"ring","quantity":3,"thickness":20.0,"material":"A572-50","diameter":300.0,"holes":[[[-60.0,0.0,-1.0],[60.0,0.0,-1.0]],[[96.0,0.0,-1.0],[104.0,0.0,-1.0]]],"rotations":[0.0,90.0,180.0,270.0],"mirror":false}],"plates":[],"cutting":{"kerf":2.0,"by_thickness":[],"part_in_part":true},"leftovers":{"use":true,"min_width":200.0,"min_height":200.0},"solver":{"algorithm":"bottom-left","elite_fraction":0.2,"mutant_fraction":0.1,"rho":0.5},"machine":{"id":"plasma","format":"linuxcnc","min_thickness":0.0,"out_of_service":false,"rapid_speed":10000.0,"marker":false,"mark_names":false,"hourly_rate":300.0,"lead":"arc","by_thickness":[{"up_to":25.0,"kerf":3.0,"gap":7.0,"margin":15.0,"speed":900.0,"pierce_s":1.0,"pierce_clearance":9.0,"least_hole":20.0,"slow_hole":0.0}]},"rules":[{"thickness":20.0,"material":"A572-50","use_leftovers":true,"plates":[{"thickness":20.0,"kerf":3.0,"spacing":10.0,"margin":15.0,"part_in_part":true,"clearances_from":"stated"},{"thickness":20.6,"kerf":3.0,"spacing":10.0,"margin":15.0,"part_in_part":true,"clearances_from":"stated"}]}]}', 'direct', true, 'own kerf', NULL, '''5'' ''50'' ''57'' ''572'' ''a'' ''k'' ''ke'' ''ker'' ''kerf'' ''o'' ''ow'' ''own'' ''r'' ''ri'' ''rin'' ''ring''', false, false, 'planned', NULL, 3, 3, 0, 0, '2027-01-02 13:22:23.353056+00', DEFAULT, 'plasma', NULL, 0, NULL, NULL, 0);
INSERT INTO public.orders VALUES ('01a2d690-cd44-72cd-968f-0ec7557be597', 2, '{"reference":"waits for its machine","priority":0,"quote":false,"pool":true,"customer":"Metalúrgica Sul","due":"2026-03-02","items":[{"id":"ring","quantity":2,"thickness":20.0,"material":"A572-50","diameter":300.0,"holes":[[[-60.0,0.0,-1.0],[60.0,0.0,-1.0]],[[96.0,0.0,-1.0],[104.0,0.0,-1.0]]],"rotations":[0.0,90.0,180.0,270.0],"mirror":false}],"plates":[],"cutting":{"by_thickness":[],"part_in_part":true},"leftovers":{"use":true,"min_width":200.0,"min_height":200.0},"solver":{"algorithm":"auto","elite_fraction":0.2,"mutant_fraction":0.1,"rho":0.5},"machine":{"id":"plasma","format":"linuxcnc","min_thickness":0.0,"out_of_service":false,"rapid_speed":10000.0,"marker":false,"mark_names":false,"hourly_rate":300.0,"lead":"arc","by_thickness":[{"up_to":25.0,"kerf":3.0,"gap":7.0,"margin":15.0,"speed":900.0,"pierce_s":1.0,"pierce_clearance":9.0,"least_hole":20.0,"slow_hole":0.0}]}}', 'pool', true, 'waits for its machine', 'Metalúrgica Sul', '''5'' ''50'' ''57'' ''572'' ''a'' ''f'' ''fo'' ''for'' ''i'' ''it'' ''its'' ''m'' ''ma'' ''mac'' ''mach'' ''machi'' ''machin'' ''machine'' ''me'' ''met'' ''meta'' ''metal'' ''metalu'' ''metalur'' ''metalurg'' ''metalurgi'' ''metalurgic'' ''metalurgica'' ''r'' ''ri'' ''rin'' ''ring'' ''s'' ''su'' ''sul'' ''w'' ''wa'' ''wai'' ''wait'' ''waits''', false, false, 'waiting', '2026-03-02', 2, 0, 0, 0, '2027-01-02 13:22:23.686396+00', DEFAULT, 'plasma', '\x726be06610fb3222991d9f0c1894f9bdf8df78cfda1ce7e8a95e7fde7c51be51', 0, NULL, NULL, 0);
INSERT INTO public.orders VALUES ('01a2d690-cd53-751a-ba16-ace2c5a853ac', 2, '{"reference":"waits with nothing stated","priority":0,"quote":false,"pool":true,"customer":"Metalúrgica Sul","due":"2026-03-02","items":[{"id":"ring","quantity":2,"thickness":20.0,"material":"A572-50","diameter":300.0,"holes":[[[-60.0,0.0,-1.0],[60.0,0.0,-1.0]],[[96.0,0.0,-1.0],[104.0,0.0,-1.0]]],"rotations":[0.0,90.0,180.0,270.0],"mirror":false}],"plates":[],"cutting":{"by_thickness":[],"part_in_part":true},"leftovers":{"use":true,"min_width":200.0,"min_height":200.0},"solver":{"algorithm":"auto","elite_fraction":0.2,"mutant_fraction":0.1,"rho":0.5}}', 'pool', true, 'waits with nothing stated', 'Metalúrgica Sul', '''5'' ''50'' ''57'' ''572'' ''a'' ''m'' ''me'' ''met'' ''meta'' ''metal'' ''metalu'' ''metalur'' ''metalurg'' ''metalurgi'' ''metalurgic'' ''metalurgica'' ''n'' ''no'' ''not'' ''noth'' ''nothi'' ''nothin'' ''nothing'' ''r'' ''ri'' ''rin'' ''ring'' ''s'' ''st'' ''sta'' ''stat'' ''state'' ''stated'' ''su'' ''sul'' ''w'' ''wa'' ''wai'' ''wait'' ''waits'' ''wi'' ''wit'' ''with''', false, false, 'waiting', '2026-03-02', 2, 0, 0, 0, '2027-01-02 13:22:23.702105+00', DEFAULT, NULL, '\x778b7d2091bcb45ae790e501e9cd203179d6c614f9e91dd27a30881a7e656581', 0, NULL, NULL, 0);
INSERT INTO public.orders VALUES ('01a2d690-cd81-72a5-b848-43cd0a1c3866', 2, '{"reference":"topped up","priority":0,"quote":false,"customer":"Sul","items":[{"id":"pad-400","quantity":4,"thickness":16.0,"material":"A36","width":400.0,"height":300.0,"rotations":[0.0,90.0,180.0,270.0],"mirror":false}],"plates":[],"cutting":{"by_thickness":[],"part_in_part":true,"common_line":true},"leftovers":{"use":true,"min_width":200.0,"min_height":200.0},"solver":{"algorithm":"bottom-left","elite_fraction":0.2,"mutant_fraction":0.1,"rho":0.5},"machine":{"id":"oxy","format":"linuxcnc","min_thickness":0.0,"out_of_service":false,"rapid_speed":10000.0,"marker":true,"mark_names":true,"hourly_rate":300.0,"lead":"arc","starts":"edge","by_thickness":[{"up_to":25.0,"kerf":2.5,"gap":7.0,"margin":15.0,"speed":900.0,"pierce_s":1.0,"pierce_clearance":9.0,"least_hole":20.0,"slow_hole":0.0}]},"rules":[{"thickness":16.0,"material":"A36","use_leftovers":true,"plates":[{"thickness":16.0,"kerf":2.5,"spacing":9.5,"margin":15.0,"part_in_part":true,"common_line":true,"clearances_from":"stated"}]}]}', 'direct', true, 'topped up', 'Sul', '''3'' ''36'' ''4'' ''40'' ''400'' ''a'' ''p'' ''pa'' ''pad'' ''s'' ''su'' ''sul'' ''t'' ''to'' ''top'' ''topp'' ''toppe'' ''topped'' ''u'' ''up''', false, false, 'cut', NULL, 4, 0, 4, 0, '2027-01-02 13:22:23.746045+00', DEFAULT, 'oxy', NULL, 0, NULL, NULL, 0);
INSERT INTO public.orders VALUES ('01a2d690-d0e0-772f-8f19-d34d4a953059', 2, '{"reference":"running","priority":0,"quote":false,"items":[{"id":"pad-1980","quantity":1,"thickness":10.0,"material":"A36","width":1980.0,"height":980.0,"rotations":[0.0,90.0,180.0,270.0],"mirror":false},{"id":"gusset-0","quantity":2,"thickness":12.5,"material":"Aço S355","outline":[[0.0,0.0],[310.0,20.0],[90.0,260.0]],"rotations":[0.0,90.0,180.0,270.0],"mirror":false},{"id":"gusset-1","quantity":2,"thickness":12.5,"material":"Aço S355","outline":[[0.0,0.0],[347.0,20.0],[101.0,260.0]],"rotations":[0.0,90.0,180.0,270.0],"mirror":false},{"id":"gusset-2","quantity":2,"thickness":12.5,"material":"Aço S355","outline":[[0.0,0.0],[384.0,20.0],[112.0,260.0]],"rotations":[0.0,90.0,180.0,270.0],"mirror":false},{"id":"gusset-3","quantity":2,"thickness":12.5,"material":"Aço S355","outline":[[0.0,0.0],[421.0,20.0],[123.0,260.0]],"rotations":[0.0,90.0,180.0,270.0],"mirror":false}],"plates":[{"id":"A36-10","thickness":10.0,"material":"A36","width":2000.0,"height":1000.0,"cost":150.0},{"id":"S355-L","thickness":12.5,"material":"Aço S355","outline":[[0.0,0.0],[1200.0,0.0],[1200.0,400.0],[400.0,400.0],[400.0,1000.0],[0.0,1000.0]],"quantity":4,"density":7800.0}],"cutting":{"kerf":2.0,"gap":3.0,"margin":10.0,"by_thickness":[{"thickness":12.5,"kerf":3.0}],"part_in_part":true},"leftovers":{"use":true,"min_width":200.0,"min_height":200.0},"solver":{"algorithm":"auto","time_limit_s":3600.0,"elite_fraction":0.2,"mutant_fraction":0.1,"rho":0.5},"rules":[{"thickness":10.0,"material":"A36","use_leftovers":true,"plates":[{"thickness":10.0,"kerf":2.0,"spacing":5.0,"margin":10.0,"part_in_part":true,"clearances_from":"stated"}]},{"thickness":12.5,"material":"Aço S355","use_leftovers":true,"plates":[{"thickness":12.5,"kerf":3.0,"spacing":6.0,"margin":10.0,"part_in_part":true,"clearances_from":"stated"}]}]}', 'direct', true, 'running', NULL, '''0'' ''1'' ''19'' ''198'' ''1980'' ''2'' ''3'' ''35'' ''355'' ''36'' ''a'' ''ac'' ''aco'' ''g'' ''gu'' ''gus'' ''guss'' ''gusse'' ''gusset'' ''p'' ''pa'' ''pad'' ''r'' ''ru'' ''run'' ''runn'' ''runni'' ''runnin'' ''running'' ''s''', false, false, 'planned', NULL, 9, 9, 0, 0, '2027-01-02 13:22:24.608492+00', DEFAULT, NULL, NULL, 0, NULL, NULL, 0);
INSERT INTO public.orders VALUES ('01a2d690-cf5c-7318-90b1-c55b73ffb6a2', 2, '{"reference":"rush","priority":0,"quote":false,"items":[{"id":"pad-200","quantity":2,"thickness":16.0,"material":"A36","width":200.0,"height":200.0,"rotations":[0.0,90.0,180.0,270.0],"mirror":false,"source":{"order_id":"01a2d690-ce8f-7257-a1c0-52a42f226ba0","reference":"rush","customer":"Sul","item_id":"pad-200"}},{"id":"pad-400","quantity":4,"thickness":16.0,"material":"A36","width":400.0,"height":300.0,"rotations":[0.0,90.0,180.0,270.0],"mirror":false,"source":{"order_id":"01a2d690-cd81-72a5-b848-43cd0a1c3866","reference":"topped up","customer":"Sul","item_id":"pad-400"}}],"plates":[],"cutting":{"by_thickness":[],"part_in_part":true,"common_line":true},"leftovers":{"use":true,"min_width":200.0,"min_height":200.0},"solver":{"algorithm":"bottom-left","elite_fraction":0.2,"mutant_fraction":0.1,"rho":0.5},"machine":{"id":"oxy","format":"linuxcnc","min_thickness":0.0,"out_of_service":false,"rapid_speed":10000.0,"marker":true,"mark_names":true,"hourly_rate":300.0,"lead":"arc","starts":"edge","by_thickness":[{"up_to":25.0,"kerf":2.5,"gap":7.0,"margin":15.0,"speed":900.0,"pierce_s":1.0,"pierce_clearance":9.0,"least_hole":20.0,"slow_hole":0.0}]},"top_up":true,"rules":[{"thickness":16.0,"material":"A36","use_leftovers":true,"plates":[{"thickness":16.0,"kerf":2.5,"spacing":9.5,"margin":15.0,"part_in_part":true,"common_line":true,"clearances_from":"stated"}]}]}', 'batch', true, 'rush', NULL, '''2'' ''20'' ''200'' ''3'' ''36'' ''4'' ''40'' ''400'' ''a'' ''p'' ''pa'' ''pad'' ''r'' ''ru'' ''rus'' ''rush'' ''s'' ''su'' ''sul'' ''t'' ''to'' ''top'' ''topp'' ''toppe'' ''topped'' ''u'' ''up''', false, false, 'waiting', NULL, 0, 0, 0, 0, '2027-01-02 13:22:24.226651+00', DEFAULT, 'oxy', NULL, 0, NULL, NULL, 0);
INSERT INTO public.orders VALUES ('01a2d690-cf9c-732d-adb7-582b71ce2828', 2, '{"reference":"rush","priority":0,"quote":false,"items":[{"id":"pad-400","quantity":4,"thickness":16.0,"material":"A36","width":400.0,"height":300.0,"rotations":[0.0,90.0,180.0,270.0],"mirror":false,"source":{"order_id":"01a2d690-cd81-72a5-b848-43cd0a1c3866","reference":"topped up","customer":"Sul","item_id":"pad-400"}},{"id":"pad-200","quantity":1,"thickness":16.0,"material":"A36","width":200.0,"height":200.0,"rotations":[0.0,90.0,180.0,270.0],"mirror":false,"source":{"order_id":"01a2d690-ce8f-7257-a1c0-52a42f226ba0","reference":"rush","customer":"Sul","item_id":"pad-200"}}],"plates":[],"cutting":{"by_thickness":[],"part_in_part":true,"common_line":true},"leftovers":{"use":true,"min_width":200.0,"min_height":200.0},"solver":{"algorithm":"bottom-left","elite_fraction":0.2,"mutant_fraction":0.1,"rho":0.5},"machine":{"id":"oxy","format":"linuxcnc","min_thickness":0.0,"out_of_service":false,"rapid_speed":10000.0,"marker":true,"mark_names":true,"hourly_rate":300.0,"lead":"arc","starts":"edge","by_thickness":[{"up_to":25.0,"kerf":2.5,"gap":7.0,"margin":15.0,"speed":900.0,"pierce_s":1.0,"pierce_clearance":9.0,"least_hole":20.0,"slow_hole":0.0}]},"rules":[{"thickness":16.0,"material":"A36","use_leftovers":true,"plates":[{"thickness":16.0,"kerf":2.5,"spacing":9.5,"margin":15.0,"part_in_part":true,"common_line":true,"clearances_from":"stated"}]}]}', 'batch', true, 'rush', NULL, '''2'' ''20'' ''200'' ''3'' ''36'' ''4'' ''40'' ''400'' ''a'' ''p'' ''pa'' ''pad'' ''r'' ''ru'' ''rus'' ''rush'' ''s'' ''su'' ''sul'' ''t'' ''to'' ''top'' ''topp'' ''toppe'' ''topped'' ''u'' ''up''', false, false, 'waiting', NULL, 0, 0, 0, 0, '2027-01-02 13:22:24.292027+00', DEFAULT, 'oxy', NULL, 0, NULL, NULL, 0);
INSERT INTO public.orders VALUES ('01a2d690-ce8f-7257-a1c0-52a42f226ba0', 2, '{"reference":"rush","priority":0,"quote":false,"customer":"Sul","items":[{"id":"pad-200","quantity":2,"thickness":16.0,"material":"A36","width":200.0,"height":200.0,"rotations":[0.0,90.0,180.0,270.0],"mirror":false}],"plates":[],"cutting":{"by_thickness":[],"part_in_part":true,"common_line":true},"leftovers":{"use":true,"min_width":200.0,"min_height":200.0},"solver":{"algorithm":"bottom-left","elite_fraction":0.2,"mutant_fraction":0.1,"rho":0.5},"machine":{"id":"oxy","format":"linuxcnc","min_thickness":0.0,"out_of_service":false,"rapid_speed":10000.0,"marker":true,"mark_names":true,"hourly_rate":300.0,"lead":"arc","starts":"edge","by_thickness":[{"up_to":25.0,"kerf":2.5,"gap":7.0,"margin":15.0,"speed":900.0,"pierce_s":1.0,"pierce_clearance":9.0,"least_hole":20.0,"slow_hole":0.0}]},"top_up":true,"rules":[{"thickness":16.0,"material":"A36","use_leftovers":true,"plates":[{"thickness":16.0,"kerf":2.5,"spacing":9.5,"margin":15.0,"part_in_part":true,"common_line":true,"clearances_from":"stated"}]}]}', 'direct', true, 'rush', 'Sul', '''2'' ''20'' ''200'' ''3'' ''36'' ''a'' ''p'' ''pa'' ''pad'' ''r'' ''ru'' ''rus'' ''rush'' ''s'' ''su'' ''sul''', false, false, 'waiting', NULL, 2, 0, 0, 0, '2027-01-02 13:22:24.016623+00', DEFAULT, 'oxy', NULL, 0, NULL, NULL, 0);
INSERT INTO public.orders VALUES ('01a2d690-d293-70d5-bd68-4f1eedab645e', 2, '{"reference":"queued","priority":5,"quote":false,"items":[{"id":"pad-200","quantity":3,"thickness":10.0,"material":"A36","width":200.0,"height":200.0,"rotations":[0.0,90.0,180.0,270.0],"mirror":false}],"plates":[{"id":"A36-10","thickness":10.0,"material":"A36","width":2000.0,"height":1000.0,"cost":150.0}],"cutting":{"kerf":2.0,"gap":3.0,"margin":10.0,"by_thickness":[{"thickness":12.5,"kerf":3.0}],"part_in_part":true},"leftovers":{"use":true,"min_width":200.0,"min_height":200.0},"solver":{"algorithm":"bottom-left","elite_fraction":0.2,"mutant_fraction":0.1,"rho":0.5},"rules":[{"thickness":10.0,"material":"A36","use_leftovers":true,"plates":[{"thickness":10.0,"kerf":2.0,"spacing":5.0,"margin":10.0,"part_in_part":true,"clearances_from":"stated"}]}]}', 'direct', true, 'queued', NULL, '''2'' ''20'' ''200'' ''3'' ''36'' ''a'' ''p'' ''pa'' ''pad'' ''q'' ''qu'' ''que'' ''queu'' ''queue'' ''queued''', false, false, 'planned', NULL, 3, 3, 0, 0, '2027-01-02 13:22:25.043883+00', DEFAULT, NULL, NULL, 5, NULL, NULL, 0);
INSERT INTO public.orders VALUES ('01a2d690-d2a8-740f-a7f8-a5d1d32a96be', 2, '{"reference":"cancelled","priority":0,"quote":false,"items":[{"id":"pad-50","quantity":1,"thickness":10.0,"material":"A36","width":50.0,"height":50.0,"rotations":[0.0,90.0,180.0,270.0],"mirror":false}],"plates":[{"id":"A36-10","thickness":10.0,"material":"A36","width":2000.0,"height":1000.0,"cost":150.0}],"cutting":{"kerf":2.0,"gap":3.0,"margin":10.0,"by_thickness":[{"thickness":12.5,"kerf":3.0}],"part_in_part":true},"leftovers":{"use":true,"min_width":200.0,"min_height":200.0},"solver":{"algorithm":"bottom-left","elite_fraction":0.2,"mutant_fraction":0.1,"rho":0.5},"rules":[{"thickness":10.0,"material":"A36","use_leftovers":true,"plates":[{"thickness":10.0,"kerf":2.0,"spacing":5.0,"margin":10.0,"part_in_part":true,"clearances_from":"stated"}]}]}', 'direct', true, 'cancelled', NULL, '''3'' ''36'' ''5'' ''50'' ''a'' ''c'' ''ca'' ''can'' ''canc'' ''cance'' ''cancel'' ''cancell'' ''cancelle'' ''cancelled'' ''p'' ''pa'' ''pad''', false, false, 'waiting', NULL, 1, 0, 0, 0, '2027-01-02 13:22:25.064594+00', DEFAULT, NULL, NULL, 0, NULL, NULL, 0);
INSERT INTO public.origins VALUES ('01a2d690-c5a1-7162-95aa-2fa5003547e2', '01a2d690-c5a1-7162-95aa-2fa5003547e2', 'H-88213', NULL, 0.9554140127388535, NULL, NULL);
INSERT INTO public.origins VALUES ('01a2d690-c5f5-7034-b8cc-a2d5376312a8', '01a2d690-c5f5-7034-b8cc-a2d5376312a8', 'H-88213', NULL, NULL, NULL, NULL);
INSERT INTO public.origins VALUES ('01a2d690-c92b-75e7-873f-246cbc531c6a', '01a2d690-c92b-75e7-873f-246cbc531c6a', 'H-1', NULL, NULL, NULL, NULL);
INSERT INTO public.origins VALUES ('01a2d690-c946-70b4-8d58-a8f99d7e2113', '01a2d690-c946-70b4-8d58-a8f99d7e2113', 'H-1', NULL, NULL, NULL, NULL);
INSERT INTO public.origins VALUES ('01a2d690-c98c-7195-88a8-48fdce556d53', '01a2d690-c98c-7195-88a8-48fdce556d53', 'H-20', 'C-501', 6.2, 1, '01a2d690-c98c-7195-88a8-48fc5576963b');
INSERT INTO public.origins VALUES ('01a2d690-c98c-7195-88a8-48fe2f264db6', '01a2d690-c98c-7195-88a8-48fe2f264db6', 'H-20', 'C-501', 6.2, 1, '01a2d690-c98c-7195-88a8-48fc5576963b');
INSERT INTO public.origins VALUES ('01a2d690-c98c-7195-88a8-48ff2d4c1269', '01a2d690-c98c-7195-88a8-48ff2d4c1269', 'H-20', 'C-501', 6.2, 1, '01a2d690-c98c-7195-88a8-48fc5576963b');
INSERT INTO public.origins VALUES ('01a2d690-c98c-7195-88a8-49008ce48ca1', '01a2d690-c98c-7195-88a8-49008ce48ca1', 'H-20', 'C-501', 6.2, 1, '01a2d690-c98c-7195-88a8-48fc5576963b');
INSERT INTO public.origins VALUES ('01a2d690-c98c-7195-88a8-49013f2f12d1', '01a2d690-c98c-7195-88a8-49013f2f12d1', 'H-20', 'C-501', 6.2, 1, '01a2d690-c98c-7195-88a8-48fc5576963b');
INSERT INTO public.origins VALUES ('01a2d690-c98c-7195-88a8-49025718a5bc', '01a2d690-c98c-7195-88a8-49025718a5bc', 'H-20', 'C-501', 6.2, 1, '01a2d690-c98c-7195-88a8-48fc5576963b');
INSERT INTO public.origins VALUES ('01a2d690-cd6a-70c3-b016-93d656988f48', '01a2d690-cd6a-70c3-b016-93d656988f48', 'H-16', NULL, 6, NULL, '01a2d690-cd6a-70c3-b016-93d5ddb90a8f');
INSERT INTO public.origins VALUES ('01a2d690-cd6a-70c3-b016-93d765906368', '01a2d690-cd6a-70c3-b016-93d765906368', 'H-16', NULL, 6, NULL, '01a2d690-cd6a-70c3-b016-93d5ddb90a8f');
INSERT INTO public.plan_groups VALUES ('01a2d690-c4de-7245-937a-a60290346208', 0, 10, 'A36', 'a36', 1, 0.8780487804878049, '{"kerf": 2.0, "margin": 10.0, "spacing": 5.0, "part_in_part": true, "clearances_from": "stated"}', NULL, NULL);
INSERT INTO public.plan_groups VALUES ('01a2d690-c4de-7245-937a-a60290346208', 1, 12.5, 'Aço S355', 'aço s355', 1, 0.610216416914746, '{"kerf": 3.0, "margin": 10.0, "spacing": 6.0, "part_in_part": true, "clearances_from": "stated"}', NULL, NULL);
INSERT INTO public.plan_groups VALUES ('01a2d690-c662-77c0-8a62-d04b0a4ae336', 0, 10, 'A36', 'a36', 2, 0.8588469184890656, '{"kerf": 2.0, "margin": 10.0, "spacing": 5.0, "part_in_part": true, "clearances_from": "stated"}', NULL, NULL);
INSERT INTO public.plan_groups VALUES ('01a2d690-c734-7792-9603-c7cd17dd0582', 0, 10, 'A36', 'a36', 1, 0.9070294784580499, '{"kerf": 2.0, "margin": 10.0, "spacing": 5.0, "part_in_part": true, "clearances_from": "stated"}', NULL, NULL);
INSERT INTO public.plan_groups VALUES ('01a2d690-c7e8-72ed-97eb-f1097904aaaf', 0, 10, 'A36', 'a36', 1, 0.9216589861751152, '{"kerf": 2.0, "margin": 10.0, "spacing": 5.0, "part_in_part": true, "clearances_from": "stated"}', NULL, NULL);
INSERT INTO public.plan_groups VALUES ('01a2d690-c87c-7760-98c7-9394e10a3a63', 0, 10, 'A36', 'a36', 1, 0.8899964400142399, '{"kerf": 2.0, "margin": 10.0, "spacing": 5.0, "part_in_part": true, "clearances_from": "stated"}', NULL, NULL);
INSERT INTO public.plan_groups VALUES ('01a2d690-ca32-70bb-9887-37a9a01e1898', 0, 20, 'A572-50', 'a572-50', 1, 0.530443001339172, '{"kerf": 3.0, "margin": 15.0, "spacing": 10.0, "part_in_part": true, "clearances_from": "stated"}', 0.0050000010000000004, 25.005000001);
INSERT INTO public.plan_groups VALUES ('01a2d690-cafa-742d-ab7b-b07f6e05c3ea', 0, 20, 'A572-50', 'a572-50', 1, 0.561664716406056, '{"kerf": 3.0, "margin": 15.0, "spacing": 10.0, "part_in_part": true, "clearances_from": "stated"}', 0.0050000010000000004, 25.005000001);
INSERT INTO public.plan_groups VALUES ('01a2d690-cc64-75a2-a90c-6095c780459e', 0, 20, 'A572-50', 'a572-50', 1, 0.5476230984959046, '{"kerf": 3.0, "margin": 15.0, "spacing": 10.0, "part_in_part": true, "clearances_from": "stated"}', 0.0050000010000000004, 25.005000001);
INSERT INTO public.plan_groups VALUES ('01a2d690-cce3-771b-ac1a-dbbc39f7c75c', 0, 20, 'A572-50', 'a572-50', 1, 0.5476230984959046, '{"kerf": 3.0, "margin": 15.0, "spacing": 10.0, "part_in_part": true, "clearances_from": "stated"}', 0.0050000010000000004, 25.005000001);
INSERT INTO public.plan_groups VALUES ('01a2d690-ce2c-71a7-8f8f-5496ce510b2d', 0, 16, 'A36', 'a36', 1, 0.8646915370567612, '{"kerf": 2.5, "margin": 15.0, "spacing": 9.5, "common_line": true, "part_in_part": true, "clearances_from": "stated"}', 0.0050000010000000004, 25.005000001);
INSERT INTO public.plan_groups VALUES ('01a2d690-cf5b-75ce-9299-58fb22524b24', 0, 16, 'A36', 'a36', 1, 0.8721536767529268, '{"kerf": 2.5, "margin": 15.0, "spacing": 9.5, "common_line": true, "part_in_part": true, "clearances_from": "stated"}', 0.0050000010000000004, 25.005000001);
INSERT INTO public.plan_groups VALUES ('01a2d690-cf9b-766e-a4bc-1c3045495096', 0, 16, 'A36', 'a36', 1, 0.8098569855562892, '{"kerf": 2.5, "margin": 15.0, "spacing": 9.5, "common_line": true, "part_in_part": true, "clearances_from": "stated"}', 0.0050000010000000004, 25.005000001);
INSERT INTO public.plan_groups VALUES ('01a2d690-d088-71a7-b6dd-9c38246214e5', 0, 16, 'A36', 'a36', 1, 0.855, '{"kerf": 2.5, "margin": 15.0, "spacing": 9.5, "common_line": true, "part_in_part": true, "clearances_from": "stated"}', 0.0050000010000000004, 25.005000001);
INSERT INTO public.plans VALUES ('01a2d690-c4de-7245-937a-a60290346208', '01a2d690-c452-7361-93cf-bb09bc299eb5', '01a2d690-c452-7361-93cf-bb0830313741', 'cut', 'cut', true, 2, 0.82237110985322, 2, '{"id":"01a2d690-c4de-7245-937a-a60290346208","job_id":"01a2d690-c452-7361-93cf-bb09bc299eb5","reference":"cut","quote":false,"metadata":{"erp": {"line": 7, "rush": true}},"complete":true,"plates_used":2,"utilization":0.82237110985322,"figures":{"parts":4,"plate_area":2720000.0,"parts_area":851318.5729200534,"leftovers_area":1684800.0,"plate_kg":227.2,"parts_kg":69.32356085970521,"leftovers_kg":141.848,"scrap_kg":16.02843914029478,"cut_length":7587.610416728243,"crop_length":1884.0,"pierces":6,"cost":150.0},"groups":[{"thickness":10.0,"material":"A36","kerf":2.0,"spacing":5.0,"margin":10.0,"part_in_part":true,"clearances_from":"stated","plates_used":1,"lower_bound":1,"min_used_width":815.0,"utilization":0.8780487804878049,"figures":{"parts":2,"plate_area":2000000.0,"parts_area":720000.0,"leftovers_area":1180000.0,"plate_kg":157.0,"parts_kg":56.52,"leftovers_kg":92.63,"scrap_kg":7.849999999999994,"cut_length":5200.0,"crop_length":1000.0,"pierces":2,"cost":150.0},"items":[{"item_id":"pad-400","quantity":2,"parts_kg":56.52,"steel_kg":64.37,"share":1.0,"cut_length":5200.0,"pierces":2,"to_drill":0,"steel_cost":61.50000000000001}],"solver":{"algorithm":"bottom-left","seed":3040123973,"threads":1,"seconds":0.03606024},"layouts":[],"unplaced":[],"coverage":0.36,"new_kg":157.0,"table_loads":1,"steel_cost":61.50000000000001},{"thickness":12.5,"material":"Aço S355","kerf":3.0,"spacing":6.0,"margin":10.0,"part_in_part":true,"clearances_from":"stated","plates_used":1,"lower_bound":1,"min_used_width":310.0,"utilization":0.610216416914746,"figures":{"parts":2,"plate_area":720000.0,"parts_area":131318.57292005335,"leftovers_area":504800.0,"plate_kg":70.2,"parts_kg":12.803560859705202,"leftovers_kg":49.218,"scrap_kg":8.178439140294799,"cut_length":2387.610416728243,"crop_length":884.0,"pierces":4},"items":[{"item_id":"flange","quantity":2,"parts_kg":12.803560859705202,"steel_kg":20.982,"share":1.0,"cut_length":2387.610416728243,"pierces":4,"to_drill":0,"metadata":{"drawing": "F-7"}}],"solver":{"algorithm":"bottom-left","seed":3751393236,"threads":1,"seconds":0.021108734},"layouts":[],"unplaced":[],"coverage":0.18238690683340744,"new_kg":70.2,"table_loads":1,"steel_cost":null}],"unplaced":[],"warnings":[],"coverage":0.312984769455902,"new_kg":227.2,"table_loads":2,"steel_cost":null}', '2027-01-02 13:22:21.541052+00');
INSERT INTO public.plans VALUES ('01a2d690-c662-77c0-8a62-d04b0a4ae336', '01a2d690-c627-777c-9805-ba89ebfb574f', '01a2d690-c627-777c-9805-ba885a184f1b', 'partly_cut', 'partly cut', true, 2, 0.8588469184890656, 2, '{"id":"01a2d690-c662-77c0-8a62-d04b0a4ae336","job_id":"01a2d690-c627-777c-9805-ba89ebfb574f","reference":"partly cut","quote":false,"complete":true,"plates_used":2,"utilization":0.8588469184890656,"figures":{"parts":2,"plate_area":3180000.0,"parts_area":2160000.0,"leftovers_area":665000.0,"plate_kg":249.63,"parts_kg":169.56,"leftovers_kg":52.2025,"scrap_kg":27.867499999999993,"cut_length":8400.0,"crop_length":1000.0,"pierces":2,"cost":150.0},"groups":[{"thickness":10.0,"material":"A36","kerf":2.0,"spacing":5.0,"margin":10.0,"part_in_part":true,"clearances_from":"stated","plates_used":2,"lower_bound":2,"min_used_width":510.0,"utilization":0.8588469184890656,"figures":{"parts":2,"plate_area":3180000.0,"parts_area":2160000.0,"leftovers_area":665000.0,"plate_kg":249.63,"parts_kg":169.56,"leftovers_kg":52.2025,"scrap_kg":27.867499999999993,"cut_length":8400.0,"crop_length":1000.0,"pierces":2,"cost":150.0},"items":[{"item_id":"pad-500","quantity":1,"parts_kg":35.325,"steel_kg":40.427499999999995,"share":0.20477137176938368,"cut_length":2800.0,"pierces":1,"to_drill":0,"steel_cost":38.62499999999999},{"item_id":"pad-1900","quantity":1,"parts_kg":134.235,"steel_kg":157.0,"share":0.7952286282306162,"cut_length":5600.0,"pierces":1,"to_drill":0,"steel_cost":150.0}],"solver":{"algorithm":"bottom-left","seed":3535547993,"threads":1,"seconds":0.019260607},"layouts":[],"unplaced":[],"coverage":0.6792452830188679,"new_kg":157.0,"table_loads":2,"steel_cost":188.625}],"unplaced":[],"warnings":[],"coverage":0.6792452830188679,"new_kg":157.0,"table_loads":2,"steel_cost":188.625}', '2027-01-02 13:22:21.938289+00');
INSERT INTO public.plans VALUES ('01a2d690-c734-7792-9603-c7cd17dd0582', '01a2d690-c6f2-7554-a7a2-408fb92a4c40', '01a2d690-c6f2-7554-a7a2-408e97ca5ec5', 'discarded', 'discarded', true, 1, 0.9070294784580499, 2, '{"id":"01a2d690-c734-7792-9603-c7cd17dd0582","job_id":"01a2d690-c6f2-7554-a7a2-408fb92a4c40","reference":"discarded","quote":false,"complete":true,"plates_used":1,"utilization":0.9070294784580499,"figures":{"parts":1,"plate_area":665000.0,"parts_area":90000.0,"leftovers_area":565775.0,"plate_kg":52.2025,"parts_kg":7.065,"leftovers_kg":44.4133375,"scrap_kg":0.7241625000000056,"cut_length":1200.0,"crop_length":630.0,"pierces":1},"groups":[{"thickness":10.0,"material":"A36","kerf":2.0,"spacing":5.0,"margin":10.0,"part_in_part":true,"clearances_from":"stated","plates_used":1,"lower_bound":1,"min_used_width":310.0,"utilization":0.9070294784580499,"figures":{"parts":1,"plate_area":665000.0,"parts_area":90000.0,"leftovers_area":565775.0,"plate_kg":52.2025,"parts_kg":7.065,"leftovers_kg":44.4133375,"scrap_kg":0.7241625000000056,"cut_length":1200.0,"crop_length":630.0,"pierces":1},"items":[{"item_id":"pad-300","quantity":1,"parts_kg":7.065,"steel_kg":7.789162500000003,"share":1.0,"cut_length":1200.0,"pierces":1,"to_drill":0,"steel_cost":7.441875000000003}],"solver":{"algorithm":"bottom-left","seed":1842868229,"threads":1,"seconds":0.012484406},"layouts":[],"unplaced":[],"coverage":0.13533834586466165,"new_kg":0.0,"table_loads":1,"steel_cost":7.441875000000003}],"unplaced":[],"warnings":[],"coverage":0.13533834586466165,"new_kg":0.0,"table_loads":1,"steel_cost":7.441875000000003}', '2027-01-02 13:22:22.138733+00');
INSERT INTO public.plans VALUES ('01a2d690-c7e8-72ed-97eb-f1097904aaaf', '01a2d690-c7b7-7274-90de-14ce99d91ca7', '01a2d690-c7b7-7274-90de-14cd19dc14eb', 'quote', 'quote', true, 1, 0.9216589861751152, 2, '{"id":"01a2d690-c7e8-72ed-97eb-f1097904aaaf","job_id":"01a2d690-c7b7-7274-90de-14ce99d91ca7","reference":"quote","quote":true,"complete":true,"plates_used":1,"utilization":0.9216589861751152,"figures":{"parts":2,"plate_area":665000.0,"parts_area":180000.0,"leftovers_area":469700.0,"plate_kg":52.2025,"parts_kg":14.13,"leftovers_kg":36.87145,"scrap_kg":1.201049999999995,"cut_length":2400.0,"crop_length":935.0,"pierces":2},"groups":[{"thickness":10.0,"material":"A36","kerf":2.0,"spacing":5.0,"margin":10.0,"part_in_part":true,"clearances_from":"stated","plates_used":1,"lower_bound":1,"min_used_width":310.0,"utilization":0.9216589861751152,"figures":{"parts":2,"plate_area":665000.0,"parts_area":180000.0,"leftovers_area":469700.0,"plate_kg":52.2025,"parts_kg":14.13,"leftovers_kg":36.87145,"scrap_kg":1.201049999999995,"cut_length":2400.0,"crop_length":935.0,"pierces":2},"items":[{"item_id":"pad-300","quantity":2,"parts_kg":14.13,"steel_kg":15.331049999999998,"share":1.0,"cut_length":2400.0,"pierces":2,"to_drill":0,"steel_cost":14.647499999999997}],"solver":{"algorithm":"bottom-left","seed":288280086,"threads":1,"seconds":0.016154542},"layouts":[],"unplaced":[],"coverage":0.2706766917293233,"new_kg":0.0,"table_loads":1,"steel_cost":14.647499999999997}],"unplaced":[],"warnings":[],"coverage":0.2706766917293233,"new_kg":0.0,"table_loads":1,"steel_cost":14.647499999999997}', '2027-01-02 13:22:22.318172+00');
INSERT INTO public.plans VALUES ('01a2d690-c87c-7760-98c7-9394e10a3a63', '01a2d690-c839-75b7-bf8d-9b0647d1cf23', '01a2d690-c839-75b7-bf8d-9b0542b05378', 'planned', 'planned', false, 1, 0.8899964400142399, 2, '{"id":"01a2d690-c87c-7760-98c7-9394e10a3a63","job_id":"01a2d690-c839-75b7-bf8d-9b0647d1cf23","reference":"planned","quote":false,"complete":false,"plates_used":1,"utilization":0.8899964400142399,"figures":{"parts":1,"plate_area":665000.0,"parts_area":62500.0,"leftovers_area":594775.0,"plate_kg":52.2025,"parts_kg":4.90625,"leftovers_kg":46.6898375,"scrap_kg":0.6064124999999976,"cut_length":1000.0,"crop_length":530.0,"pierces":1},"groups":[{"thickness":10.0,"material":"A36","kerf":2.0,"spacing":5.0,"margin":10.0,"part_in_part":true,"clearances_from":"stated","plates_used":1,"lower_bound":1,"min_used_width":260.0,"utilization":0.8899964400142399,"figures":{"parts":1,"plate_area":665000.0,"parts_area":62500.0,"leftovers_area":594775.0,"plate_kg":52.2025,"parts_kg":4.90625,"leftovers_kg":46.6898375,"scrap_kg":0.6064124999999976,"cut_length":1000.0,"crop_length":530.0,"pierces":1},"items":[{"item_id":"pad-250","quantity":1,"parts_kg":4.90625,"steel_kg":5.512662499999998,"share":1.0,"cut_length":1000.0,"pierces":1,"to_drill":0,"steel_cost":5.266874999999998}],"solver":{"algorithm":"bottom-left","seed":2128380163,"threads":1,"seconds":0.027751662},"layouts":[],"unplaced":[{"item_id":"pad-9000","quantity":1,"reason":"too_large"}],"coverage":0.09398496240601503,"new_kg":0.0,"table_loads":1,"steel_cost":5.266874999999998}],"unplaced":[{"item_id":"pad-9000","quantity":1,"reason":"too_large"}],"warnings":[],"coverage":0.09398496240601503,"new_kg":0.0,"table_loads":1,"steel_cost":5.266874999999998}', '2027-01-02 13:22:22.472573+00');
INSERT INTO public.plans VALUES ('01a2d690-ca32-70bb-9887-37a9a01e1898', '01a2d690-c9eb-7068-a6c0-4006af83d574', '01a2d690-c9eb-7068-a6c0-40050e035501', 'cut', 'cut batch', true, 1, 0.530443001339172, 2, '{"id":"01a2d690-ca32-70bb-9887-37a9a01e1898","job_id":"01a2d690-c9eb-7068-a6c0-4006af83d574","reference":"cut batch","quote":false,"complete":true,"plates_used":1,"utilization":0.530443001339172,"figures":{"parts":6,"plate_area":2000000.0,"parts_area":355955.014022338,"leftovers_area":1328947.6661513424,"plate_kg":314.0,"parts_kg":55.884937201507064,"leftovers_kg":208.64478358576076,"scrap_kg":49.47027921273218,"cut_length":7916.81348704628,"crop_length":1228.0824683723595,"pierces":13},"groups":[{"thickness":20.0,"material":"A572-50","machine":"plasma","kerf":3.0,"spacing":10.0,"margin":15.0,"part_in_part":true,"clearances_from":"stated","plates_used":1,"lower_bound":1,"min_used_width":815.008,"utilization":0.530443001339172,"figures":{"parts":6,"plate_area":2000000.0,"parts_area":355955.014022338,"leftovers_area":1328947.6661513424,"plate_kg":314.0,"parts_kg":55.884937201507064,"leftovers_kg":208.64478358576076,"scrap_kg":49.47027921273218,"cut_length":7916.81348704628,"crop_length":1228.0824683723595,"pierces":13},"items":[{"item_id":"pooled and cut/ring","quantity":4,"parts_kg":37.256624801004705,"steel_kg":70.23681094282617,"share":0.6666666666666667,"cut_length":5277.875658030853,"pierces":8,"to_drill":1,"source":{"order_id":"01a2d690-c9a2-77d2-8f39-98379f20b3da","reference":"pooled and cut","customer":"Metalúrgica Sul","item_id":"ring"},"cutting_s":430.5848763746644,"cutting_cost":35.882073031222035},{"item_id":"pooled beside it/ring","quantity":2,"parts_kg":18.628312400502352,"steel_kg":35.118405471413084,"share":0.33333333333333337,"cut_length":2638.9378290154264,"pierces":4,"to_drill":1,"source":{"order_id":"01a2d690-c9b3-747a-8a29-1f9e4b5963e8","reference":"pooled beside it","customer":"Metalúrgica Sul","item_id":"ring"},"cutting_s":215.29243818733224,"cutting_cost":17.941036515611017}],"solver":{"algorithm":"bottom-left","seed":57537483,"threads":1,"seconds":0.029616683},"layouts":[],"unplaced":[],"coverage":0.177977507011169,"new_kg":314.0,"table_loads":1,"steel_cost":null,"cutting_s":645.8773145619966,"cutting_cost":53.82310954683305}],"unplaced":[],"warnings":[{"pointer":"/items/0","code":"small_hole","detail":{"english":"item \"pooled and cut/ring\" has a hole of 8.0 mm, and the machine cuts none under 20.0 mm; such holes are left for the drill","content":{"id":"small_hole_left","values":[["id",{"text":"pooled and cut/ring"}],["diameter",{"figures":"8.0"}],["least",{"figures":"20.0"}]]}}},{"pointer":"/items/0","code":"not_marked","detail":{"english":"item \"pooled and cut/ring\" has holes to drill, and the machine has no marker; mark them by hand from the drawing","content":{"id":"drill_holes_without_marker","values":[["id",{"text":"pooled and cut/ring"}]]}}},{"pointer":"/items/1","code":"small_hole","detail":{"english":"item \"pooled beside it/ring\" has a hole of 8.0 mm, and the machine cuts none under 20.0 mm; such holes are left for the drill","content":{"id":"small_hole_left","values":[["id",{"text":"pooled beside it/ring"}],["diameter",{"figures":"8.0"}],["least",{"figures":"20.0"}]]}}},{"pointer":"/items/1","code":"not_marked","detail":{"english":"item \"pooled beside it/ring\" has holes to drill, and the machine has no marker; mark them by hand from the drawing","content":{"id":"drill_holes_without_marker","values":[["id",{"text":"pooled beside it/ring"}]]}}}],"machine":"plasma","coverage":0.177977507011169,"new_kg":314.0,"table_loads":1,"steel_cost":null,"cutting_s":645.8773145619966,"cutting_cost":53.82310954683305}', '2027-01-02 13:22:22.904429+00');
INSERT INTO public.plans VALUES ('01a2d690-ce2c-71a7-8f8f-5496ce510b2d', '01a2d690-cd81-72a5-b848-43cee8d357df', '01a2d690-cd81-72a5-b848-43cd0a1c3866', 'discarded', 'topped up', true, 1, 0.8646915370567612, 2, '{"id":"01a2d690-ce2c-71a7-8f8f-5496ce510b2d","job_id":"01a2d690-cd81-72a5-b848-43cee8d357df","reference":"topped up","quote":false,"complete":true,"plates_used":1,"utilization":0.8646915370567612,"figures":{"parts":4,"plate_area":2000000.0,"parts_area":480000.0,"leftovers_area":1444888.75,"plate_kg":251.2,"parts_kg":60.288,"leftovers_kg":181.478027,"scrap_kg":9.43397299999998,"cut_length":5600.0,"crop_length":1402.5,"pierces":5,"saved_s":{"common_lines":73.33333333333337,"edge_starts":0.0,"torches":0.0}},"groups":[{"thickness":16.0,"material":"A36","machine":"oxy","kerf":2.5,"spacing":9.5,"margin":15.0,"part_in_part":true,"common_line":true,"clearances_from":"stated","plates_used":1,"lower_bound":1,"min_used_width":817.5,"utilization":0.8646915370567612,"figures":{"parts":4,"plate_area":2000000.0,"parts_area":480000.0,"leftovers_area":1444888.75,"plate_kg":251.2,"parts_kg":60.288,"leftovers_kg":181.478027,"scrap_kg":9.43397299999998,"cut_length":5600.0,"crop_length":1402.5,"pierces":5,"saved_s":{"common_lines":73.33333333333337,"edge_starts":0.0,"torches":0.0}},"items":[{"item_id":"pad-400","quantity":4,"parts_kg":60.288,"steel_kg":69.72197299999999,"share":1.0,"cut_length":5600.0,"pierces":4,"to_drill":0,"steel_cost":0.0,"cutting_s":501.8573388843541,"cutting_cost":41.82144490702951}],"solver":{"algorithm":"bottom-left","seed":4066673204,"threads":1,"seconds":0.134652368},"layouts":[],"unplaced":[],"coverage":0.24,"new_kg":251.2,"table_loads":1,"steel_cost":0.0,"cutting_s":501.857338884354,"cutting_cost":41.8214449070295}],"unplaced":[],"warnings":[],"machine":"oxy","coverage":0.24,"new_kg":251.2,"table_loads":1,"steel_cost":0.0,"cutting_s":501.857338884354,"cutting_cost":41.8214449070295}', '2027-01-02 13:22:23.926284+00');
INSERT INTO public.plans VALUES ('01a2d690-cafa-742d-ab7b-b07f6e05c3ea', '01a2d690-cac5-73d7-a2a8-e06bf9f2d44c', '01a2d690-cac5-73d7-a2a8-e06aa0e1a396', 'planned', 'planned batch', true, 1, 0.561664716406056, 2, '{"id":"01a2d690-cafa-742d-ab7b-b07f6e05c3ea","job_id":"01a2d690-cac5-73d7-a2a8-e06bf9f2d44c","reference":"planned batch","quote":false,"complete":true,"plates_used":1,"utilization":0.561664716406056,"figures":{"parts":1,"plate_area":1328947.6661513424,"parts_area":59325.835670389664,"leftovers_area":1223322.6661513424,"plate_kg":208.64478358576076,"parts_kg":9.314156200251176,"leftovers_kg":192.06165858576077,"scrap_kg":7.268968799748819,"cut_length":1319.4689145077132,"crop_length":650.0,"pierces":3},"groups":[{"thickness":20.0,"material":"A572-50","machine":"plasma","kerf":3.0,"spacing":10.0,"margin":15.0,"part_in_part":true,"clearances_from":"stated","plates_used":1,"lower_bound":1,"min_used_width":315.0,"utilization":0.561664716406056,"figures":{"parts":1,"plate_area":1328947.6661513424,"parts_area":59325.835670389664,"leftovers_area":1223322.6661513424,"plate_kg":208.64478358576076,"parts_kg":9.314156200251176,"leftovers_kg":192.06165858576077,"scrap_kg":7.268968799748819,"cut_length":1319.4689145077132,"crop_length":650.0,"pierces":3},"items":[{"item_id":"ring","quantity":1,"parts_kg":9.314156200251176,"steel_kg":16.583124999999995,"share":1.0,"cut_length":1319.4689145077132,"pierces":2,"to_drill":1,"source":{"order_id":"01a2d690-c9a2-77d2-8f39-98379f20b3da","reference":"pooled and cut","customer":"Metalúrgica Sul","item_id":"ring"},"cutting_s":138.90159584406103,"cutting_cost":11.575132987005086}],"solver":{"algorithm":"bottom-left","seed":3177559426,"threads":1,"seconds":0.011345561},"layouts":[],"unplaced":[],"coverage":0.0446412128795097,"new_kg":0.0,"table_loads":1,"steel_cost":null,"cutting_s":138.90159584406103,"cutting_cost":11.575132987005086}],"unplaced":[],"warnings":[{"pointer":"/items/0","code":"small_hole","detail":{"english":"item \"ring\" has a hole of 8.0 mm, and the machine cuts none under 20.0 mm; such holes are left for the drill","content":{"id":"small_hole_left","values":[["id",{"text":"ring"}],["diameter",{"figures":"8.0"}],["least",{"figures":"20.0"}]]}}},{"pointer":"/items/0","code":"not_marked","detail":{"english":"item \"ring\" has holes to drill, and the machine has no marker; mark them by hand from the drawing","content":{"id":"drill_holes_without_marker","values":[["id",{"text":"ring"}]]}}}],"machine":"plasma","coverage":0.0446412128795097,"new_kg":0.0,"table_loads":1,"steel_cost":null,"cutting_s":138.90159584406103,"cutting_cost":11.575132987005086}', '2027-01-02 13:22:23.106101+00');
INSERT INTO public.plans VALUES ('01a2d690-cc64-75a2-a90c-6095c780459e', '01a2d690-cbf8-741c-b9f1-8991f428e145', '01a2d690-cbf8-741c-b9f1-899093f87527', 'planned', 'own kerf', true, 1, 0.5476230984959046, 2, '{"id":"01a2d690-cc64-75a2-a90c-6095c780459e","job_id":"01a2d690-cbf8-741c-b9f1-8991f428e145","reference":"own kerf","quote":false,"complete":true,"plates_used":1,"utilization":0.5476230984959046,"figures":{"parts":3,"plate_area":2000000.0,"parts_area":177977.507011169,"leftovers_area":1675000.0,"plate_kg":314.0,"parts_kg":27.942468600753532,"leftovers_kg":262.975,"scrap_kg":23.08253139924642,"cut_length":3958.4067435231395,"crop_length":1000.0,"pierces":7},"groups":[{"thickness":20.0,"material":"A572-50","machine":"plasma","kerf":3.0,"spacing":10.0,"margin":15.0,"part_in_part":true,"clearances_from":"stated","plates_used":1,"lower_bound":1,"min_used_width":315.0,"utilization":0.5476230984959046,"figures":{"parts":3,"plate_area":2000000.0,"parts_area":177977.507011169,"leftovers_area":1675000.0,"plate_kg":314.0,"parts_kg":27.942468600753532,"leftovers_kg":262.975,"scrap_kg":23.08253139924642,"cut_length":3958.4067435231395,"crop_length":1000.0,"pierces":7},"items":[{"item_id":"ring","quantity":3,"parts_kg":27.94246860075353,"steel_kg":51.02499999999998,"share":1.0,"cut_length":3958.4067435231395,"pierces":6,"to_drill":1,"cutting_s":350.58742165514377,"cutting_cost":29.21561847126198}],"solver":{"algorithm":"bottom-left","seed":1908192692,"threads":1,"seconds":0.03595533},"layouts":[],"unplaced":[],"coverage":0.0889887535055845,"new_kg":314.0,"table_loads":1,"steel_cost":null,"cutting_s":350.58742165514377,"cutting_cost":29.21561847126198}],"unplaced":[],"warnings":[{"pointer":"/items/0","code":"small_hole","detail":{"english":"item \"ring\" has a hole of 8.0 mm, and the machine cuts none under 20.0 mm; such holes are left for the drill","content":{"id":"small_hole_left","values":[["id",{"text":"ring"}],["diameter",{"figures":"8.0"}],["least",{"figures":"20.0"}]]}}},{"pointer":"/items/0","code":"not_marked","detail":{"english":"item \"ring\" has holes to drill, and the machine has no marker; mark them by hand from the drawing","content":{"id":"drill_holes_without_marker","values":[["id",{"text":"ring"}]]}}}],"machine":"plasma","coverage":0.0889887535055845,"new_kg":314.0,"table_loads":1,"steel_cost":null,"cutting_s":350.58742165514377,"cutting_cost":29.21561847126198}', '2027-01-02 13:22:23.468644+00');
INSERT INTO public.plans VALUES ('01a2d690-cce3-771b-ac1a-dbbc39f7c75c', '01a2d690-ccab-77c3-be90-8320d433e38b', '01a2d690-ccaa-734c-8768-1aecce303670', 'quote', 'machine quote', true, 1, 0.5476230984959046, 2, '{"id":"01a2d690-cce3-771b-ac1a-dbbc39f7c75c","job_id":"01a2d690-ccab-77c3-be90-8320d433e38b","reference":"machine quote","quote":true,"complete":true,"plates_used":1,"utilization":0.5476230984959046,"figures":{"parts":3,"plate_area":2000000.0,"parts_area":177977.507011169,"leftovers_area":1675000.0,"plate_kg":314.0,"parts_kg":27.942468600753532,"leftovers_kg":262.975,"scrap_kg":23.08253139924642,"cut_length":3958.4067435231395,"crop_length":1000.0,"pierces":7},"groups":[{"thickness":20.0,"material":"A572-50","machine":"plasma","kerf":3.0,"spacing":10.0,"margin":15.0,"part_in_part":true,"clearances_from":"stated","plates_used":1,"lower_bound":1,"min_used_width":315.0,"utilization":0.5476230984959046,"figures":{"parts":3,"plate_area":2000000.0,"parts_area":177977.507011169,"leftovers_area":1675000.0,"plate_kg":314.0,"parts_kg":27.942468600753532,"leftovers_kg":262.975,"scrap_kg":23.08253139924642,"cut_length":3958.4067435231395,"crop_length":1000.0,"pierces":7},"items":[{"item_id":"ring","quantity":3,"parts_kg":27.94246860075353,"steel_kg":51.02499999999998,"share":1.0,"cut_length":3958.4067435231395,"pierces":6,"to_drill":1,"cutting_s":350.58742165514377,"cutting_cost":29.21561847126198}],"solver":{"algorithm":"bottom-left","seed":3814740591,"threads":1,"seconds":0.012772083},"layouts":[],"unplaced":[],"coverage":0.0889887535055845,"new_kg":314.0,"table_loads":1,"steel_cost":null,"cutting_s":350.58742165514377,"cutting_cost":29.21561847126198}],"unplaced":[],"warnings":[{"pointer":"/items/0","code":"small_hole","detail":{"english":"item \"ring\" has a hole of 8.0 mm, and the machine cuts none under 20.0 mm; such holes are left for the drill","content":{"id":"small_hole_left","values":[["id",{"text":"ring"}],["diameter",{"figures":"8.0"}],["least",{"figures":"20.0"}]]}}},{"pointer":"/items/0","code":"not_marked","detail":{"english":"item \"ring\" has holes to drill, and the machine has no marker; mark them by hand from the drawing","content":{"id":"drill_holes_without_marker","values":[["id",{"text":"ring"}]]}}}],"machine":"plasma","coverage":0.0889887535055845,"new_kg":314.0,"table_loads":1,"steel_cost":null,"cutting_s":350.58742165514377,"cutting_cost":29.21561847126198}', '2027-01-02 13:22:23.590093+00');
INSERT INTO public.plans VALUES ('01a2d690-d088-71a7-b6dd-9c38246214e5', '01a2d690-d049-7073-8291-34cee3840a29', '01a2d690-d048-7398-aee6-8c849f78bfa3', 'planned', 'started', true, 1, 0.855, 2, '{"id":"01a2d690-d088-71a7-b6dd-9c38246214e5","job_id":"01a2d690-d049-7073-8291-34cee3840a29","reference":"started","quote":false,"complete":true,"plates_used":1,"utilization":0.855,"figures":{"parts":1,"plate_area":2000000.0,"parts_area":1710000.0,"leftovers_area":0.0,"plate_kg":251.2,"parts_kg":214.776,"leftovers_kg":0.0,"scrap_kg":36.42399999999998,"cut_length":5600.0,"crop_length":0.0,"pierces":1},"groups":[{"thickness":16.0,"material":"A36","machine":"oxy","kerf":2.5,"spacing":9.5,"margin":15.0,"part_in_part":true,"common_line":true,"clearances_from":"stated","plates_used":1,"lower_bound":1,"min_used_width":1915.0,"utilization":0.855,"figures":{"parts":1,"plate_area":2000000.0,"parts_area":1710000.0,"leftovers_area":0.0,"plate_kg":251.2,"parts_kg":214.776,"leftovers_kg":0.0,"scrap_kg":36.42399999999998,"cut_length":5600.0,"crop_length":0.0,"pierces":1},"items":[{"item_id":"pad-1900","quantity":1,"parts_kg":214.776,"steel_kg":251.2,"share":1.0,"cut_length":5600.0,"pierces":1,"to_drill":0,"steel_cost":0.0,"cutting_s":406.9782402310363,"cutting_cost":33.914853352586356}],"solver":{"algorithm":"bottom-left","seed":1904076327,"threads":1,"seconds":0.034663969},"layouts":[],"unplaced":[],"coverage":0.855,"new_kg":251.2,"table_loads":1,"steel_cost":0.0,"cutting_s":406.9782402310363,"cutting_cost":33.914853352586356}],"unplaced":[],"warnings":[],"machine":"oxy","coverage":0.855,"new_kg":251.2,"table_loads":1,"steel_cost":0.0,"cutting_s":406.9782402310363,"cutting_cost":33.914853352586356}', '2027-01-02 13:22:24.523418+00');
INSERT INTO public.plans VALUES ('01a2d690-cf5b-75ce-9299-58fb22524b24', '01a2d690-ce90-7280-9c6b-daa0df983452', '01a2d690-cf5c-7318-90b1-c55b73ffb6a2', 'discarded', 'rush', true, 1, 0.8721536767529268, 2, '{"id":"01a2d690-cf5b-75ce-9299-58fb22524b24","job_id":"01a2d690-ce90-7280-9c6b-daa0df983452","reference":"rush","quote":false,"complete":true,"plates_used":1,"utilization":0.8721536767529268,"figures":{"parts":6,"plate_area":2000000.0,"parts_area":560000.0,"leftovers_area":1357911.3235124927,"plate_kg":251.2,"parts_kg":70.336,"leftovers_kg":170.5536622331691,"scrap_kg":10.310337766830884,"cut_length":7200.0,"crop_length":1402.5,"pierces":7,"saved_s":{"common_lines":86.66666666666673,"edge_starts":0.0,"torches":0.0}},"groups":[{"thickness":16.0,"material":"A36","machine":"oxy","kerf":2.5,"spacing":9.5,"margin":15.0,"part_in_part":true,"common_line":true,"clearances_from":"stated","plates_used":1,"lower_bound":1,"min_used_width":817.5,"utilization":0.8721536767529268,"figures":{"parts":6,"plate_area":2000000.0,"parts_area":560000.0,"leftovers_area":1357911.3235124927,"plate_kg":251.2,"parts_kg":70.336,"leftovers_kg":170.5536622331691,"scrap_kg":10.310337766830884,"cut_length":7200.0,"crop_length":1402.5,"pierces":7,"saved_s":{"common_lines":86.66666666666673,"edge_starts":0.0,"torches":0.0}},"items":[{"item_id":"pad-200","quantity":2,"parts_kg":10.048,"steel_kg":11.520905395261556,"share":0.14285714285714285,"cut_length":1600.0,"pierces":2,"to_drill":0,"source":{"order_id":"01a2d690-ce8f-7257-a1c0-52a42f226ba0","reference":"rush","customer":"Sul","item_id":"pad-200"},"steel_cost":0.0,"cutting_s":167.49004986044937,"cutting_cost":13.95750415503745},{"item_id":"pad-400","quantity":4,"parts_kg":60.288,"steel_kg":69.12543237156933,"share":0.8571428571428571,"cut_length":5600.0,"pierces":4,"to_drill":0,"source":{"order_id":"01a2d690-cd81-72a5-b848-43cd0a1c3866","reference":"topped up","customer":"Sul","item_id":"pad-400"},"steel_cost":0.0,"cutting_s":474.1553357183035,"cutting_cost":39.51294464319196}],"solver":{"algorithm":"bottom-left","seed":3202832319,"threads":1,"seconds":0.1663201},"layouts":[],"unplaced":[],"coverage":0.28,"new_kg":251.2,"table_loads":1,"steel_cost":0.0,"cutting_s":641.6453855787529,"cutting_cost":53.470448798229405}],"unplaced":[],"warnings":[],"machine":"oxy","coverage":0.28,"new_kg":251.2,"table_loads":1,"steel_cost":0.0,"cutting_s":641.6453855787529,"cutting_cost":53.470448798229405}', '2027-01-02 13:22:24.230565+00');
INSERT INTO public.plans VALUES ('01a2d690-cf9b-766e-a4bc-1c3045495096', NULL, '01a2d690-cf9c-732d-adb7-582b71ce2828', 'cut', 'rush', true, 1, 0.8098569855562892, 2, '{"id":"01a2d690-cf9b-766e-a4bc-1c3045495096","job_id":null,"reference":"rush","quote":false,"complete":true,"plates_used":1,"utilization":0.8098569855562892,"figures":{"parts":5,"plate_area":2000000.0,"parts_area":520000.0,"leftovers_area":1357911.3235124927,"plate_kg":251.2,"parts_kg":65.312,"leftovers_kg":170.5536622331691,"scrap_kg":15.334337766830885,"cut_length":6400.0,"crop_length":1402.5,"pierces":6,"saved_s":{"common_lines":73.33333333333337,"edge_starts":0.0,"torches":0.0}},"groups":[{"thickness":16.0,"material":"A36","machine":"oxy","kerf":2.5,"spacing":9.5,"margin":15.0,"part_in_part":true,"common_line":true,"clearances_from":"stated","plates_used":1,"lower_bound":1,"min_used_width":817.5,"utilization":0.8098569855562892,"figures":{"parts":5,"plate_area":2000000.0,"parts_area":520000.0,"leftovers_area":1357911.3235124927,"plate_kg":251.2,"parts_kg":65.312,"leftovers_kg":170.5536622331691,"scrap_kg":15.334337766830885,"cut_length":6400.0,"crop_length":1402.5,"pierces":6,"saved_s":{"common_lines":73.33333333333337,"edge_starts":0.0,"torches":0.0}},"items":[{"item_id":"pad-400","quantity":4,"parts_kg":60.288,"steel_kg":74.44277332322852,"share":0.9230769230769231,"cut_length":5600.0,"pierces":4,"to_drill":0,"source":{"order_id":"01a2d690-cd81-72a5-b848-43cd0a1c3866","reference":"topped up","customer":"Sul","item_id":"pad-400"},"steel_cost":0.0,"cutting_s":483.2568401779281,"cutting_cost":40.271403348160675},{"item_id":"pad-200","quantity":1,"parts_kg":5.024,"steel_kg":6.203564443602377,"share":0.07692307692307693,"cut_length":800.0,"pierces":1,"to_drill":0,"source":{"order_id":"01a2d690-ce8f-7257-a1c0-52a42f226ba0","reference":"rush","customer":"Sul","item_id":"pad-200"},"steel_cost":0.0,"cutting_s":94.00550206989105,"cutting_cost":7.8337918391575885}],"solver":{"algorithm":"bottom-left","seed":0,"threads":1,"seconds":0.0},"layouts":[],"unplaced":[],"coverage":0.26,"new_kg":251.2,"table_loads":1,"steel_cost":0.0,"cutting_s":577.2623422478192,"cutting_cost":48.105195187318266}],"unplaced":[],"warnings":[],"machine":"oxy","coverage":0.26,"new_kg":251.2,"table_loads":1,"steel_cost":0.0,"cutting_s":577.2623422478192,"cutting_cost":48.105195187318266}', '2027-01-02 13:22:24.304617+00');
INSERT INTO public.plates VALUES ('A36-10', 2, '{"id":"A36-10","thickness":10.0,"material":"A36","width":2000.0,"height":1000.0,"cost":150.0}');
INSERT INTO public.plates VALUES ('S355-L', 2, '{"id":"S355-L","thickness":12.5,"material":"Aço S355","outline":[[0.0,0.0],[1200.0,0.0],[1200.0,400.0],[400.0,400.0],[400.0,1000.0],[0.0,1000.0]],"quantity":4,"density":7800.0}');
INSERT INTO public.receipts VALUES ('87bd626a-d6b1-44ae-a5a8-d2a1a1be9b6e
first-delivery', '\x13908307a7df1bd39d012fb671e666fb7dd7916d07a8df6997d1a77ca84c4e20', '{01a2d690-c98c-7195-88a8-48fdce556d53,01a2d690-c98c-7195-88a8-48fe2f264db6,01a2d690-c98c-7195-88a8-48ff2d4c1269,01a2d690-c98c-7195-88a8-49008ce48ca1,01a2d690-c98c-7195-88a8-49013f2f12d1,01a2d690-c98c-7195-88a8-49025718a5bc}');
INSERT INTO public.receipts VALUES ('87bd626a-d6b1-44ae-a5a8-d2a1a1be9b6e
pooled and cut', '\x80964db25bd3e6315734151f96785b1a93304000bdaa0595a288cbd3a6ecd80a', '{01a2d690-c9a2-77d2-8f39-98379f20b3da}');
INSERT INTO public.receipts VALUES ('87bd626a-d6b1-44ae-a5a8-d2a1a1be9b6e
pooled beside it', '\xbffc160bfad25e0912d4494cd7106ee02905979b911e8f2d24df8ab949a889ca', '{01a2d690-c9b3-747a-8a29-1f9e4b5963e8}');
INSERT INTO public.receipts VALUES ('87bd626a-d6b1-44ae-a5a8-d2a1a1be9b6e
waits for its machine', '\xa3d810499600cd7af29fd2fd84e321f2eca57ac3084cc23570f7820e80234485', '{01a2d690-cd44-72cd-968f-0ec7557be597}');
INSERT INTO public.receipts VALUES ('87bd626a-d6b1-44ae-a5a8-d2a1a1be9b6e
waits with nothing stated', '\x0392c4acd9ad856c2d3de3e971da233409d014177fcd6a780f700e17f44aa290', '{01a2d690-cd53-751a-ba16-ace2c5a853ac}');
INSERT INTO public.results VALUES ('01a2d690-d0e0-772f-8f19-d34e4b83b19d', 0, 2, '[{"group":{"thickness":10.0,"material":"A36","kerf":2.0,"spacing":5.0,"margin":10.0,"part_in_part":true,"clearances_from":"stated","plates_used":1,"lower_bound":1,"min_used_width":1990.0,"utilization":0.9702,"figures":{"parts":1,"plate_area":2000000.0,"parts_area":1940400.0,"leftovers_area":0.0,"plate_kg":157.0,"parts_kg":152.3214,"leftovers_kg":0.0,"scrap_kg":4.678599999999989,"cut_length":5920.0,"crop_length":0.0,"pierces":1,"cost":150.0},"items":[{"item_id":"pad-1980","quantity":1,"parts_kg":152.3214,"steel_kg":157.0,"share":1.0,"cut_length":5920.0,"pierces":1,"to_drill":0}],"solver":{"algorithm":"auto","seed":2411414997,"threads":1,"seconds":0.185402507},"layouts":[{"id":"01a2d690-d1ab-7698-a858-a22a3cec4dc9","pattern":1,"plate":{"id":"A36-10","leftover_id":null,"width":2000.0,"height":1000.0,"density":7850.0,"rolling_direction":"x"},"used_width":1990.0,"utilization":0.9702,"figures":{"parts":1,"plate_area":2000000.0,"parts_area":1940400.0,"leftovers_area":0.0,"plate_kg":157.0,"parts_kg":152.3214,"leftovers_kg":0.0,"scrap_kg":4.678599999999989,"cut_length":5920.0,"crop_length":0.0,"pierces":1,"cost":150.0},"placements":[{"item_id":"pad-1980","x":10.0,"y":10.0,"rotation":0.0,"mirrored":false}],"leftovers":[],"crop_lines":[],"rooms":{"pad-1980":1940400.0},"coverage":0.9702}],"unplaced":[],"coverage":0.0,"new_kg":0.0,"table_loads":0,"steel_cost":null},"warnings":[],"toolpaths":{},"guests":[]}]');
INSERT INTO public.results VALUES ('01a2d690-d0e0-772f-8f19-d34e4b83b19d', 1, 2, '[{"group":{"thickness":12.5,"material":"Aço S355","kerf":3.0,"spacing":6.0,"margin":10.0,"part_in_part":true,"clearances_from":"stated","plates_used":3,"lower_bound":1,"min_used_width":270.0,"utilization":0.34126419444049066,"figures":{"parts":8,"plate_area":1224800.0,"parts_area":371600.0,"leftovers_area":135907.56401137979,"plate_kg":119.418,"parts_kg":36.231,"leftovers_kg":13.25098749110953,"scrap_kg":69.93601250889049,"cut_length":8007.266565468331,"crop_length":1077.3456614509246,"pierces":8},"items":[{"item_id":"gusset-0","quantity":2,"parts_kg":7.683,"steel_kg":22.16048979591837,"share":0.20873234795094794,"cut_length":1822.714466212255,"pierces":2,"to_drill":0},{"item_id":"gusset-1","quantity":2,"parts_kg":8.5995,"steel_kg":27.144000000000002,"share":0.2556726365237691,"cut_length":1940.3685619863904,"pierces":2,"to_drill":0},{"item_id":"gusset-2","quantity":2,"parts_kg":9.516,"steel_kg":27.447510204081635,"share":0.258531436040768,"cut_length":2060.7254532531288,"pierces":2,"to_drill":0},{"item_id":"gusset-3","quantity":2,"parts_kg":10.4325,"steel_kg":29.41501250889047,"share":0.27706357948451493,"cut_length":2183.458084016556,"pierces":2,"to_drill":0}],"solver":{"algorithm":"auto","seed":3585365884,"threads":1,"seconds":0.107413012},"layouts":[{"id":"01a2d690-d225-77bc-94f8-ee476384cab1","pattern":1,"plate":{"id":"01a2d690-c4d1-717d-8b6c-75cf618b2f82","leftover_id":"01a2d690-c4d1-717d-8b6c-75cf618b2f82","width":884.0,"height":400.0,"density":7800.0,"outline":[[0.0,400.0],[0.0,0.0],[884.0,0.0],[884.0,400.0]],"holes":[],"rolling_direction":"x"},"used_width":858.0,"utilization":0.35466583591786177,"figures":{"parts":2,"plate_area":353600.0,"parts_area":107000.0,"leftovers_area":51907.56401137979,"plate_kg":34.476,"parts_kg":10.4325,"leftovers_kg":5.060987491109531,"scrap_kg":18.982512508890473,"cut_length":2183.458084016556,"crop_length":677.3456614509246,"pierces":2},"placements":[{"item_id":"gusset-3","x":10.0,"y":10.0,"rotation":0.0,"mirrored":false},{"item_id":"gusset-3","x":437.0,"y":10.0,"rotation":0.0,"mirrored":false}],"leftovers":[{"id":"01a2d690-d225-77bc-94f8-ee48339b96d6","outline":[[267.8648648648649,178.5],[502.2105263157895,178.5],[502.2105263157895,400.0],[267.8648648648649,400.0]],"holes":[],"width":234.34566145092458,"height":221.5,"area":51907.56401137979,"weight_kg":5.060987491109531}],"crop_lines":[[[267.8648648648649,400.0],[267.8648648648649,178.5],[502.2105263157895,178.5],[502.2105263157895,400.0]]],"rooms":{"gusset-3":107000.0},"coverage":0.3026018099547511},{"id":"01a2d690-d225-77bc-94f8-ee49a51dae41","pattern":2,"plate":{"id":"01a2d690-c4d1-717d-8b6c-75d0c1e5a8ed","leftover_id":"01a2d690-c4d1-717d-8b6c-75d0c1e5a8ed","width":400.0,"height":378.0,"density":7800.0,"outline":[[0.0,378.0],[0.0,0.0],[400.0,0.0],[400.0,378.0]],"holes":[],"rolling_direction":"x"},"used_width":270.0,"utilization":0.2916666666666667,"figures":{"parts":1,"plate_area":151200.0,"parts_area":44100.0,"leftovers_area":0.0,"plate_kg":14.742,"parts_kg":4.29975,"leftovers_kg":0.0,"scrap_kg":10.442250000000001,"cut_length":970.1842809931952,"crop_length":0.0,"pierces":1},"placements":[{"item_id":"gusset-1","x":270.0,"y":10.0,"rotation":90.0,"mirrored":false}],"leftovers":[],"crop_lines":[],"rooms":{"gusset-1":44100.0},"coverage":0.2916666666666667},{"id":"01a2d690-d225-77bc-94f8-ee4a896d4855","pattern":3,"plate":{"id":"S355-L","leftover_id":null,"width":1200.0,"height":1000.0,"density":7800.0,"outline":[[0.0,0.0],[1200.0,0.0],[1200.0,400.0],[400.0,400.0],[400.0,1000.0],[0.0,1000.0]],"holes":[],"rolling_direction":"x"},"used_width":1068.0,"utilization":0.3466981132075472,"figures":{"parts":5,"plate_area":720000.0,"parts_area":220500.0,"leftovers_area":84000.0,"plate_kg":70.2,"parts_kg":21.49875,"leftovers_kg":8.19,"scrap_kg":40.511250000000004,"cut_length":4853.624200458579,"crop_length":400.0,"pierces":5},"placements":[{"item_id":"gusset-2","x":270.0,"y":10.0,"rotation":90.0,"mirrored":false},{"item_id":"gusset-2","x":270.0,"y":400.0,"rotation":90.0,"mirrored":false},{"item_id":"gusset-1","x":536.0,"y":10.0,"rotation":90.0,"mirrored":false},{"item_id":"gusset-0","x":802.0,"y":10.0,"rotation":90.0,"mirrored":false},{"item_id":"gusset-0","x":1068.0,"y":10.0,"rotation":90.0,"mirrored":false}],"leftovers":[{"id":"01a2d690-d225-77bc-94f8-ee4baac49838","outline":[[0.0,1000.0],[0.0,790.0],[400.0,790.0],[400.0,1000.0]],"holes":[],"width":400.0,"height":210.0,"area":84000.0,"weight_kg":8.19}],"crop_lines":[[[0.0,790.0],[400.0,790.0]]],"rooms":{"gusset-0":78800.0,"gusset-1":44100.0,"gusset-2":97600.0},"coverage":0.30625}],"unplaced":[],"coverage":0.0,"new_kg":0.0,"table_loads":0,"steel_cost":null},"warnings":[],"toolpaths":{},"guests":[]}]');
INSERT INTO public.stock VALUES ('01a2d690-c4d1-717d-8b6c-75cf618b2f82', 'available', 12.5, 'Aço S355', 'aço s355', '[[0.0, 400.0], [0.0, 0.0], [884.0, 0.0], [884.0, 400.0]]', '[]', 884, 400, 353600, 7800, 34.476, NULL, NULL, '01a2d690-c4d1-717d-8b6c-75cec63f2513', NULL, NULL, '2027-01-02 13:22:21.569932+00', '2027-01-02 13:22:21.829763+00', false, '01a2d690-c5f5-7034-b8cc-a2d5376312a8', NULL, NULL, NULL, NULL, NULL, false, 'x');
INSERT INTO public.stock VALUES ('01a2d690-c4d1-717d-8b6c-75d0c1e5a8ed', 'available', 12.5, 'Aço S355', 'aço s355', '[[0.0, 378.0], [0.0, 0.0], [400.0, 0.0], [400.0, 378.0]]', '[]', 400, 378, 151200, 7800, 14.742, NULL, NULL, '01a2d690-c4d1-717d-8b6c-75cec63f2513', NULL, NULL, '2027-01-02 13:22:21.569973+00', '2027-01-02 13:22:21.829825+00', false, '01a2d690-c5f5-7034-b8cc-a2d5376312a8', NULL, NULL, NULL, NULL, NULL, false, 'x');
INSERT INTO public.stock VALUES ('01a2d690-c4a6-71b5-a8ce-2a28e37be88f', 'consumed', 10, 'A36', 'a36', '[[0.0, 0.0], [1180.0, 0.0], [1180.0, 1000.0], [0.0, 1000.0]]', '[]', 1180, 1000, 1180000, 7850, 92.63, NULL, NULL, '01a2d690-c4a6-71b5-a8ce-2a277ef3ace0', NULL, NULL, '2027-01-02 13:22:21.569239+00', '2027-01-02 13:22:22.037098+00', false, '01a2d690-c5a1-7162-95aa-2fa5003547e2', NULL, NULL, NULL, NULL, NULL, false, 'x');
INSERT INTO public.stock VALUES ('01a2d690-c726-750a-9358-d14c047af77d', 'void', 10, 'A36', 'a36', '[[0.0, 1000.0], [0.0, 315.0], [315.0, 315.0], [315.0, 0.0], [665.0, 0.0], [665.0, 1000.0]]', '[]', 665, 1000, 565775, 7850, 44.4133375, NULL, '01a2d690-c653-74bb-93d9-ba574d698a5e', '01a2d690-c726-750a-9358-d14b014c4a7f', NULL, NULL, '2027-01-02 13:22:22.164994+00', '2027-01-02 13:22:22.23356+00', false, '01a2d690-c5a1-7162-95aa-2fa5003547e2', NULL, NULL, NULL, NULL, NULL, false, 'x');
INSERT INTO public.stock VALUES ('01a2d690-c653-74bb-93d9-ba574d698a5e', 'reserved', 10, 'A36', 'a36', '[[0.0, 0.0], [665.0, 0.0], [665.0, 1000.0], [0.0, 1000.0]]', '[]', 665, 1000, 665000, 7850, 52.2025, NULL, '01a2d690-c4a6-71b5-a8ce-2a28e37be88f', '01a2d690-c653-74bb-93d9-ba564e8c37a3', NULL, NULL, '2027-01-02 13:22:21.969353+00', '2027-01-02 13:22:22.486281+00', false, '01a2d690-c5a1-7162-95aa-2fa5003547e2', NULL, NULL, NULL, NULL, NULL, false, 'x');
INSERT INTO public.stock VALUES ('01a2d690-c876-7206-b4a2-fdae6c6306e4', 'expected', 10, 'A36', 'a36', '[[0.0, 1000.0], [0.0, 265.0], [265.0, 265.0], [265.0, 0.0], [665.0, 0.0], [665.0, 1000.0]]', '[]', 665, 1000, 594775, 7850, 46.6898375, NULL, '01a2d690-c653-74bb-93d9-ba574d698a5e', '01a2d690-c876-7206-b4a2-fdad1f0b13ad', NULL, NULL, '2027-01-02 13:22:22.511143+00', '2027-01-02 13:22:22.511143+00', false, '01a2d690-c5a1-7162-95aa-2fa5003547e2', NULL, NULL, NULL, NULL, NULL, false, 'x');
INSERT INTO public.stock VALUES ('01a2d690-c92b-75e7-873f-246cbc531c6a', 'available', 6, NULL, '', '[[0.0, 0.0], [1200.0, 0.0], [1200.0, 400.0], [400.0, 400.0], [400.0, 1000.0], [0.0, 1000.0]]', '[]', 1200, 1000, 720000, NULL, 33.912, 'rack 4', NULL, NULL, '87bd626a-d6b1-44ae-a5a8-d2a1a1be9b6e
first-leftover', '\xbd841e327893aa9d27c9627f0fe20b9cdbe11c482be32b50a54a2747f9738e04', '2027-01-02 13:22:22.643393+00', '2027-01-02 13:22:22.658293+00', false, '01a2d690-c92b-75e7-873f-246cbc531c6a', NULL, NULL, NULL, NULL, NULL, false, NULL);
INSERT INTO public.stock VALUES ('01a2d690-c946-70b4-8d58-a8f99d7e2113', 'scrapped', 6, NULL, '', '[[0.0, 0.0], [1200.0, 0.0], [1200.0, 400.0], [400.0, 400.0], [400.0, 1000.0], [0.0, 1000.0]]', '[]', 1200, 1000, 720000, NULL, 33.912, 'rack 1', NULL, NULL, NULL, NULL, '2027-01-02 13:22:22.667823+00', '2027-01-02 13:22:22.683876+00', false, '01a2d690-c946-70b4-8d58-a8f99d7e2113', NULL, 'scrap', NULL, NULL, NULL, false, NULL);
INSERT INTO public.stock VALUES ('01a2d690-c98c-7195-88a8-48ff2d4c1269', 'available', 20, 'A572-50', 'a572-50', '[[0.0, 0.0], [2000.0, 0.0], [2000.0, 1000.0], [0.0, 1000.0]]', '[]', 2000, 1000, 2000000, NULL, 314, NULL, NULL, NULL, NULL, NULL, '2027-01-02 13:22:22.737078+00', '2027-01-02 13:22:22.737078+00', true, '01a2d690-c98c-7195-88a8-48ff2d4c1269', NULL, NULL, NULL, NULL, NULL, false, 'x');
INSERT INTO public.stock VALUES ('01a2d690-c98c-7195-88a8-49008ce48ca1', 'available', 20, 'A572-50', 'a572-50', '[[0.0, 0.0], [2000.0, 0.0], [2000.0, 1000.0], [0.0, 1000.0]]', '[]', 2000, 1000, 2000000, NULL, 314, NULL, NULL, NULL, NULL, NULL, '2027-01-02 13:22:22.737098+00', '2027-01-02 13:22:22.737098+00', true, '01a2d690-c98c-7195-88a8-49008ce48ca1', NULL, NULL, NULL, NULL, NULL, false, 'x');
INSERT INTO public.stock VALUES ('01a2d690-c98c-7195-88a8-49013f2f12d1', 'available', 20, 'A572-50', 'a572-50', '[[0.0, 0.0], [2000.0, 0.0], [2000.0, 1000.0], [0.0, 1000.0]]', '[]', 2000, 1000, 2000000, NULL, 314, NULL, NULL, NULL, NULL, NULL, '2027-01-02 13:22:22.737118+00', '2027-01-02 13:22:22.737118+00', true, '01a2d690-c98c-7195-88a8-49013f2f12d1', NULL, NULL, NULL, NULL, NULL, false, 'x');
INSERT INTO public.stock VALUES ('01a2d690-c98c-7195-88a8-49025718a5bc', 'available', 20, 'A572-50', 'a572-50', '[[0.0, 0.0], [2000.0, 0.0], [2000.0, 1000.0], [0.0, 1000.0]]', '[]', 2000, 1000, 2000000, NULL, 314, NULL, NULL, NULL, NULL, NULL, '2027-01-02 13:22:22.737133+00', '2027-01-02 13:22:22.737133+00', true, '01a2d690-c98c-7195-88a8-49025718a5bc', NULL, NULL, NULL, NULL, NULL, false, 'x');
INSERT INTO public.stock VALUES ('01a2d690-c98c-7195-88a8-48fdce556d53', 'consumed', 20, 'A572-50', 'a572-50', '[[0.0, 0.0], [2000.0, 0.0], [2000.0, 1000.0], [0.0, 1000.0]]', '[]', 2000, 1000, 2000000, NULL, 314, NULL, NULL, NULL, NULL, NULL, '2027-01-02 13:22:22.736853+00', '2027-01-02 13:22:22.989252+00', true, '01a2d690-c98c-7195-88a8-48fdce556d53', NULL, NULL, NULL, NULL, NULL, false, 'x');
INSERT INTO public.stock VALUES ('01a2d690-ca23-7487-b258-bbff0c2c93cb', 'reserved', 20, 'A572-50', 'a572-50', '[[0.0, 675.0], [0.0, 0.0], [1403.0744683723594, 0.0], [1403.0744683723594, 1000.0], [228.08246837235947, 1000.0], [228.08246837235947, 675.0]]', '[]', 1403.0744683723594, 1000, 1328947.6661513424, 7850, 208.64478358576076, NULL, NULL, '01a2d690-ca23-7487-b258-bbfeccbe5b6f', NULL, NULL, '2027-01-02 13:22:22.922308+00', '2027-01-02 13:22:23.114903+00', false, '01a2d690-c98c-7195-88a8-48fdce556d53', NULL, NULL, NULL, NULL, NULL, false, 'x');
INSERT INTO public.stock VALUES ('01a2d690-caee-76d5-9349-83de363bfc0d', 'expected', 20, 'A572-50', 'a572-50', '[[0.0, 675.0], [0.0, 325.0], [325.0, 325.0], [325.0, 0.0], [1403.0744683723594, 0.0], [1403.0744683723594, 1000.0], [228.08246837235947, 1000.0], [228.08246837235947, 675.0]]', '[]', 1403.0744683723594, 1000, 1223322.6661513424, 7850, 192.06165858576077, NULL, '01a2d690-ca23-7487-b258-bbff0c2c93cb', '01a2d690-caee-76d5-9349-83dd5669fdb6', NULL, NULL, '2027-01-02 13:22:23.15157+00', '2027-01-02 13:22:23.15157+00', false, '01a2d690-c98c-7195-88a8-48fdce556d53', NULL, NULL, NULL, NULL, NULL, false, 'x');
INSERT INTO public.stock VALUES ('01a2d690-c98c-7195-88a8-48fe2f264db6', 'reserved', 20, 'A572-50', 'a572-50', '[[0.0, 0.0], [2000.0, 0.0], [2000.0, 1000.0], [0.0, 1000.0]]', '[]', 2000, 1000, 2000000, NULL, 314, NULL, NULL, NULL, NULL, NULL, '2027-01-02 13:22:22.737052+00', '2027-01-02 13:22:23.477765+00', true, '01a2d690-c98c-7195-88a8-48fe2f264db6', NULL, NULL, NULL, NULL, NULL, false, 'x');
INSERT INTO public.stock VALUES ('01a2d690-cc57-7259-9fcb-848befc1a20b', 'expected', 20, 'A572-50', 'a572-50', '[[0.0, 0.0], [1675.0, 0.0], [1675.0, 1000.0], [0.0, 1000.0]]', '[]', 1675, 1000, 1675000, 7850, 262.975, NULL, NULL, '01a2d690-cc57-7259-9fcb-848a09756606', NULL, NULL, '2027-01-02 13:22:23.483704+00', '2027-01-02 13:22:23.483704+00', false, '01a2d690-c98c-7195-88a8-48fe2f264db6', NULL, NULL, NULL, NULL, NULL, false, 'x');
INSERT INTO public.stock VALUES ('01a2d690-ce23-73cb-bd41-b5ad1945d6d5', 'void', 16, 'A36', 'a36', '[[0.0, 1000.0], [0.0, 324.5], [402.5, 324.5], [402.5, 0.0], [1575.5, 0.0], [1575.5, 1000.0]]', '[]', 1575.5, 1000, 1444888.75, 7850, 181.478027, NULL, NULL, '01a2d690-ce23-73cb-bd41-b5ac63072453', NULL, NULL, '2027-01-02 13:22:23.940075+00', '2027-01-02 13:22:24.228724+00', false, '01a2d690-cd6a-70c3-b016-93d656988f48', NULL, NULL, NULL, NULL, 'Sul', false, 'x');
INSERT INTO public.stock VALUES ('01a2d690-cd6a-70c3-b016-93d765906368', 'reserved', 16, 'A36', 'a36', '[[0.0, 0.0], [2000.0, 0.0], [2000.0, 1000.0], [0.0, 1000.0]]', '[]', 2000, 1000, 2000000, NULL, 251.2, NULL, NULL, NULL, NULL, NULL, '2027-01-02 13:22:23.727437+00', '2027-01-02 13:22:24.53854+00', true, '01a2d690-cd6a-70c3-b016-93d765906368', NULL, NULL, NULL, NULL, 'Sul', false, 'x');
INSERT INTO public.stock VALUES ('01a2d690-cf4e-725a-8d8b-528f66dcceef', 'void', 16, 'A36', 'a36', '[[0.0, 1000.0], [0.0, 739.1743896126748], [209.7487297654152, 739.1743896126748], [209.7487297654152, 324.5], [402.5, 324.5], [402.5, 0.0], [1575.5, 0.0], [1575.5, 1000.0]]', '[]', 1575.5, 1000, 1357911.3235124927, 7850, 170.5536622331691, NULL, NULL, '01a2d690-cf4e-725a-8d8b-528e58ecd528', NULL, NULL, '2027-01-02 13:22:24.244536+00', '2027-01-02 13:22:24.302255+00', false, '01a2d690-cd6a-70c3-b016-93d656988f48', NULL, NULL, NULL, NULL, 'Sul', false, 'x');
INSERT INTO public.stock VALUES ('01a2d690-cd6a-70c3-b016-93d656988f48', 'consumed', 16, 'A36', 'a36', '[[0.0, 0.0], [2000.0, 0.0], [2000.0, 1000.0], [0.0, 1000.0]]', '[]', 2000, 1000, 2000000, NULL, 251.2, NULL, NULL, NULL, NULL, NULL, '2027-01-02 13:22:23.727286+00', '2027-01-02 13:22:24.436652+00', true, '01a2d690-cd6a-70c3-b016-93d656988f48', NULL, NULL, NULL, NULL, 'Sul', false, 'x');
INSERT INTO public.stock VALUES ('01a2d690-cf9b-766e-a4bc-1c2f446ba18e', 'available', 16, 'A36', 'a36', '[[0.0, 1000.0], [0.0, 739.1743896126748], [209.7487297654152, 739.1743896126748], [209.7487297654152, 324.5], [402.5, 324.5], [402.5, 0.0], [1575.5, 0.0], [1575.5, 1000.0]]', '[]', 1575.5, 1000, 1357911.3235124927, 7850, 170.5536622331691, NULL, NULL, '01a2d690-cf9b-766e-a4bc-1c2e4cc27925', NULL, NULL, '2027-01-02 13:22:24.318249+00', '2027-01-02 13:22:24.436858+00', false, '01a2d690-cd6a-70c3-b016-93d656988f48', NULL, NULL, NULL, NULL, 'Sul', false, 'x');
INSERT INTO public.subproblems VALUES ('01a2d690-c452-7361-93cf-bb09bc299eb5', 0, 10, 'A36', 2, 'succeeded', 1, 0, 0, '9b0f4150-f9b8-4a0a-a05d-ca54575abc20', '2027-01-02 13:22:21.434683+00', 1, 1, 0.8780487804878049, 815, '2027-01-02 13:22:21.438177+00', '2027-01-02 13:22:21.479991+00');
INSERT INTO public.subproblems VALUES ('01a2d690-cd81-72a5-b848-43cee8d357df', 0, 16, 'A36', 4, 'succeeded', 1, 0, 0, '9b0f4150-f9b8-4a0a-a05d-ca54575abc20', '2027-01-02 13:22:23.764223+00', 1, 1, 0.8646915370567612, 817.5, '2027-01-02 13:22:23.765598+00', '2027-01-02 13:22:23.91002+00');
INSERT INTO public.subproblems VALUES ('01a2d690-c452-7361-93cf-bb09bc299eb5', 1, 12.5, 'Aço S355', 2, 'succeeded', 1, 0, 0, '9b0f4150-f9b8-4a0a-a05d-ca54575abc20', '2027-01-02 13:22:21.490734+00', 1, 1, 0.610216416914746, 310, '2027-01-02 13:22:21.496064+00', '2027-01-02 13:22:21.524516+00');
INSERT INTO public.subproblems VALUES ('01a2d690-c627-777c-9805-ba89ebfb574f', 0, 10, 'A36', 2, 'succeeded', 1, 0, 0, '9b0f4150-f9b8-4a0a-a05d-ca54575abc20', '2027-01-02 13:22:21.883181+00', 1, 2, 0.8588469184890656, 510, '2027-01-02 13:22:21.886985+00', '2027-01-02 13:22:21.913293+00');
INSERT INTO public.subproblems VALUES ('01a2d690-c6f2-7554-a7a2-408fb92a4c40', 0, 10, 'A36', 1, 'succeeded', 1, 0, 0, '9b0f4150-f9b8-4a0a-a05d-ca54575abc20', '2027-01-02 13:22:22.098308+00', 1, 1, 0.9070294784580499, 310, '2027-01-02 13:22:22.104014+00', '2027-01-02 13:22:22.12161+00');
INSERT INTO public.subproblems VALUES ('01a2d690-ce90-7280-9c6b-daa0df983452', 0, 16, 'A36', 2, 'succeeded', 1, 0, 0, '9b0f4150-f9b8-4a0a-a05d-ca54575abc20', '2027-01-02 13:22:24.036856+00', 1, 1, 0.8721536767529268, 817.5, '2027-01-02 13:22:24.037772+00', '2027-01-02 13:22:24.211832+00');
INSERT INTO public.subproblems VALUES ('01a2d690-c7b7-7274-90de-14ce99d91ca7', 0, 10, 'A36', 2, 'succeeded', 1, 0, 0, '9b0f4150-f9b8-4a0a-a05d-ca54575abc20', '2027-01-02 13:22:22.278249+00', 1, 1, 0.9216589861751152, 310, '2027-01-02 13:22:22.282807+00', '2027-01-02 13:22:22.307174+00');
INSERT INTO public.subproblems VALUES ('01a2d690-c839-75b7-bf8d-9b0647d1cf23', 0, 10, 'A36', 2, 'succeeded', 1, 0, 0, '9b0f4150-f9b8-4a0a-a05d-ca54575abc20', '2027-01-02 13:22:22.418882+00', 1, 1, 0.8899964400142399, 260, '2027-01-02 13:22:22.420165+00', '2027-01-02 13:22:22.456233+00');
INSERT INTO public.subproblems VALUES ('01a2d690-d049-7073-8291-34cee3840a29', 0, 16, 'A36', 1, 'succeeded', 1, 0, 0, '9b0f4150-f9b8-4a0a-a05d-ca54575abc20', '2027-01-02 13:22:24.474305+00', 1, 1, 0.855, 1915, '2027-01-02 13:22:24.475288+00', '2027-01-02 13:22:24.51475+00');
INSERT INTO public.subproblems VALUES ('01a2d690-c9eb-7068-a6c0-4006af83d574', 0, 20, 'A572-50', 6, 'succeeded', 1, 0, 0, '9b0f4150-f9b8-4a0a-a05d-ca54575abc20', '2027-01-02 13:22:22.848241+00', 1, 1, 0.530443001339172, 815.008, '2027-01-02 13:22:22.849164+00', '2027-01-02 13:22:22.891532+00');
INSERT INTO public.subproblems VALUES ('01a2d690-cac5-73d7-a2a8-e06bf9f2d44c', 0, 20, 'A572-50', 1, 'succeeded', 1, 0, 0, '9b0f4150-f9b8-4a0a-a05d-ca54575abc20', '2027-01-02 13:22:23.066218+00', 1, 1, 0.561664716406056, 315, '2027-01-02 13:22:23.067163+00', '2027-01-02 13:22:23.090065+00');
INSERT INTO public.subproblems VALUES ('01a2d690-cbf8-741c-b9f1-8991f428e145', 0, 20, 'A572-50', 3, 'succeeded', 1, 0, 0, '9b0f4150-f9b8-4a0a-a05d-ca54575abc20', '2027-01-02 13:22:23.403334+00', 1, 1, 0.5476230984959046, 315, '2027-01-02 13:22:23.405291+00', '2027-01-02 13:22:23.451477+00');
INSERT INTO public.subproblems VALUES ('01a2d690-ccab-77c3-be90-8320d433e38b', 0, 20, 'A572-50', 3, 'succeeded', 1, 0, 0, '9b0f4150-f9b8-4a0a-a05d-ca54575abc20', '2027-01-02 13:22:23.554792+00', 1, 1, 0.5476230984959046, 315, '2027-01-02 13:22:23.559122+00', '2027-01-02 13:22:23.579694+00');
INSERT INTO public.subproblems VALUES ('01a2d690-d0e0-772f-8f19-d34e4b83b19d', 0, 10, 'A36', 1, 'succeeded', 1, 0, 0, '9b0f4150-f9b8-4a0a-a05d-ca54575abc20', '2027-01-02 13:22:24.619955+00', 1, 1, 0.9702, 1990, '2027-01-02 13:22:24.620799+00', '2027-01-02 13:22:24.812715+00');
INSERT INTO public.subproblems VALUES ('01a2d690-d0e0-772f-8f19-d34e4b83b19d', 1, 12.5, 'Aço S355', 8, 'running', 1, 0, 0, '9b0f4150-f9b8-4a0a-a05d-ca54575abc20', '2027-01-02 13:22:24.822159+00', 0, 3, 0.34126419444049066, 270, '2027-01-02 13:22:24.823011+00', NULL);
INSERT INTO public.subproblems VALUES ('01a2d690-d293-70d5-bd68-4f1f75db1da1', 0, 10, 'A36', 3, 'queued', 1, 0, 0, NULL, NULL, 0, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.subproblems VALUES ('01a2d690-d2a8-740f-a7f8-a5d20b50a9b4', 0, 10, 'A36', 1, 'cancelled', 1, 0, 0, NULL, NULL, 0, NULL, NULL, NULL, NULL, '2027-01-02 13:22:25.08075+00');
INSERT INTO public.toolpaths VALUES ('01a2d690-ca32-70bb-9887-37a9a01e1898', 1, 2, '{"home":[0.0,0.0],"rapid_length":2032.5572077538652,"strokes":[{"kind":"hole","number":1,"placement":0,"lead_in":[[115.4839091949062,177.20462024733686,1.0],[108.20184556421083,178.99948772949355]],"path":[[108.20184556421083,178.99948772949355,0.06048885606026152],[106.50200000000001,165.0,0.9999999999999999],[223.498,165.0,0.8859226936434224],[108.20184556421083,178.99948772949355]],"lead_out":[]},{"kind":"outline","number":2,"placement":0,"lead_in":[[104.1525688870858,311.89869342835954,1.0],[107.02269462982399,304.9695969345249]],"path":[[107.02269462982399,304.9695969345249,-0.534511135950792],[316.502,165.0,-0.9999999999999999],[13.49799999999999,165.0,-0.303346683607342],[107.02269462982399,304.9695969345249]],"lead_out":[[107.02269462982399,304.9695969345249,0.26794919243112275],[109.30554998860669,307.94467196061703]]},{"kind":"hole","number":3,"placement":1,"lead_in":[[193.9701659537955,433.0294688071553,1.0],[198.23065155427915,426.8570898129529]],"path":[[198.23065155427915,426.8570898129529,0.24647786303197752],[223.498,475.0,0.9999999999999999],[106.50200000000001,475.0,0.6045210743936744],[198.23065155427915,426.8570898129529]],"lead_out":[]},{"kind":"outline","number":4,"placement":1,"lead_in":[[291.144767812987,378.20571526475544,1.0],[285.19461776080277,382.77142598232086]],"path":[[285.19461776080277,382.77142598232086,-0.7165898660956546],[13.49799999999999,475.0,-0.9999999999999999],[316.502,475.0,-0.16510066819219632],[285.19461776080277,382.77142598232086]],"lead_out":[[285.19461776080277,382.77142598232086,0.26794919243112275],[284.7051445399776,379.0535077521691]]},{"kind":"hole","number":5,"placement":3,"lead_in":[[398.7529804924107,348.49424160051655,1.0],[393.1391498811274,353.4676615373225]],"path":[[393.1391498811274,353.4676615373225,0.18325680127129837],[378.4275316276405,314.67631227555245,0.9999999999999999],[495.4235316276405,314.67631227555245,0.6902501619692256],[393.1391498811274,353.4676615373225]],"lead_out":[]},{"kind":"outline","number":6,"placement":3,"lead_in":[[376.0781005147263,461.575005703912,1.0],[378.9482262574645,454.6459092100773]],"path":[[378.9482262574645,454.6459092100773,-0.534511135950792],[588.4275316276405,314.67631227555245,-0.9999999999999999],[285.4235316276405,314.67631227555245,-0.303346683607342],[378.9482262574645,454.6459092100773]],"lead_out":[[378.9482262574645,454.6459092100773,0.26794919243112275],[381.2310816162472,457.6209842361695]]},{"kind":"hole","number":7,"placement":4,"lead_in":[[387.4094331931522,612.4716920282154,1.0],[380.1273695624568,610.6768245460588]],"path":[[380.1273695624568,610.6768245460588,0.8859226936434221],[495.42352399824597,624.6763122755524,0.9999999999999999],[378.427523998246,624.6763122755524,0.060488856060261616],[380.1273695624568,610.6768245460588]],"lead_out":[]},{"kind":"outline","number":8,"placement":4,"lead_in":[[290.0268305698862,685.5237433884662,1.0],[296.9559270637209,682.653617645728]],"path":[[296.9559270637209,682.653617645728,-0.820678790828661],[588.427523998246,624.6763122755524,-0.9999999999999999],[285.42352399824597,624.6763122755524,-0.0984914033571638],[296.9559270637209,682.653617645728]],"lead_out":[[296.9559270637209,682.653617645728,0.26794919243112275],[296.46645384289565,686.3715358758798]]},{"kind":"hole","number":9,"placement":2,"lead_in":[[215.998,785.0,1.0],[223.498,785.0]],"path":[[223.498,785.0,0.9999999999999999],[106.50200000000001,785.0,0.9999999999999999],[223.498,785.0]],"lead_out":[]},{"kind":"outline","number":10,"placement":2,"lead_in":[[322.6417158481586,805.7539256153727,1.0],[315.205879387855,804.7749791737224]],"path":[[315.205879387855,804.7749791737224,-0.03273661041297273],[316.502,785.0,-0.9999999999999999],[13.49799999999999,785.0,-0.936602207992061],[315.205879387855,804.7749791737224]],"lead_out":[[315.205879387855,804.7749791737224,0.26794919243112275],[317.4887347466377,801.7999041476303]]},{"kind":"hole","number":11,"placement":5,"lead_in":[[626.8354488647702,868.8179293249641,1.0],[621.221618253487,873.7913492617702]],"path":[[621.221618253487,873.7913492617702,0.18325680127129856],[606.51,835.0,0.9999999999999999],[723.5060000000001,835.0,0.6902501619692254],[621.221618253487,873.7913492617702]],"lead_out":[]},{"kind":"outline","number":12,"placement":5,"lead_in":[[538.8632321870128,931.7942847352443,1.0],[544.8133822391972,927.228574017679]],"path":[[544.8133822391972,927.228574017679,-0.7165898660956551],[816.51,835.0,-0.9999999999999999],[513.5060000000001,835.0,-0.16510066819219596],[544.8133822391972,927.228574017679]],"lead_out":[[544.8133822391972,927.228574017679,0.26794919243112275],[545.3028554600224,930.9464922478307]]},{"kind":"crop","number":13,"placement":null,"edge_start":true,"lead_in":[],"path":[[823.508,1000.1999999999999],[823.508,676.5],[595.4255316276406,676.5],[595.4255316276406,-0.20000000000000018]],"lead_out":[]}]}', '"linuxcnc"', 'G21 G64 P0.05
', '(KERF 3 MM IS IN THE PATH)
G17 G21 G40 G90 G91.1 G94
(HOLE POOLED AND CUT_RING)
G00 X115.484 Y177.205
M3 S1
G4 P1
F900
G03 X108.202 Y178.999 I-3.641 J0.897
G03 X106.502 Y165. I56.796 J-14.
G03 X223.498 Y165. I58.498 J0.
G03 X108.202 Y178.999 I-58.498 J0.
M5
(PART POOLED AND CUT_RING)
G00 X104.153 Y311.899
M3 S1
G4 P1
F900
G03 X107.023 Y304.97 I1.435 J-3.465
G02 X316.502 Y165. I57.977 J-139.97
G02 X13.498 Y165. I-151.502 J0.
G02 X107.023 Y304.97 I151.502 J0.
G03 X109.306 Y307.945 I-1.435 J3.465
M5
(HOLE POOLED AND CUT_RING)
G00 X193.97 Y433.029
M3 S1
G4 P1
F900
G03 X198.231 Y426.857 I2.13 J-3.086
G03 X223.498 Y475. I-33.23 J48.142
G03 X106.502 Y475. I-58.498 J0.
G03 X198.231 Y426.857 I58.498 J0.
M5
(PART POOLED AND CUT_RING)
G00 X291.145 Y378.206
M3 S1
G4 P1
F900
G03 X285.195 Y382.771 I-2.975 J2.283
G02 X13.498 Y475. I-120.195 J92.229
G02 X316.502 Y475. I151.502 J0.
G02 X285.195 Y382.771 I-151.502 J-0.001
G03 X284.705 Y379.054 I2.974 J-2.283
M5
(HOLE POOLED AND CUT_RING)
G00 X398.753 Y348.494
M3 S1
G4 P1
F900
G03 X393.139 Y353.468 I-2.807 J2.487
G03 X378.428 Y314.676 I43.788 J-38.791
G03 X495.424 Y314.676 I58.498 J0.
G03 X393.139 Y353.468 I-58.498 J0.001
M5
(PART POOLED AND CUT_RING)
G00 X376.078 Y461.575
M3 S1
G4 P1
F900
G03 X378.948 Y454.646 I1.435 J-3.465
G02 X588.428 Y314.676 I57.977 J-139.971
G02 X285.424 Y314.676 I-151.502 J0.
G02 X378.948 Y454.646 I151.502 J0.001
G03 X381.231 Y457.621 I-1.434 J3.464
M5
(HOLE POOLED BESIDE IT_RING)
G00 X387.409 Y612.472
M3 S1
G4 P1
F900
G03 X380.127 Y610.677 I-3.641 J-0.898
G03 X495.424 Y624.676 I56.799 J14.
G03 X378.428 Y624.676 I-58.498 J0.
G03 X380.127 Y610.677 I58.496 J-0.003
M5
(PART POOLED BESIDE IT_RING)
G00 X290.027 Y685.524
M3 S1
G4 P1
F900
G03 X296.956 Y682.654 I3.464 J-1.435
G02 X588.428 Y624.676 I139.97 J-57.978
G02 X285.424 Y624.676 I-151.502 J0.
G02 X296.956 Y682.654 I151.503 J0.002
G03 X296.466 Y686.372 I-3.464 J1.435
M5
(HOLE POOLED AND CUT_RING)
G00 X215.998 Y785.
M3 S1
G4 P1
F900
G03 X223.498 Y785. I3.75 J0.
G03 X106.502 Y785. I-58.498 J0.
G03 X223.498 Y785. I58.498 J0.
M5
(PART POOLED AND CUT_RING)
G00 X322.642 Y805.754
M3 S1
G4 P1
F900
G03 X315.206 Y804.775 I-3.718 J-0.49
G02 X316.502 Y785. I-150.207 J-19.774
G02 X13.498 Y785. I-151.502 J0.
G02 X315.206 Y804.775 I151.502 J0.
G03 X317.489 Y801.8 I3.717 J0.489
M5
(HOLE POOLED BESIDE IT_RING)
G00 X626.835 Y868.818
M3 S1
G4 P1
F900
G03 X621.222 Y873.791 I-2.806 J2.487
G03 X606.51 Y835. I43.786 J-38.792
G03 X723.506 Y835. I58.498 J0.
G03 X621.222 Y873.791 I-58.498 J0.
M5
(PART POOLED BESIDE IT_RING)
G00 X538.863 Y931.794
M3 S1
G4 P1
F900
G03 X544.813 Y927.229 I2.975 J-2.283
G02 X816.51 Y835. I120.195 J-92.229
G02 X513.506 Y835. I-151.502 J0.
G02 X544.813 Y927.229 I151.502 J0.001
G03 X545.303 Y930.946 I-2.974 J2.283
M5
(CROP LINE)
G00 X823.508 Y1000.2
M3 S1
G4 P1
F900
G01 X823.508 Y676.5
G01 X595.426 Y676.5
G01 X595.426 Y-0.2
M5
M2
');
INSERT INTO public.toolpaths VALUES ('01a2d690-cafa-742d-ab7b-b07f6e05c3ea', 1, 2, '{"home":[0.0,0.0],"rapid_length":469.4339987250409,"strokes":[{"kind":"hole","number":1,"placement":0,"lead_in":[[165.0,114.00200000000001,1.0],[165.0,106.50200000000001]],"path":[[165.0,106.50200000000001,0.41421356237309503],[223.498,165.0,0.9999999999999999],[106.50200000000001,165.0,0.41421356237309503],[165.0,106.50200000000001]],"lead_out":[]},{"kind":"outline","number":2,"placement":0,"edge_start":true,"lead_in":[[165.0,-0.1999999999999993],[165.0,13.498000000000019]],"path":[[165.0,13.498000000000019,-0.41421356237309503],[13.49799999999999,165.0,-0.9999999999999999],[316.502,165.0,-0.414213562373095],[165.0,13.498000000000019]],"lead_out":[[165.0,13.498000000000019,0.26794919243112275],[161.75240473580834,11.623000000000019]]},{"kind":"crop","number":3,"placement":null,"edge_start":true,"lead_in":[],"path":[[323.5,-0.20000000000000018],[323.5,323.5],[-0.20000000000000018,323.5]],"lead_out":[]}]}', '"linuxcnc"', 'G21 G64 P0.05
', '(KERF 3 MM IS IN THE PATH)
G17 G21 G40 G90 G91.1 G94
(HOLE RING)
G00 X165. Y114.002
M3 S1
G4 P1
F900
G03 X165. Y106.502 I0. J-3.75
G03 X223.498 Y165. I0. J58.498
G03 X106.502 Y165. I-58.498 J0.
G03 X165. Y106.502 I58.498 J0.
M5
(PART RING)
G00 X165. Y-0.2
M3 S1
G4 P1
F900
G01 X165. Y13.498
G02 X13.498 Y165. I0. J151.502
G02 X316.502 Y165. I151.502 J0.
G02 X165. Y13.498 I-151.502 J0.
G03 X161.752 Y11.623 I0. J-3.751
M5
(CROP LINE)
G00 X323.5 Y-0.2
M3 S1
G4 P1
F900
G01 X323.5 Y323.5
G01 X-0.2 Y323.5
M5
M2
');
INSERT INTO public.toolpaths VALUES ('01a2d690-cc64-75a2-a90c-6095c780459e', 1, 2, '{"home":[0.0,0.0],"rapid_length":1250.4197127476045,"strokes":[{"kind":"hole","number":1,"placement":0,"lead_in":[[115.4839091949062,177.20462024733686,1.0],[108.20184556421083,178.99948772949355]],"path":[[108.20184556421083,178.99948772949355,0.06048885606026152],[106.50200000000001,165.0,0.9999999999999999],[223.498,165.0,0.8859226936434224],[108.20184556421083,178.99948772949355]],"lead_out":[]},{"kind":"outline","number":2,"placement":0,"lead_in":[[104.1525688870858,311.89869342835954,1.0],[107.02269462982399,304.9695969345249]],"path":[[107.02269462982399,304.9695969345249,-0.534511135950792],[316.502,165.0,-0.9999999999999999],[13.49799999999999,165.0,-0.303346683607342],[107.02269462982399,304.9695969345249]],"lead_out":[[107.02269462982399,304.9695969345249,0.26794919243112275],[109.30554998860669,307.94467196061703]]},{"kind":"hole","number":3,"placement":1,"lead_in":[[193.9701659537955,516.9705311928448,1.0],[198.23065155427912,523.1429101870472]],"path":[[198.23065155427912,523.1429101870472,0.6045210743936742],[106.50200000000001,475.0,0.9999999999999999],[223.498,475.0,0.24647786303197766],[198.23065155427912,523.1429101870472]],"lead_out":[]},{"kind":"outline","number":4,"placement":1,"lead_in":[[225.84743111291385,621.8986934283597,1.0],[222.97730537017569,614.969596934525]],"path":[[222.97730537017569,614.969596934525,-0.3033466836073427],[316.502,475.0,-0.9999999999999999],[13.49799999999999,475.0,-0.5345111359507912],[222.97730537017569,614.969596934525]],"lead_out":[[222.97730537017569,614.969596934525,0.26794919243112275],[226.69522360032744,615.4590701553502]]},{"kind":"hole","number":5,"placement":2,"lead_in":[[193.9701659537955,743.0294688071552,1.0],[198.23065155427912,736.8570898129528]],"path":[[198.23065155427912,736.8570898129528,0.2464778630319776],[223.498,785.0,0.9999999999999999],[106.50200000000001,785.0,0.6045210743936743],[198.23065155427912,736.8570898129528]],"lead_out":[]},{"kind":"outline","number":6,"placement":2,"lead_in":[[261.7942847352446,658.855232187013,1.0],[257.2285740176792,664.8053822391973]],"path":[[257.2285740176792,664.8053822391973,-0.6218399600682613],[13.49799999999999,785.0,-0.9999999999999999],[316.502,785.0,-0.23316729717019832],[257.2285740176792,664.8053822391973]],"lead_out":[[257.2285740176792,664.8053822391973,0.26794919243112275],[255.79351114631015,661.34083399228]]},{"kind":"crop","number":7,"placement":null,"edge_start":true,"lead_in":[],"path":[[323.5,1000.1999999999999],[323.5,-0.20000000000000018]],"lead_out":[]}]}', '"linuxcnc"', 'G21 G64 P0.05
', '(KERF 3 MM IS IN THE PATH)
G17 G21 G40 G90 G91.1 G94
(HOLE RING)
G00 X115.484 Y177.205
M3 S1
G4 P1
F900
G03 X108.202 Y178.999 I-3.641 J0.897
G03 X106.502 Y165. I56.796 J-14.
G03 X223.498 Y165. I58.498 J0.
G03 X108.202 Y178.999 I-58.498 J0.
M5
(PART RING)
G00 X104.153 Y311.899
M3 S1
G4 P1
F900
G03 X107.023 Y304.97 I1.435 J-3.465
G02 X316.502 Y165. I57.977 J-139.97
G02 X13.498 Y165. I-151.502 J0.
G02 X107.023 Y304.97 I151.502 J0.
G03 X109.306 Y307.945 I-1.435 J3.465
M5
(HOLE RING)
G00 X193.97 Y516.971
M3 S1
G4 P1
F900
G03 X198.231 Y523.143 I2.131 J3.086
G03 X106.502 Y475. I-33.231 J-48.143
G03 X223.498 Y475. I58.498 J0.
G03 X198.231 Y523.143 I-58.498 J0.
M5
(PART RING)
G00 X225.847 Y621.899
M3 S1
G4 P1
F900
G03 X222.977 Y614.97 I-1.435 J-3.465
G02 X316.502 Y475. I-57.977 J-139.97
G02 X13.498 Y475. I-151.502 J0.
G02 X222.977 Y614.97 I151.502 J0.
G03 X226.695 Y615.459 I1.436 J3.464
M5
(HOLE RING)
G00 X193.97 Y743.029
M3 S1
G4 P1
F900
G03 X198.231 Y736.857 I2.13 J-3.086
G03 X223.498 Y785. I-33.23 J48.142
G03 X106.502 Y785. I-58.498 J0.
G03 X198.231 Y736.857 I58.498 J0.
M5
(PART RING)
G00 X261.794 Y658.855
M3 S1
G4 P1
F900
G03 X257.229 Y664.805 I-2.283 J2.975
G02 X13.498 Y785. I-92.229 J120.195
G02 X316.502 Y785. I151.502 J0.
G02 X257.229 Y664.805 I-151.503 J0.
G03 X255.794 Y661.341 I2.282 J-2.975
M5
(CROP LINE)
G00 X323.5 Y1000.2
M3 S1
G4 P1
F900
G01 X323.5 Y-0.2
M5
M2
');
INSERT INTO public.toolpaths VALUES ('01a2d690-cce3-771b-ac1a-dbbc39f7c75c', 1, 2, '{"home":[0.0,0.0],"rapid_length":1250.4197127476045,"strokes":[{"kind":"hole","number":1,"placement":0,"lead_in":[[115.4839091949062,177.20462024733686,1.0],[108.20184556421083,178.99948772949355]],"path":[[108.20184556421083,178.99948772949355,0.06048885606026152],[106.50200000000001,165.0,0.9999999999999999],[223.498,165.0,0.8859226936434224],[108.20184556421083,178.99948772949355]],"lead_out":[]},{"kind":"outline","number":2,"placement":0,"lead_in":[[104.1525688870858,311.89869342835954,1.0],[107.02269462982399,304.9695969345249]],"path":[[107.02269462982399,304.9695969345249,-0.534511135950792],[316.502,165.0,-0.9999999999999999],[13.49799999999999,165.0,-0.303346683607342],[107.02269462982399,304.9695969345249]],"lead_out":[[107.02269462982399,304.9695969345249,0.26794919243112275],[109.30554998860669,307.94467196061703]]},{"kind":"hole","number":3,"placement":1,"lead_in":[[193.9701659537955,516.9705311928448,1.0],[198.23065155427912,523.1429101870472]],"path":[[198.23065155427912,523.1429101870472,0.6045210743936742],[106.50200000000001,475.0,0.9999999999999999],[223.498,475.0,0.24647786303197766],[198.23065155427912,523.1429101870472]],"lead_out":[]},{"kind":"outline","number":4,"placement":1,"lead_in":[[225.84743111291385,621.8986934283597,1.0],[222.97730537017569,614.969596934525]],"path":[[222.97730537017569,614.969596934525,-0.3033466836073427],[316.502,475.0,-0.9999999999999999],[13.49799999999999,475.0,-0.5345111359507912],[222.97730537017569,614.969596934525]],"lead_out":[[222.97730537017569,614.969596934525,0.26794919243112275],[226.69522360032744,615.4590701553502]]},{"kind":"hole","number":5,"placement":2,"lead_in":[[193.9701659537955,743.0294688071552,1.0],[198.23065155427912,736.8570898129528]],"path":[[198.23065155427912,736.8570898129528,0.2464778630319776],[223.498,785.0,0.9999999999999999],[106.50200000000001,785.0,0.6045210743936743],[198.23065155427912,736.8570898129528]],"lead_out":[]},{"kind":"outline","number":6,"placement":2,"lead_in":[[261.7942847352446,658.855232187013,1.0],[257.2285740176792,664.8053822391973]],"path":[[257.2285740176792,664.8053822391973,-0.6218399600682613],[13.49799999999999,785.0,-0.9999999999999999],[316.502,785.0,-0.23316729717019832],[257.2285740176792,664.8053822391973]],"lead_out":[[257.2285740176792,664.8053822391973,0.26794919243112275],[255.79351114631015,661.34083399228]]},{"kind":"crop","number":7,"placement":null,"edge_start":true,"lead_in":[],"path":[[323.5,1000.1999999999999],[323.5,-0.20000000000000018]],"lead_out":[]}]}', '"linuxcnc"', 'G21 G64 P0.05
', '(KERF 3 MM IS IN THE PATH)
G17 G21 G40 G90 G91.1 G94
(HOLE RING)
G00 X115.484 Y177.205
M3 S1
G4 P1
F900
G03 X108.202 Y178.999 I-3.641 J0.897
G03 X106.502 Y165. I56.796 J-14.
G03 X223.498 Y165. I58.498 J0.
G03 X108.202 Y178.999 I-58.498 J0.
M5
(PART RING)
G00 X104.153 Y311.899
M3 S1
G4 P1
F900
G03 X107.023 Y304.97 I1.435 J-3.465
G02 X316.502 Y165. I57.977 J-139.97
G02 X13.498 Y165. I-151.502 J0.
G02 X107.023 Y304.97 I151.502 J0.
G03 X109.306 Y307.945 I-1.435 J3.465
M5
(HOLE RING)
G00 X193.97 Y516.971
M3 S1
G4 P1
F900
G03 X198.231 Y523.143 I2.131 J3.086
G03 X106.502 Y475. I-33.231 J-48.143
G03 X223.498 Y475. I58.498 J0.
G03 X198.231 Y523.143 I-58.498 J0.
M5
(PART RING)
G00 X225.847 Y621.899
M3 S1
G4 P1
F900
G03 X222.977 Y614.97 I-1.435 J-3.465
G02 X316.502 Y475. I-57.977 J-139.97
G02 X13.498 Y475. I-151.502 J0.
G02 X222.977 Y614.97 I151.502 J0.
G03 X226.695 Y615.459 I1.436 J3.464
M5
(HOLE RING)
G00 X193.97 Y743.029
M3 S1
G4 P1
F900
G03 X198.231 Y736.857 I2.13 J-3.086
G03 X223.498 Y785. I-33.23 J48.142
G03 X106.502 Y785. I-58.498 J0.
G03 X198.231 Y736.857 I58.498 J0.
M5
(PART RING)
G00 X261.794 Y658.855
M3 S1
G4 P1
F900
G03 X257.229 Y664.805 I-2.283 J2.975
G02 X13.498 Y785. I-92.229 J120.195
G02 X316.502 Y785. I151.502 J0.
G02 X257.229 Y664.805 I-151.503 J0.
G03 X255.794 Y661.341 I2.282 J-2.975
M5
(CROP LINE)
G00 X323.5 Y1000.2
M3 S1
G4 P1
F900
G01 X323.5 Y-0.2
M5
M2
');
INSERT INTO public.toolpaths VALUES ('01a2d690-ce2c-71a7-8f8f-5496ce510b2d', 1, 2, '{"home":[0.0,0.0],"rapid_length":3586.58305021182,"strokes":[{"kind":"mark","placement":0,"lead_in":[],"path":[[168.75,157.5],[168.75,172.5],[176.25,172.5],[178.75,170.0],[178.75,167.5],[176.25,165.0],[168.75,165.0]],"lead_out":[]},{"kind":"mark","placement":0,"lead_in":[],"path":[[182.5,157.5],[182.5,167.5],[187.5,172.5],[192.5,167.5],[192.5,157.5],[192.5,165.0],[182.5,165.0]],"lead_out":[]},{"kind":"mark","placement":0,"lead_in":[],"path":[[196.25,157.5],[196.25,172.5],[201.25,172.5],[206.25,167.5],[206.25,162.5],[201.25,157.5],[196.25,157.5]],"lead_out":[]},{"kind":"mark","placement":0,"lead_in":[],"path":[[212.5,165.0],[217.5,165.0]],"lead_out":[]},{"kind":"mark","placement":0,"lead_in":[],"path":[[231.25,157.5],[231.25,172.5],[223.75,162.5],[233.75,162.5]],"lead_out":[]},{"kind":"mark","placement":0,"lead_in":[],"path":[[237.5,160.0],[240.0,157.5],[245.0,157.5],[247.5,160.0],[247.5,170.0],[245.0,172.5],[240.0,172.5],[237.5,170.0],[237.5,160.0],[247.5,170.0]],"lead_out":[]},{"kind":"mark","placement":0,"lead_in":[],"path":[[251.25,160.0],[253.75,157.5],[258.75,157.5],[261.25,160.0],[261.25,170.0],[258.75,172.5],[253.75,172.5],[251.25,170.0],[251.25,160.0],[261.25,170.0]],"lead_out":[]},{"kind":"mark","placement":1,"lead_in":[],"path":[[251.25,462.5],[253.75,460.0],[258.75,460.0],[261.25,462.5],[261.25,472.5],[258.75,475.0],[253.75,475.0],[251.25,472.5],[251.25,462.5],[261.25,472.5]],"lead_out":[]},{"kind":"mark","placement":1,"lead_in":[],"path":[[237.5,462.5],[240.0,460.0],[245.0,460.0],[247.5,462.5],[247.5,472.5],[245.0,475.0],[240.0,475.0],[237.5,472.5],[237.5,462.5],[247.5,472.5]],"lead_out":[]},{"kind":"mark","placement":1,"lead_in":[],"path":[[231.25,460.0],[231.25,475.0],[223.75,465.0],[233.75,465.0]],"lead_out":[]},{"kind":"mark","placement":1,"lead_in":[],"path":[[212.5,467.5],[217.5,467.5]],"lead_out":[]},{"kind":"mark","placement":1,"lead_in":[],"path":[[196.25,460.0],[196.25,475.0],[201.25,475.0],[206.25,470.0],[206.25,465.0],[201.25,460.0],[196.25,460.0]],"lead_out":[]},{"kind":"mark","placement":1,"lead_in":[],"path":[[182.5,460.0],[182.5,470.0],[187.5,475.0],[192.5,470.0],[192.5,460.0],[192.5,467.5],[182.5,467.5]],"lead_out":[]},{"kind":"mark","placement":1,"lead_in":[],"path":[[168.75,460.0],[168.75,475.0],[176.25,475.0],[178.75,472.5],[178.75,470.0],[176.25,467.5],[168.75,467.5]],"lead_out":[]},{"kind":"mark","placement":2,"lead_in":[],"path":[[168.75,762.5],[168.75,777.5],[176.25,777.5],[178.75,775.0],[178.75,772.5],[176.25,770.0],[168.75,770.0]],"lead_out":[]},{"kind":"mark","placement":2,"lead_in":[],"path":[[182.5,762.5],[182.5,772.5],[187.5,777.5],[192.5,772.5],[192.5,762.5],[192.5,770.0],[182.5,770.0]],"lead_out":[]},{"kind":"mark","placement":2,"lead_in":[],"path":[[196.25,762.5],[196.25,777.5],[201.25,777.5],[206.25,772.5],[206.25,767.5],[201.25,762.5],[196.25,762.5]],"lead_out":[]},{"kind":"mark","placement":2,"lead_in":[],"path":[[212.5,770.0],[217.5,770.0]],"lead_out":[]},{"kind":"mark","placement":2,"lead_in":[],"path":[[231.25,762.5],[231.25,777.5],[223.75,767.5],[233.75,767.5]],"lead_out":[]},{"kind":"mark","placement":2,"lead_in":[],"path":[[237.5,765.0],[240.0,762.5],[245.0,762.5],[247.5,765.0],[247.5,775.0],[245.0,777.5],[240.0,777.5],[237.5,775.0],[237.5,765.0],[247.5,775.0]],"lead_out":[]},{"kind":"mark","placement":2,"lead_in":[],"path":[[251.25,765.0],[253.75,762.5],[258.75,762.5],[261.25,765.0],[261.25,775.0],[258.75,777.5],[253.75,777.5],[251.25,775.0],[251.25,765.0],[261.25,775.0]],"lead_out":[]},{"kind":"mark","placement":3,"lead_in":[],"path":[[571.25,157.5],[571.25,172.5],[578.75,172.5],[581.25,170.0],[581.25,167.5],[578.75,165.0],[571.25,165.0]],"lead_out":[]},{"kind":"mark","placement":3,"lead_in":[],"path":[[585.0,157.5],[585.0,167.5],[590.0,172.5],[595.0,167.5],[595.0,157.5],[595.0,165.0],[585.0,165.0]],"lead_out":[]},{"kind":"mark","placement":3,"lead_in":[],"path":[[598.75,157.5],[598.75,172.5],[603.75,172.5],[608.75,167.5],[608.75,162.5],[603.75,157.5],[598.75,157.5]],"lead_out":[]},{"kind":"mark","placement":3,"lead_in":[],"path":[[615.0,165.0],[620.0,165.0]],"lead_out":[]},{"kind":"mark","placement":3,"lead_in":[],"path":[[633.75,157.5],[633.75,172.5],[626.25,162.5],[636.25,162.5]],"lead_out":[]},{"kind":"mark","placement":3,"lead_in":[],"path":[[640.0,160.0],[642.5,157.5],[647.5,157.5],[650.0,160.0],[650.0,170.0],[647.5,172.5],[642.5,172.5],[640.0,170.0],[640.0,160.0],[650.0,170.0]],"lead_out":[]},{"kind":"mark","placement":3,"lead_in":[],"path":[[653.75,160.0],[656.25,157.5],[661.25,157.5],[663.75,160.0],[663.75,170.0],[661.25,172.5],[656.25,172.5],[653.75,170.0],[653.75,160.0],[663.75,170.0]],"lead_out":[]},{"kind":"outline","number":1,"placement":3,"edge_start":true,"lead_in":[[681.4749777508605,-0.1999999999999993],[681.4749777508605,13.748]],"path":[[681.4749777508605,13.748],[417.5,13.748,-0.4142135623730951],[416.248,15.0],[416.248,315.0,-0.4142135623730951],[417.5,316.252],[817.5,316.252,-0.4142135623730951],[818.752,315.0],[818.752,15.0,-0.4142135623730951],[817.5,13.748],[681.4749777508605,13.748]],"lead_out":[[681.4749777508605,13.748,0.26794919243112275],[678.1191293111958,11.8105]]},{"kind":"outline","number":2,"placement":0,"edge_start":true,"lead_in":[],"path":[[416.252,15.0,-0.4142135623730951],[415.0,13.748],[15.0,13.748,-0.4142135623730951],[13.748,15.0],[13.748,315.0,-0.4142135623730951],[15.0,316.252],[415.0,316.252,-0.4142135623730951],[416.252,315.0]],"lead_out":[]},{"kind":"outline","number":3,"placement":1,"edge_start":true,"lead_in":[],"path":[[15.0,316.248,-0.4142135623730951],[13.748,317.5],[13.748,617.5,-0.4142135623730951],[15.0,618.752],[415.0,618.752,-0.4142135623730951],[416.252,617.5],[416.252,317.5,-0.4142135623730951],[415.0,316.248]],"lead_out":[]},{"kind":"outline","number":4,"placement":2,"edge_start":true,"lead_in":[],"path":[[15.0,618.748,-0.4142135623730951],[13.748,620.0],[13.748,920.0,-0.4142135623730951],[15.0,921.252],[415.0,921.252,-0.4142135623730951],[416.252,920.0],[416.252,620.0,-0.4142135623730951],[415.0,618.748]],"lead_out":[]},{"kind":"crop","number":5,"placement":null,"edge_start":true,"lead_in":[],"path":[[423.25,1000.1999999999999],[423.25,323.25],[825.75,323.25],[825.75,-0.20000000000000018]],"lead_out":[]}]}', '"linuxcnc"', 'G21 G64 P0.05
', '(KERF 2.5 MM IS IN THE PATH)
G17 G21 G40 G90 G91.1 G94
T1 M6
G00 X168.75 Y157.5
M3 S1
F900
G01 X168.75 Y172.5
G01 X176.25 Y172.5
G01 X178.75 Y170.
G01 X178.75 Y167.5
G01 X176.25 Y165.
G01 X168.75 Y165.
M5
G00 X182.5 Y157.5
M3 S1
F900
G01 X182.5 Y167.5
G01 X187.5 Y172.5
G01 X192.5 Y167.5
G01 X192.5 Y157.5
G01 X192.5 Y165.
G01 X182.5 Y165.
M5
G00 X196.25 Y157.5
M3 S1
F900
G01 X196.25 Y172.5
G01 X201.25 Y172.5
G01 X206.25 Y167.5
G01 X206.25 Y162.5
G01 X201.25 Y157.5
G01 X196.25 Y157.5
M5
G00 X212.5 Y165.
M3 S1
F900
G01 X217.5 Y165.
M5
G00 X231.25 Y157.5
M3 S1
F900
G01 X231.25 Y172.5
G01 X223.75 Y162.5
G01 X233.75 Y162.5
M5
G00 X237.5 Y160.
M3 S1
F900
G01 X240. Y157.5
G01 X245. Y157.5
G01 X247.5 Y160.
G01 X247.5 Y170.
G01 X245. Y172.5
G01 X240. Y172.5
G01 X237.5 Y170.
G01 X237.5 Y160.
G01 X247.5 Y170.
M5
G00 X251.25 Y160.
M3 S1
F900
G01 X253.75 Y157.5
G01 X258.75 Y157.5
G01 X261.25 Y160.
G01 X261.25 Y170.
G01 X258.75 Y172.5
G01 X253.75 Y172.5
G01 X251.25 Y170.
G01 X251.25 Y160.
G01 X261.25 Y170.
M5
G00 X251.25 Y462.5
M3 S1
F900
G01 X253.75 Y460.
G01 X258.75 Y460.
G01 X261.25 Y462.5
G01 X261.25 Y472.5
G01 X258.75 Y475.
G01 X253.75 Y475.
G01 X251.25 Y472.5
G01 X251.25 Y462.5
G01 X261.25 Y472.5
M5
G00 X237.5 Y462.5
M3 S1
F900
G01 X240. Y460.
G01 X245. Y460.
G01 X247.5 Y462.5
G01 X247.5 Y472.5
G01 X245. Y475.
G01 X240. Y475.
G01 X237.5 Y472.5
G01 X237.5 Y462.5
G01 X247.5 Y472.5
M5
G00 X231.25 Y460.
M3 S1
F900
G01 X231.25 Y475.
G01 X223.75 Y465.
G01 X233.75 Y465.
M5
G00 X212.5 Y467.5
M3 S1
F900
G01 X217.5 Y467.5
M5
G00 X196.25 Y460.
M3 S1
F900
G01 X196.25 Y475.
G01 X201.25 Y475.
G01 X206.25 Y470.
G01 X206.25 Y465.
G01 X201.25 Y460.
G01 X196.25 Y460.
M5
G00 X182.5 Y460.
M3 S1
F900
G01 X182.5 Y470.
G01 X187.5 Y475.
G01 X192.5 Y470.
G01 X192.5 Y460.
G01 X192.5 Y467.5
G01 X182.5 Y467.5
M5
G00 X168.75 Y460.
M3 S1
F900
G01 X168.75 Y475.
G01 X176.25 Y475.
G01 X178.75 Y472.5
G01 X178.75 Y470.
G01 X176.25 Y467.5
G01 X168.75 Y467.5
M5
G00 X168.75 Y762.5
M3 S1
F900
G01 X168.75 Y777.5
G01 X176.25 Y777.5
G01 X178.75 Y775.
G01 X178.75 Y772.5
G01 X176.25 Y770.
G01 X168.75 Y770.
M5
G00 X182.5 Y762.5
M3 S1
F900
G01 X182.5 Y772.5
G01 X187.5 Y777.5
G01 X192.5 Y772.5
G01 X192.5 Y762.5
G01 X192.5 Y770.
G01 X182.5 Y770.
M5
G00 X196.25 Y762.5
M3 S1
F900
G01 X196.25 Y777.5
G01 X201.25 Y777.5
G01 X206.25 Y772.5
G01 X206.25 Y767.5
G01 X201.25 Y762.5
G01 X196.25 Y762.5
M5
G00 X212.5 Y770.
M3 S1
F900
G01 X217.5 Y770.
M5
G00 X231.25 Y762.5
M3 S1
F900
G01 X231.25 Y777.5
G01 X223.75 Y767.5
G01 X233.75 Y767.5
M5
G00 X237.5 Y765.
M3 S1
F900
G01 X240. Y762.5
G01 X245. Y762.5
G01 X247.5 Y765.
G01 X247.5 Y775.
G01 X245. Y777.5
G01 X240. Y777.5
G01 X237.5 Y775.
G01 X237.5 Y765.
G01 X247.5 Y775.
M5
G00 X251.25 Y765.
M3 S1
F900
G01 X253.75 Y762.5
G01 X258.75 Y762.5
G01 X261.25 Y765.
G01 X261.25 Y775.
G01 X258.75 Y777.5
G01 X253.75 Y777.5
G01 X251.25 Y775.
G01 X251.25 Y765.
G01 X261.25 Y775.
M5
G00 X571.25 Y157.5
M3 S1
F900
G01 X571.25 Y172.5
G01 X578.75 Y172.5
G01 X581.25 Y170.
G01 X581.25 Y167.5
G01 X578.75 Y165.
G01 X571.25 Y165.
M5
G00 X585. Y157.5
M3 S1
F900
G01 X585. Y167.5
G01 X590. Y172.5
G01 X595. Y167.5
G01 X595. Y157.5
G01 X595. Y165.
G01 X585. Y165.
M5
G00 X598.75 Y157.5
M3 S1
F900
G01 X598.75 Y172.5
G01 X603.75 Y172.5
G01 X608.75 Y167.5
G01 X608.75 Y162.5
G01 X603.75 Y157.5
G01 X598.75 Y157.5
M5
G00 X615. Y165.
M3 S1
F900
G01 X620. Y165.
M5
G00 X633.75 Y157.5
M3 S1
F900
G01 X633.75 Y172.5
G01 X626.25 Y162.5
G01 X636.25 Y162.5
M5
G00 X640. Y160.
M3 S1
F900
G01 X642.5 Y157.5
G01 X647.5 Y157.5
G01 X650. Y160.
G01 X650. Y170.
G01 X647.5 Y172.5
G01 X642.5 Y172.5
G01 X640. Y170.
G01 X640. Y160.
G01 X650. Y170.
M5
G00 X653.75 Y160.
M3 S1
F900
G01 X656.25 Y157.5
G01 X661.25 Y157.5
G01 X663.75 Y160.
G01 X663.75 Y170.
G01 X661.25 Y172.5
G01 X656.25 Y172.5
G01 X653.75 Y170.
G01 X653.75 Y160.
G01 X663.75 Y170.
M5
T0 M6
(PART PAD_400)
G00 X681.475 Y-0.2
M3 S1
G4 P1
F900
G01 X681.475 Y13.748
G01 X417.5 Y13.748
G02 X416.248 Y15. I0. J1.252
G01 X416.248 Y315.
G02 X417.5 Y316.252 I1.252 J0.
G01 X817.5 Y316.252
G02 X818.752 Y315. I0. J-1.252
G01 X818.752 Y15.
G02 X817.5 Y13.748 I-1.252 J0.
G01 X681.475 Y13.748
G03 X678.119 Y11.81 I0. J-3.875
M5
(PART PAD_400)
G00 X416.252 Y15.
M3 S1
G4 P1
F900
G02 X415. Y13.748 I-1.252 J0.
G01 X15. Y13.748
G02 X13.748 Y15. I0. J1.252
G01 X13.748 Y315.
G02 X15. Y316.252 I1.252 J0.
G01 X415. Y316.252
G02 X416.252 Y315. I0. J-1.252
M5
(PART PAD_400)
G00 X15. Y316.248
M3 S1
G4 P1
F900
G02 X13.748 Y317.5 I0. J1.252
G01 X13.748 Y617.5
G02 X15. Y618.752 I1.252 J0.
G01 X415. Y618.752
G02 X416.252 Y617.5 I0. J-1.252
G01 X416.252 Y317.5
G02 X415. Y316.248 I-1.252 J0.
M5
(PART PAD_400)
G00 X15. Y618.748
M3 S1
G4 P1
F900
G02 X13.748 Y620. I0. J1.252
G01 X13.748 Y920.
G02 X15. Y921.252 I1.252 J0.
G01 X415. Y921.252
G02 X416.252 Y920. I0. J-1.252
G01 X416.252 Y620.
G02 X415. Y618.748 I-1.252 J0.
M5
(CROP LINE)
G00 X423.25 Y1000.2
M3 S1
G4 P1
F900
G01 X423.25 Y323.25
G01 X825.75 Y323.25
G01 X825.75 Y-0.2
M5
M2
');
INSERT INTO public.toolpaths VALUES ('01a2d690-cf5b-75ce-9299-58fb22524b24', 1, 2, '{"home":[0.0,0.0],"rapid_length":4170.679768675117,"strokes":[{"kind":"mark","placement":0,"lead_in":[],"path":[[168.75,157.5],[168.75,172.5],[176.25,172.5],[178.75,170.0],[178.75,167.5],[176.25,165.0],[168.75,165.0]],"lead_out":[]},{"kind":"mark","placement":0,"lead_in":[],"path":[[182.5,157.5],[182.5,167.5],[187.5,172.5],[192.5,167.5],[192.5,157.5],[192.5,165.0],[182.5,165.0]],"lead_out":[]},{"kind":"mark","placement":0,"lead_in":[],"path":[[196.25,157.5],[196.25,172.5],[201.25,172.5],[206.25,167.5],[206.25,162.5],[201.25,157.5],[196.25,157.5]],"lead_out":[]},{"kind":"mark","placement":0,"lead_in":[],"path":[[212.5,165.0],[217.5,165.0]],"lead_out":[]},{"kind":"mark","placement":0,"lead_in":[],"path":[[231.25,157.5],[231.25,172.5],[223.75,162.5],[233.75,162.5]],"lead_out":[]},{"kind":"mark","placement":0,"lead_in":[],"path":[[237.5,160.0],[240.0,157.5],[245.0,157.5],[247.5,160.0],[247.5,170.0],[245.0,172.5],[240.0,172.5],[237.5,170.0],[237.5,160.0],[247.5,170.0]],"lead_out":[]},{"kind":"mark","placement":0,"lead_in":[],"path":[[251.25,160.0],[253.75,157.5],[258.75,157.5],[261.25,160.0],[261.25,170.0],[258.75,172.5],[253.75,172.5],[251.25,170.0],[251.25,160.0],[261.25,170.0]],"lead_out":[]},{"kind":"mark","placement":1,"lead_in":[],"path":[[251.25,462.5],[253.75,460.0],[258.75,460.0],[261.25,462.5],[261.25,472.5],[258.75,475.0],[253.75,475.0],[251.25,472.5],[251.25,462.5],[261.25,472.5]],"lead_out":[]},{"kind":"mark","placement":1,"lead_in":[],"path":[[237.5,462.5],[240.0,460.0],[245.0,460.0],[247.5,462.5],[247.5,472.5],[245.0,475.0],[240.0,475.0],[237.5,472.5],[237.5,462.5],[247.5,472.5]],"lead_out":[]},{"kind":"mark","placement":1,"lead_in":[],"path":[[231.25,460.0],[231.25,475.0],[223.75,465.0],[233.75,465.0]],"lead_out":[]},{"kind":"mark","placement":1,"lead_in":[],"path":[[212.5,467.5],[217.5,467.5]],"lead_out":[]},{"kind":"mark","placement":1,"lead_in":[],"path":[[196.25,460.0],[196.25,475.0],[201.25,475.0],[206.25,470.0],[206.25,465.0],[201.25,460.0],[196.25,460.0]],"lead_out":[]},{"kind":"mark","placement":1,"lead_in":[],"path":[[182.5,460.0],[182.5,470.0],[187.5,475.0],[192.5,470.0],[192.5,460.0],[192.5,467.5],[182.5,467.5]],"lead_out":[]},{"kind":"mark","placement":1,"lead_in":[],"path":[[168.75,460.0],[168.75,475.0],[176.25,475.0],[178.75,472.5],[178.75,470.0],[176.25,467.5],[168.75,467.5]],"lead_out":[]},{"kind":"mark","placement":2,"lead_in":[],"path":[[168.75,762.5],[168.75,777.5],[176.25,777.5],[178.75,775.0],[178.75,772.5],[176.25,770.0],[168.75,770.0]],"lead_out":[]},{"kind":"mark","placement":2,"lead_in":[],"path":[[182.5,762.5],[182.5,772.5],[187.5,777.5],[192.5,772.5],[192.5,762.5],[192.5,770.0],[182.5,770.0]],"lead_out":[]},{"kind":"mark","placement":2,"lead_in":[],"path":[[196.25,762.5],[196.25,777.5],[201.25,777.5],[206.25,772.5],[206.25,767.5],[201.25,762.5],[196.25,762.5]],"lead_out":[]},{"kind":"mark","placement":2,"lead_in":[],"path":[[212.5,770.0],[217.5,770.0]],"lead_out":[]},{"kind":"mark","placement":2,"lead_in":[],"path":[[231.25,762.5],[231.25,777.5],[223.75,767.5],[233.75,767.5]],"lead_out":[]},{"kind":"mark","placement":2,"lead_in":[],"path":[[237.5,765.0],[240.0,762.5],[245.0,762.5],[247.5,765.0],[247.5,775.0],[245.0,777.5],[240.0,777.5],[237.5,775.0],[237.5,765.0],[247.5,775.0]],"lead_out":[]},{"kind":"mark","placement":2,"lead_in":[],"path":[[251.25,765.0],[253.75,762.5],[258.75,762.5],[261.25,765.0],[261.25,775.0],[258.75,777.5],[253.75,777.5],[251.25,775.0],[251.25,765.0],[261.25,775.0]],"lead_out":[]},{"kind":"mark","placement":4,"lead_in":[],"path":[[478.4987297654152,622.1743896126748],[478.4987297654152,637.1743896126748],[485.9987297654152,637.1743896126748],[488.4987297654152,634.6743896126748],[488.4987297654152,632.1743896126748],[485.9987297654152,629.6743896126748],[478.4987297654152,629.6743896126748]],"lead_out":[]},{"kind":"mark","placement":4,"lead_in":[],"path":[[492.2487297654152,622.1743896126748],[492.2487297654152,632.1743896126748],[497.2487297654152,637.1743896126748],[502.2487297654152,632.1743896126748],[502.2487297654152,622.1743896126748],[502.2487297654152,629.6743896126748],[492.2487297654152,629.6743896126748]],"lead_out":[]},{"kind":"mark","placement":4,"lead_in":[],"path":[[505.9987297654152,622.1743896126748],[505.9987297654152,637.1743896126748],[510.9987297654152,637.1743896126748],[515.9987297654152,632.1743896126748],[515.9987297654152,627.1743896126748],[510.9987297654152,622.1743896126748],[505.9987297654152,622.1743896126748]],"lead_out":[]},{"kind":"mark","placement":4,"lead_in":[],"path":[[522.2487297654152,629.6743896126748],[527.2487297654152,629.6743896126748]],"lead_out":[]},{"kind":"mark","placement":4,"lead_in":[],"path":[[533.4987297654152,634.6743896126748],[535.9987297654152,637.1743896126748],[540.9987297654152,637.1743896126748],[543.4987297654152,634.6743896126748],[543.4987297654152,632.1743896126748],[533.4987297654152,622.1743896126748],[543.4987297654152,622.1743896126748]],"lead_out":[]},{"kind":"mark","placement":4,"lead_in":[],"path":[[547.2487297654152,624.6743896126748],[549.7487297654152,622.1743896126748],[554.7487297654152,622.1743896126748],[557.2487297654152,624.6743896126748],[557.2487297654152,634.6743896126748],[554.7487297654152,637.1743896126748],[549.7487297654152,637.1743896126748],[547.2487297654152,634.6743896126748],[547.2487297654152,624.6743896126748],[557.2487297654152,634.6743896126748]],"lead_out":[]},{"kind":"mark","placement":4,"lead_in":[],"path":[[560.9987297654152,624.6743896126748],[563.4987297654152,622.1743896126748],[568.4987297654152,622.1743896126748],[570.9987297654152,624.6743896126748],[570.9987297654152,634.6743896126748],[568.4987297654152,637.1743896126748],[563.4987297654152,637.1743896126748],[560.9987297654152,634.6743896126748],[560.9987297654152,624.6743896126748],[570.9987297654152,634.6743896126748]],"lead_out":[]},{"kind":"mark","placement":5,"lead_in":[],"path":[[560.9987297654152,422.17438961267476],[563.4987297654152,419.67438961267476],[568.4987297654152,419.67438961267476],[570.9987297654152,422.17438961267476],[570.9987297654152,432.17438961267476],[568.4987297654152,434.67438961267476],[563.4987297654152,434.67438961267476],[560.9987297654152,432.17438961267476],[560.9987297654152,422.17438961267476],[570.9987297654152,432.17438961267476]],"lead_out":[]},{"kind":"mark","placement":5,"lead_in":[],"path":[[547.2487297654152,422.17438961267476],[549.7487297654152,419.67438961267476],[554.7487297654152,419.67438961267476],[557.2487297654152,422.17438961267476],[557.2487297654152,432.17438961267476],[554.7487297654152,434.67438961267476],[549.7487297654152,434.67438961267476],[547.2487297654152,432.17438961267476],[547.2487297654152,422.17438961267476],[557.2487297654152,432.17438961267476]],"lead_out":[]},{"kind":"mark","placement":5,"lead_in":[],"path":[[533.4987297654152,432.17438961267476],[535.9987297654152,434.67438961267476],[540.9987297654152,434.67438961267476],[543.4987297654152,432.17438961267476],[543.4987297654152,429.67438961267476],[533.4987297654152,419.67438961267476],[543.4987297654152,419.67438961267476]],"lead_out":[]},{"kind":"mark","placement":5,"lead_in":[],"path":[[522.2487297654152,427.17438961267476],[527.2487297654152,427.17438961267476]],"lead_out":[]},{"kind":"mark","placement":5,"lead_in":[],"path":[[505.9987297654152,419.67438961267476],[505.9987297654152,434.67438961267476],[510.9987297654152,434.67438961267476],[515.9987297654152,429.67438961267476],[515.9987297654152,424.67438961267476],[510.9987297654152,419.67438961267476],[505.9987297654152,419.67438961267476]],"lead_out":[]},{"kind":"mark","placement":5,"lead_in":[],"path":[[492.2487297654152,419.67438961267476],[492.2487297654152,429.67438961267476],[497.2487297654152,434.67438961267476],[502.2487297654152,429.67438961267476],[502.2487297654152,419.67438961267476],[502.2487297654152,427.17438961267476],[492.2487297654152,427.17438961267476]],"lead_out":[]},{"kind":"mark","placement":5,"lead_in":[],"path":[[478.4987297654152,419.67438961267476],[478.4987297654152,434.67438961267476],[485.9987297654152,434.67438961267476],[488.4987297654152,432.17438961267476],[488.4987297654152,429.67438961267476],[485.9987297654152,427.17438961267476],[478.4987297654152,427.17438961267476]],"lead_out":[]},{"kind":"mark","placement":3,"lead_in":[],"path":[[571.25,157.5],[571.25,172.5],[578.75,172.5],[581.25,170.0],[581.25,167.5],[578.75,165.0],[571.25,165.0]],"lead_out":[]},{"kind":"mark","placement":3,"lead_in":[],"path":[[585.0,157.5],[585.0,167.5],[590.0,172.5],[595.0,167.5],[595.0,157.5],[595.0,165.0],[585.0,165.0]],"lead_out":[]},{"kind":"mark","placement":3,"lead_in":[],"path":[[598.75,157.5],[598.75,172.5],[603.75,172.5],[608.75,167.5],[608.75,162.5],[603.75,157.5],[598.75,157.5]],"lead_out":[]},{"kind":"mark","placement":3,"lead_in":[],"path":[[615.0,165.0],[620.0,165.0]],"lead_out":[]},{"kind":"mark","placement":3,"lead_in":[],"path":[[633.75,157.5],[633.75,172.5],[626.25,162.5],[636.25,162.5]],"lead_out":[]},{"kind":"mark","placement":3,"lead_in":[],"path":[[640.0,160.0],[642.5,157.5],[647.5,157.5],[650.0,160.0],[650.0,170.0],[647.5,172.5],[642.5,172.5],[640.0,170.0],[640.0,160.0],[650.0,170.0]],"lead_out":[]},{"kind":"mark","placement":3,"lead_in":[],"path":[[653.75,160.0],[656.25,157.5],[661.25,157.5],[663.75,160.0],[663.75,170.0],[661.25,172.5],[656.25,172.5],[653.75,170.0],[653.75,160.0],[663.75,170.0]],"lead_out":[]},{"kind":"outline","number":1,"placement":3,"edge_start":true,"lead_in":[[681.4749777508605,-0.1999999999999993],[681.4749777508605,13.748]],"path":[[681.4749777508605,13.748],[417.5,13.748,-0.4142135623730951],[416.248,15.0],[416.248,315.0,-0.4142135623730951],[417.5,316.252],[817.5,316.252,-0.4142135623730951],[818.752,315.0],[818.752,15.0,-0.4142135623730951],[817.5,13.748],[681.4749777508605,13.748]],"lead_out":[[681.4749777508605,13.748,0.26794919243112275],[678.1191293111958,11.8105]]},{"kind":"outline","number":2,"placement":0,"edge_start":true,"lead_in":[],"path":[[416.252,15.0,-0.4142135623730951],[415.0,13.748],[15.0,13.748,-0.4142135623730951],[13.748,15.0],[13.748,315.0,-0.4142135623730951],[15.0,316.252],[415.0,316.252,-0.4142135623730951],[416.252,315.0]],"lead_out":[]},{"kind":"outline","number":3,"placement":1,"edge_start":true,"lead_in":[],"path":[[15.0,316.248,-0.4142135623730951],[13.748,317.5],[13.748,617.5,-0.4142135623730951],[15.0,618.752],[415.0,618.752,-0.4142135623730951],[416.252,617.5],[416.252,317.5,-0.4142135623730951],[415.0,316.248]],"lead_out":[]},{"kind":"outline","number":4,"placement":2,"edge_start":true,"lead_in":[],"path":[[15.0,618.748,-0.4142135623730951],[13.748,620.0],[13.748,920.0,-0.4142135623730951],[15.0,921.252],[415.0,921.252,-0.4142135623730951],[416.252,920.0],[416.252,620.0,-0.4142135623730951],[415.0,618.748]],"lead_out":[]},{"kind":"outline","number":5,"placement":4,"edge_start":true,"lead_in":[[416.252,611.8605180286721],[423.4967297654152,611.8605180286721]],"path":[[423.4967297654152,611.8605180286721],[423.4967297654152,729.6743896126748,-0.4142135623730951],[424.7487297654152,730.9263896126747],[624.7487297654152,730.9263896126747,-0.4142135623730951],[626.0007297654151,729.6743896126748],[626.0007297654151,529.6743896126748,-0.4142135623730951],[624.7487297654152,528.4223896126748],[424.7487297654152,528.4223896126748,-0.4142135623730951],[423.4967297654152,529.6743896126748],[423.4967297654152,611.8605180286721]],"lead_out":[]},{"kind":"outline","number":6,"placement":5,"edge_start":true,"lead_in":[],"path":[[624.7487297654152,528.4263896126747,-0.4142135623730951],[626.0007297654151,527.1743896126748],[626.0007297654151,327.17438961267476,-0.4142135623730951],[624.7487297654152,325.92238961267475],[424.7487297654152,325.92238961267475,-0.4142135623730951],[423.4967297654152,327.17438961267476],[423.4967297654152,527.1743896126748,-0.4142135623730951],[424.7487297654152,528.4263896126747]],"lead_out":[]},{"kind":"crop","number":7,"placement":null,"edge_start":true,"lead_in":[],"path":[[423.25,1000.1999999999999],[423.25,737.9243896126748],[632.9987297654152,737.9243896126748],[632.9987297654152,323.25],[825.75,323.25],[825.75,-0.20000000000000018]],"lead_out":[]}]}', '"linuxcnc"', 'G21 G64 P0.05
', '(KERF 2.5 MM IS IN THE PATH)
G17 G21 G40 G90 G91.1 G94
T1 M6
G00 X168.75 Y157.5
M3 S1
F900
G01 X168.75 Y172.5
G01 X176.25 Y172.5
G01 X178.75 Y170.
G01 X178.75 Y167.5
G01 X176.25 Y165.
G01 X168.75 Y165.
M5
G00 X182.5 Y157.5
M3 S1
F900
G01 X182.5 Y167.5
G01 X187.5 Y172.5
G01 X192.5 Y167.5
G01 X192.5 Y157.5
G01 X192.5 Y165.
G01 X182.5 Y165.
M5
G00 X196.25 Y157.5
M3 S1
F900
G01 X196.25 Y172.5
G01 X201.25 Y172.5
G01 X206.25 Y167.5
G01 X206.25 Y162.5
G01 X201.25 Y157.5
G01 X196.25 Y157.5
M5
G00 X212.5 Y165.
M3 S1
F900
G01 X217.5 Y165.
M5
G00 X231.25 Y157.5
M3 S1
F900
G01 X231.25 Y172.5
G01 X223.75 Y162.5
G01 X233.75 Y162.5
M5
G00 X237.5 Y160.
M3 S1
F900
G01 X240. Y157.5
G01 X245. Y157.5
G01 X247.5 Y160.
G01 X247.5 Y170.
G01 X245. Y172.5
G01 X240. Y172.5
G01 X237.5 Y170.
G01 X237.5 Y160.
G01 X247.5 Y170.
M5
G00 X251.25 Y160.
M3 S1
F900
G01 X253.75 Y157.5
G01 X258.75 Y157.5
G01 X261.25 Y160.
G01 X261.25 Y170.
G01 X258.75 Y172.5
G01 X253.75 Y172.5
G01 X251.25 Y170.
G01 X251.25 Y160.
G01 X261.25 Y170.
M5
G00 X251.25 Y462.5
M3 S1
F900
G01 X253.75 Y460.
G01 X258.75 Y460.
G01 X261.25 Y462.5
G01 X261.25 Y472.5
G01 X258.75 Y475.
G01 X253.75 Y475.
G01 X251.25 Y472.5
G01 X251.25 Y462.5
G01 X261.25 Y472.5
M5
G00 X237.5 Y462.5
M3 S1
F900
G01 X240. Y460.
G01 X245. Y460.
G01 X247.5 Y462.5
G01 X247.5 Y472.5
G01 X245. Y475.
G01 X240. Y475.
G01 X237.5 Y472.5
G01 X237.5 Y462.5
G01 X247.5 Y472.5
M5
G00 X231.25 Y460.
M3 S1
F900
G01 X231.25 Y475.
G01 X223.75 Y465.
G01 X233.75 Y465.
M5
G00 X212.5 Y467.5
M3 S1
F900
G01 X217.5 Y467.5
M5
G00 X196.25 Y460.
M3 S1
F900
G01 X196.25 Y475.
G01 X201.25 Y475.
G01 X206.25 Y470.
G01 X206.25 Y465.
G01 X201.25 Y460.
G01 X196.25 Y460.
M5
G00 X182.5 Y460.
M3 S1
F900
G01 X182.5 Y470.
G01 X187.5 Y475.
G01 X192.5 Y470.
G01 X192.5 Y460.
G01 X192.5 Y467.5
G01 X182.5 Y467.5
M5
G00 X168.75 Y460.
M3 S1
F900
G01 X168.75 Y475.
G01 X176.25 Y475.
G01 X178.75 Y472.5
G01 X178.75 Y470.
G01 X176.25 Y467.5
G01 X168.75 Y467.5
M5
G00 X168.75 Y762.5
M3 S1
F900
G01 X168.75 Y777.5
G01 X176.25 Y777.5
G01 X178.75 Y775.
G01 X178.75 Y772.5
G01 X176.25 Y770.
G01 X168.75 Y770.
M5
G00 X182.5 Y762.5
M3 S1
F900
G01 X182.5 Y772.5
G01 X187.5 Y777.5
G01 X192.5 Y772.5
G01 X192.5 Y762.5
G01 X192.5 Y770.
G01 X182.5 Y770.
M5
G00 X196.25 Y762.5
M3 S1
F900
G01 X196.25 Y777.5
G01 X201.25 Y777.5
G01 X206.25 Y772.5
G01 X206.25 Y767.5
G01 X201.25 Y762.5
G01 X196.25 Y762.5
M5
G00 X212.5 Y770.
M3 S1
F900
G01 X217.5 Y770.
M5
G00 X231.25 Y762.5
M3 S1
F900
G01 X231.25 Y777.5
G01 X223.75 Y767.5
G01 X233.75 Y767.5
M5
G00 X237.5 Y765.
M3 S1
F900
G01 X240. Y762.5
G01 X245. Y762.5
G01 X247.5 Y765.
G01 X247.5 Y775.
G01 X245. Y777.5
G01 X240. Y777.5
G01 X237.5 Y775.
G01 X237.5 Y765.
G01 X247.5 Y775.
M5
G00 X251.25 Y765.
M3 S1
F900
G01 X253.75 Y762.5
G01 X258.75 Y762.5
G01 X261.25 Y765.
G01 X261.25 Y775.
G01 X258.75 Y777.5
G01 X253.75 Y777.5
G01 X251.25 Y775.
G01 X251.25 Y765.
G01 X261.25 Y775.
M5
G00 X478.499 Y622.174
M3 S1
F900
G01 X478.499 Y637.174
G01 X485.999 Y637.174
G01 X488.499 Y634.674
G01 X488.499 Y632.174
G01 X485.999 Y629.674
G01 X478.499 Y629.674
M5
G00 X492.249 Y622.174
M3 S1
F900
G01 X492.249 Y632.174
G01 X497.249 Y637.174
G01 X502.249 Y632.174
G01 X502.249 Y622.174
G01 X502.249 Y629.674
G01 X492.249 Y629.674
M5
G00 X505.999 Y622.174
M3 S1
F900
G01 X505.999 Y637.174
G01 X510.999 Y637.174
G01 X515.999 Y632.174
G01 X515.999 Y627.174
G01 X510.999 Y622.174
G01 X505.999 Y622.174
M5
G00 X522.249 Y629.674
M3 S1
F900
G01 X527.249 Y629.674
M5
G00 X533.499 Y634.674
M3 S1
F900
G01 X535.999 Y637.174
G01 X540.999 Y637.174
G01 X543.499 Y634.674
G01 X543.499 Y632.174
G01 X533.499 Y622.174
G01 X543.499 Y622.174
M5
G00 X547.249 Y624.674
M3 S1
F900
G01 X549.749 Y622.174
G01 X554.749 Y622.174
G01 X557.249 Y624.674
G01 X557.249 Y634.674
G01 X554.749 Y637.174
G01 X549.749 Y637.174
G01 X547.249 Y634.674
G01 X547.249 Y624.674
G01 X557.249 Y634.674
M5
G00 X560.999 Y624.674
M3 S1
F900
G01 X563.499 Y622.174
G01 X568.499 Y622.174
G01 X570.999 Y624.674
G01 X570.999 Y634.674
G01 X568.499 Y637.174
G01 X563.499 Y637.174
G01 X560.999 Y634.674
G01 X560.999 Y624.674
G01 X570.999 Y634.674
M5
G00 X560.999 Y422.174
M3 S1
F900
G01 X563.499 Y419.674
G01 X568.499 Y419.674
G01 X570.999 Y422.174
G01 X570.999 Y432.174
G01 X568.499 Y434.674
G01 X563.499 Y434.674
G01 X560.999 Y432.174
G01 X560.999 Y422.174
G01 X570.999 Y432.174
M5
G00 X547.249 Y422.174
M3 S1
F900
G01 X549.749 Y419.674
G01 X554.749 Y419.674
G01 X557.249 Y422.174
G01 X557.249 Y432.174
G01 X554.749 Y434.674
G01 X549.749 Y434.674
G01 X547.249 Y432.174
G01 X547.249 Y422.174
G01 X557.249 Y432.174
M5
G00 X533.499 Y432.174
M3 S1
F900
G01 X535.999 Y434.674
G01 X540.999 Y434.674
G01 X543.499 Y432.174
G01 X543.499 Y429.674
G01 X533.499 Y419.674
G01 X543.499 Y419.674
M5
G00 X522.249 Y427.174
M3 S1
F900
G01 X527.249 Y427.174
M5
G00 X505.999 Y419.674
M3 S1
F900
G01 X505.999 Y434.674
G01 X510.999 Y434.674
G01 X515.999 Y429.674
G01 X515.999 Y424.674
G01 X510.999 Y419.674
G01 X505.999 Y419.674
M5
G00 X492.249 Y419.674
M3 S1
F900
G01 X492.249 Y429.674
G01 X497.249 Y434.674
G01 X502.249 Y429.674
G01 X502.249 Y419.674
G01 X502.249 Y427.174
G01 X492.249 Y427.174
M5
G00 X478.499 Y419.674
M3 S1
F900
G01 X478.499 Y434.674
G01 X485.999 Y434.674
G01 X488.499 Y432.174
G01 X488.499 Y429.674
G01 X485.999 Y427.174
G01 X478.499 Y427.174
M5
G00 X571.25 Y157.5
M3 S1
F900
G01 X571.25 Y172.5
G01 X578.75 Y172.5
G01 X581.25 Y170.
G01 X581.25 Y167.5
G01 X578.75 Y165.
G01 X571.25 Y165.
M5
G00 X585. Y157.5
M3 S1
F900
G01 X585. Y167.5
G01 X590. Y172.5
G01 X595. Y167.5
G01 X595. Y157.5
G01 X595. Y165.
G01 X585. Y165.
M5
G00 X598.75 Y157.5
M3 S1
F900
G01 X598.75 Y172.5
G01 X603.75 Y172.5
G01 X608.75 Y167.5
G01 X608.75 Y162.5
G01 X603.75 Y157.5
G01 X598.75 Y157.5
M5
G00 X615. Y165.
M3 S1
F900
G01 X620. Y165.
M5
G00 X633.75 Y157.5
M3 S1
F900
G01 X633.75 Y172.5
G01 X626.25 Y162.5
G01 X636.25 Y162.5
M5
G00 X640. Y160.
M3 S1
F900
G01 X642.5 Y157.5
G01 X647.5 Y157.5
G01 X650. Y160.
G01 X650. Y170.
G01 X647.5 Y172.5
G01 X642.5 Y172.5
G01 X640. Y170.
G01 X640. Y160.
G01 X650. Y170.
M5
G00 X653.75 Y160.
M3 S1
F900
G01 X656.25 Y157.5
G01 X661.25 Y157.5
G01 X663.75 Y160.
G01 X663.75 Y170.
G01 X661.25 Y172.5
G01 X656.25 Y172.5
G01 X653.75 Y170.
G01 X653.75 Y160.
G01 X663.75 Y170.
M5
T0 M6
(PART PAD_400)
G00 X681.475 Y-0.2
M3 S1
G4 P1
F900
G01 X681.475 Y13.748
G01 X417.5 Y13.748
G02 X416.248 Y15. I0. J1.252
G01 X416.248 Y315.
G02 X417.5 Y316.252 I1.252 J0.
G01 X817.5 Y316.252
G02 X818.752 Y315. I0. J-1.252
G01 X818.752 Y15.
G02 X817.5 Y13.748 I-1.252 J0.
G01 X681.475 Y13.748
G03 X678.119 Y11.81 I0. J-3.875
M5
(PART PAD_400)
G00 X416.252 Y15.
M3 S1
G4 P1
F900
G02 X415. Y13.748 I-1.252 J0.
G01 X15. Y13.748
G02 X13.748 Y15. I0. J1.252
G01 X13.748 Y315.
G02 X15. Y316.252 I1.252 J0.
G01 X415. Y316.252
G02 X416.252 Y315. I0. J-1.252
M5
(PART PAD_400)
G00 X15. Y316.248
M3 S1
G4 P1
F900
G02 X13.748 Y317.5 I0. J1.252
G01 X13.748 Y617.5
G02 X15. Y618.752 I1.252 J0.
G01 X415. Y618.752
G02 X416.252 Y617.5 I0. J-1.252
G01 X416.252 Y317.5
G02 X415. Y316.248 I-1.252 J0.
M5
(PART PAD_400)
G00 X15. Y618.748
M3 S1
G4 P1
F900
G02 X13.748 Y620. I0. J1.252
G01 X13.748 Y920.
G02 X15. Y921.252 I1.252 J0.
G01 X415. Y921.252
G02 X416.252 Y920. I0. J-1.252
G01 X416.252 Y620.
G02 X415. Y618.748 I-1.252 J0.
M5
(PART PAD_200)
G00 X416.252 Y611.861
M3 S1
G4 P1
F900
G01 X423.497 Y611.861
G01 X423.497 Y729.674
G02 X424.749 Y730.926 I1.252 J0.
G01 X624.749 Y730.926
G02 X626.001 Y729.674 I0. J-1.252
G01 X626.001 Y529.674
G02 X624.749 Y528.422 I-1.252 J0.
G01 X424.749 Y528.422
G02 X423.497 Y529.674 I0. J1.252
G01 X423.497 Y611.861
M5
(PART PAD_200)
G00 X624.749 Y528.426
M3 S1
G4 P1
F900
G02 X626.001 Y527.174 I0. J-1.252
G01 X626.001 Y327.174
G02 X624.749 Y325.922 I-1.252 J0.
G01 X424.749 Y325.922
G02 X423.497 Y327.174 I0. J1.252
G01 X423.497 Y527.174
G02 X424.749 Y528.426 I1.252 J0.
M5
(CROP LINE)
G00 X423.25 Y1000.2
M3 S1
G4 P1
F900
G01 X423.25 Y737.924
G01 X632.999 Y737.924
G01 X632.999 Y323.25
G01 X825.75 Y323.25
G01 X825.75 Y-0.2
M5
M2
');
INSERT INTO public.toolpaths VALUES ('01a2d690-cf9b-766e-a4bc-1c3045495096', 1, 2, '{"home":[0.0,0.0],"rapid_length":3645.7684690132282,"strokes":[{"kind":"mark","placement":0,"lead_in":[],"path":[[168.75,157.5],[168.75,172.5],[176.25,172.5],[178.75,170.0],[178.75,167.5],[176.25,165.0],[168.75,165.0]],"lead_out":[]},{"kind":"mark","placement":0,"lead_in":[],"path":[[182.5,157.5],[182.5,167.5],[187.5,172.5],[192.5,167.5],[192.5,157.5],[192.5,165.0],[182.5,165.0]],"lead_out":[]},{"kind":"mark","placement":0,"lead_in":[],"path":[[196.25,157.5],[196.25,172.5],[201.25,172.5],[206.25,167.5],[206.25,162.5],[201.25,157.5],[196.25,157.5]],"lead_out":[]},{"kind":"mark","placement":0,"lead_in":[],"path":[[212.5,165.0],[217.5,165.0]],"lead_out":[]},{"kind":"mark","placement":0,"lead_in":[],"path":[[231.25,157.5],[231.25,172.5],[223.75,162.5],[233.75,162.5]],"lead_out":[]},{"kind":"mark","placement":0,"lead_in":[],"path":[[237.5,160.0],[240.0,157.5],[245.0,157.5],[247.5,160.0],[247.5,170.0],[245.0,172.5],[240.0,172.5],[237.5,170.0],[237.5,160.0],[247.5,170.0]],"lead_out":[]},{"kind":"mark","placement":0,"lead_in":[],"path":[[251.25,160.0],[253.75,157.5],[258.75,157.5],[261.25,160.0],[261.25,170.0],[258.75,172.5],[253.75,172.5],[251.25,170.0],[251.25,160.0],[261.25,170.0]],"lead_out":[]},{"kind":"mark","placement":1,"lead_in":[],"path":[[251.25,462.5],[253.75,460.0],[258.75,460.0],[261.25,462.5],[261.25,472.5],[258.75,475.0],[253.75,475.0],[251.25,472.5],[251.25,462.5],[261.25,472.5]],"lead_out":[]},{"kind":"mark","placement":1,"lead_in":[],"path":[[237.5,462.5],[240.0,460.0],[245.0,460.0],[247.5,462.5],[247.5,472.5],[245.0,475.0],[240.0,475.0],[237.5,472.5],[237.5,462.5],[247.5,472.5]],"lead_out":[]},{"kind":"mark","placement":1,"lead_in":[],"path":[[231.25,460.0],[231.25,475.0],[223.75,465.0],[233.75,465.0]],"lead_out":[]},{"kind":"mark","placement":1,"lead_in":[],"path":[[212.5,467.5],[217.5,467.5]],"lead_out":[]},{"kind":"mark","placement":1,"lead_in":[],"path":[[196.25,460.0],[196.25,475.0],[201.25,475.0],[206.25,470.0],[206.25,465.0],[201.25,460.0],[196.25,460.0]],"lead_out":[]},{"kind":"mark","placement":1,"lead_in":[],"path":[[182.5,460.0],[182.5,470.0],[187.5,475.0],[192.5,470.0],[192.5,460.0],[192.5,467.5],[182.5,467.5]],"lead_out":[]},{"kind":"mark","placement":1,"lead_in":[],"path":[[168.75,460.0],[168.75,475.0],[176.25,475.0],[178.75,472.5],[178.75,470.0],[176.25,467.5],[168.75,467.5]],"lead_out":[]},{"kind":"mark","placement":2,"lead_in":[],"path":[[168.75,762.5],[168.75,777.5],[176.25,777.5],[178.75,775.0],[178.75,772.5],[176.25,770.0],[168.75,770.0]],"lead_out":[]},{"kind":"mark","placement":2,"lead_in":[],"path":[[182.5,762.5],[182.5,772.5],[187.5,777.5],[192.5,772.5],[192.5,762.5],[192.5,770.0],[182.5,770.0]],"lead_out":[]},{"kind":"mark","placement":2,"lead_in":[],"path":[[196.25,762.5],[196.25,777.5],[201.25,777.5],[206.25,772.5],[206.25,767.5],[201.25,762.5],[196.25,762.5]],"lead_out":[]},{"kind":"mark","placement":2,"lead_in":[],"path":[[212.5,770.0],[217.5,770.0]],"lead_out":[]},{"kind":"mark","placement":2,"lead_in":[],"path":[[231.25,762.5],[231.25,777.5],[223.75,767.5],[233.75,767.5]],"lead_out":[]},{"kind":"mark","placement":2,"lead_in":[],"path":[[237.5,765.0],[240.0,762.5],[245.0,762.5],[247.5,765.0],[247.5,775.0],[245.0,777.5],[240.0,777.5],[237.5,775.0],[237.5,765.0],[247.5,775.0]],"lead_out":[]},{"kind":"mark","placement":2,"lead_in":[],"path":[[251.25,765.0],[253.75,762.5],[258.75,762.5],[261.25,765.0],[261.25,775.0],[258.75,777.5],[253.75,777.5],[251.25,775.0],[251.25,765.0],[261.25,775.0]],"lead_out":[]},{"kind":"mark","placement":4,"lead_in":[],"path":[[478.4987297654152,622.1743896126748],[478.4987297654152,637.1743896126748],[485.9987297654152,637.1743896126748],[488.4987297654152,634.6743896126748],[488.4987297654152,632.1743896126748],[485.9987297654152,629.6743896126748],[478.4987297654152,629.6743896126748]],"lead_out":[]},{"kind":"mark","placement":4,"lead_in":[],"path":[[492.2487297654152,622.1743896126748],[492.2487297654152,632.1743896126748],[497.2487297654152,637.1743896126748],[502.2487297654152,632.1743896126748],[502.2487297654152,622.1743896126748],[502.2487297654152,629.6743896126748],[492.2487297654152,629.6743896126748]],"lead_out":[]},{"kind":"mark","placement":4,"lead_in":[],"path":[[505.9987297654152,622.1743896126748],[505.9987297654152,637.1743896126748],[510.9987297654152,637.1743896126748],[515.9987297654152,632.1743896126748],[515.9987297654152,627.1743896126748],[510.9987297654152,622.1743896126748],[505.9987297654152,622.1743896126748]],"lead_out":[]},{"kind":"mark","placement":4,"lead_in":[],"path":[[522.2487297654152,629.6743896126748],[527.2487297654152,629.6743896126748]],"lead_out":[]},{"kind":"mark","placement":4,"lead_in":[],"path":[[533.4987297654152,634.6743896126748],[535.9987297654152,637.1743896126748],[540.9987297654152,637.1743896126748],[543.4987297654152,634.6743896126748],[543.4987297654152,632.1743896126748],[533.4987297654152,622.1743896126748],[543.4987297654152,622.1743896126748]],"lead_out":[]},{"kind":"mark","placement":4,"lead_in":[],"path":[[547.2487297654152,624.6743896126748],[549.7487297654152,622.1743896126748],[554.7487297654152,622.1743896126748],[557.2487297654152,624.6743896126748],[557.2487297654152,634.6743896126748],[554.7487297654152,637.1743896126748],[549.7487297654152,637.1743896126748],[547.2487297654152,634.6743896126748],[547.2487297654152,624.6743896126748],[557.2487297654152,634.6743896126748]],"lead_out":[]},{"kind":"mark","placement":4,"lead_in":[],"path":[[560.9987297654152,624.6743896126748],[563.4987297654152,622.1743896126748],[568.4987297654152,622.1743896126748],[570.9987297654152,624.6743896126748],[570.9987297654152,634.6743896126748],[568.4987297654152,637.1743896126748],[563.4987297654152,637.1743896126748],[560.9987297654152,634.6743896126748],[560.9987297654152,624.6743896126748],[570.9987297654152,634.6743896126748]],"lead_out":[]},{"kind":"mark","placement":3,"lead_in":[],"path":[[653.75,160.0],[656.25,157.5],[661.25,157.5],[663.75,160.0],[663.75,170.0],[661.25,172.5],[656.25,172.5],[653.75,170.0],[653.75,160.0],[663.75,170.0]],"lead_out":[]},{"kind":"mark","placement":3,"lead_in":[],"path":[[640.0,160.0],[642.5,157.5],[647.5,157.5],[650.0,160.0],[650.0,170.0],[647.5,172.5],[642.5,172.5],[640.0,170.0],[640.0,160.0],[650.0,170.0]],"lead_out":[]},{"kind":"mark","placement":3,"lead_in":[],"path":[[633.75,157.5],[633.75,172.5],[626.25,162.5],[636.25,162.5]],"lead_out":[]},{"kind":"mark","placement":3,"lead_in":[],"path":[[615.0,165.0],[620.0,165.0]],"lead_out":[]},{"kind":"mark","placement":3,"lead_in":[],"path":[[598.75,157.5],[598.75,172.5],[603.75,172.5],[608.75,167.5],[608.75,162.5],[603.75,157.5],[598.75,157.5]],"lead_out":[]},{"kind":"mark","placement":3,"lead_in":[],"path":[[585.0,157.5],[585.0,167.5],[590.0,172.5],[595.0,167.5],[595.0,157.5],[595.0,165.0],[585.0,165.0]],"lead_out":[]},{"kind":"mark","placement":3,"lead_in":[],"path":[[571.25,157.5],[571.25,172.5],[578.75,172.5],[581.25,170.0],[581.25,167.5],[578.75,165.0],[571.25,165.0]],"lead_out":[]},{"kind":"outline","number":1,"placement":3,"edge_start":true,"lead_in":[[564.1527654171447,-0.1999999999999993],[564.1527654171447,13.748]],"path":[[564.1527654171447,13.748],[417.5,13.748,-0.4142135623730951],[416.248,15.0],[416.248,315.0,-0.4142135623730951],[417.5,316.252],[817.5,316.252,-0.4142135623730951],[818.752,315.0],[818.752,15.0,-0.4142135623730951],[817.5,13.748],[564.1527654171447,13.748]],"lead_out":[[564.1527654171447,13.748,0.26794919243112275],[560.79691697748,11.8105]]},{"kind":"outline","number":2,"placement":0,"edge_start":true,"lead_in":[],"path":[[416.252,15.0,-0.4142135623730951],[415.0,13.748],[15.0,13.748,-0.4142135623730951],[13.748,15.0],[13.748,315.0,-0.4142135623730951],[15.0,316.252],[415.0,316.252,-0.4142135623730951],[416.252,315.0]],"lead_out":[]},{"kind":"outline","number":3,"placement":1,"edge_start":true,"lead_in":[],"path":[[15.0,316.248,-0.4142135623730951],[13.748,317.5],[13.748,617.5,-0.4142135623730951],[15.0,618.752],[415.0,618.752,-0.4142135623730951],[416.252,617.5],[416.252,317.5,-0.4142135623730951],[415.0,316.248]],"lead_out":[]},{"kind":"outline","number":4,"placement":2,"edge_start":true,"lead_in":[],"path":[[15.0,618.748,-0.4142135623730951],[13.748,620.0],[13.748,920.0,-0.4142135623730951],[15.0,921.252],[415.0,921.252,-0.4142135623730951],[416.252,920.0],[416.252,620.0,-0.4142135623730951],[415.0,618.748]],"lead_out":[]},{"kind":"outline","number":5,"placement":4,"edge_start":true,"lead_in":[[416.252,611.8605180286721],[423.4967297654152,611.8605180286721]],"path":[[423.4967297654152,611.8605180286721],[423.4967297654152,729.6743896126748,-0.4142135623730951],[424.7487297654152,730.9263896126747],[624.7487297654152,730.9263896126747,-0.4142135623730951],[626.0007297654151,729.6743896126748],[626.0007297654151,529.6743896126748,-0.4142135623730951],[624.7487297654152,528.4223896126748],[424.7487297654152,528.4223896126748,-0.4142135623730951],[423.4967297654152,529.6743896126748],[423.4967297654152,611.8605180286721]],"lead_out":[]},{"kind":"crop","number":6,"placement":null,"edge_start":true,"lead_in":[],"path":[[423.25,1000.1999999999999],[423.25,737.9243896126748],[632.9987297654152,737.9243896126748],[632.9987297654152,323.25],[825.75,323.25],[825.75,-0.20000000000000018]],"lead_out":[]}]}', '"linuxcnc"', 'G21 G64 P0.05
', '(KERF 2.5 MM IS IN THE PATH)
G17 G21 G40 G90 G91.1 G94
T1 M6
G00 X168.75 Y157.5
M3 S1
F900
G01 X168.75 Y172.5
G01 X176.25 Y172.5
G01 X178.75 Y170.
G01 X178.75 Y167.5
G01 X176.25 Y165.
G01 X168.75 Y165.
M5
G00 X182.5 Y157.5
M3 S1
F900
G01 X182.5 Y167.5
G01 X187.5 Y172.5
G01 X192.5 Y167.5
G01 X192.5 Y157.5
G01 X192.5 Y165.
G01 X182.5 Y165.
M5
G00 X196.25 Y157.5
M3 S1
F900
G01 X196.25 Y172.5
G01 X201.25 Y172.5
G01 X206.25 Y167.5
G01 X206.25 Y162.5
G01 X201.25 Y157.5
G01 X196.25 Y157.5
M5
G00 X212.5 Y165.
M3 S1
F900
G01 X217.5 Y165.
M5
G00 X231.25 Y157.5
M3 S1
F900
G01 X231.25 Y172.5
G01 X223.75 Y162.5
G01 X233.75 Y162.5
M5
G00 X237.5 Y160.
M3 S1
F900
G01 X240. Y157.5
G01 X245. Y157.5
G01 X247.5 Y160.
G01 X247.5 Y170.
G01 X245. Y172.5
G01 X240. Y172.5
G01 X237.5 Y170.
G01 X237.5 Y160.
G01 X247.5 Y170.
M5
G00 X251.25 Y160.
M3 S1
F900
G01 X253.75 Y157.5
G01 X258.75 Y157.5
G01 X261.25 Y160.
G01 X261.25 Y170.
G01 X258.75 Y172.5
G01 X253.75 Y172.5
G01 X251.25 Y170.
G01 X251.25 Y160.
G01 X261.25 Y170.
M5
G00 X251.25 Y462.5
M3 S1
F900
G01 X253.75 Y460.
G01 X258.75 Y460.
G01 X261.25 Y462.5
G01 X261.25 Y472.5
G01 X258.75 Y475.
G01 X253.75 Y475.
G01 X251.25 Y472.5
G01 X251.25 Y462.5
G01 X261.25 Y472.5
M5
G00 X237.5 Y462.5
M3 S1
F900
G01 X240. Y460.
G01 X245. Y460.
G01 X247.5 Y462.5
G01 X247.5 Y472.5
G01 X245. Y475.
G01 X240. Y475.
G01 X237.5 Y472.5
G01 X237.5 Y462.5
G01 X247.5 Y472.5
M5
G00 X231.25 Y460.
M3 S1
F900
G01 X231.25 Y475.
G01 X223.75 Y465.
G01 X233.75 Y465.
M5
G00 X212.5 Y467.5
M3 S1
F900
G01 X217.5 Y467.5
M5
G00 X196.25 Y460.
M3 S1
F900
G01 X196.25 Y475.
G01 X201.25 Y475.
G01 X206.25 Y470.
G01 X206.25 Y465.
G01 X201.25 Y460.
G01 X196.25 Y460.
M5
G00 X182.5 Y460.
M3 S1
F900
G01 X182.5 Y470.
G01 X187.5 Y475.
G01 X192.5 Y470.
G01 X192.5 Y460.
G01 X192.5 Y467.5
G01 X182.5 Y467.5
M5
G00 X168.75 Y460.
M3 S1
F900
G01 X168.75 Y475.
G01 X176.25 Y475.
G01 X178.75 Y472.5
G01 X178.75 Y470.
G01 X176.25 Y467.5
G01 X168.75 Y467.5
M5
G00 X168.75 Y762.5
M3 S1
F900
G01 X168.75 Y777.5
G01 X176.25 Y777.5
G01 X178.75 Y775.
G01 X178.75 Y772.5
G01 X176.25 Y770.
G01 X168.75 Y770.
M5
G00 X182.5 Y762.5
M3 S1
F900
G01 X182.5 Y772.5
G01 X187.5 Y777.5
G01 X192.5 Y772.5
G01 X192.5 Y762.5
G01 X192.5 Y770.
G01 X182.5 Y770.
M5
G00 X196.25 Y762.5
M3 S1
F900
G01 X196.25 Y777.5
G01 X201.25 Y777.5
G01 X206.25 Y772.5
G01 X206.25 Y767.5
G01 X201.25 Y762.5
G01 X196.25 Y762.5
M5
G00 X212.5 Y770.
M3 S1
F900
G01 X217.5 Y770.
M5
G00 X231.25 Y762.5
M3 S1
F900
G01 X231.25 Y777.5
G01 X223.75 Y767.5
G01 X233.75 Y767.5
M5
G00 X237.5 Y765.
M3 S1
F900
G01 X240. Y762.5
G01 X245. Y762.5
G01 X247.5 Y765.
G01 X247.5 Y775.
G01 X245. Y777.5
G01 X240. Y777.5
G01 X237.5 Y775.
G01 X237.5 Y765.
G01 X247.5 Y775.
M5
G00 X251.25 Y765.
M3 S1
F900
G01 X253.75 Y762.5
G01 X258.75 Y762.5
G01 X261.25 Y765.
G01 X261.25 Y775.
G01 X258.75 Y777.5
G01 X253.75 Y777.5
G01 X251.25 Y775.
G01 X251.25 Y765.
G01 X261.25 Y775.
M5
G00 X478.499 Y622.174
M3 S1
F900
G01 X478.499 Y637.174
G01 X485.999 Y637.174
G01 X488.499 Y634.674
G01 X488.499 Y632.174
G01 X485.999 Y629.674
G01 X478.499 Y629.674
M5
G00 X492.249 Y622.174
M3 S1
F900
G01 X492.249 Y632.174
G01 X497.249 Y637.174
G01 X502.249 Y632.174
G01 X502.249 Y622.174
G01 X502.249 Y629.674
G01 X492.249 Y629.674
M5
G00 X505.999 Y622.174
M3 S1
F900
G01 X505.999 Y637.174
G01 X510.999 Y637.174
G01 X515.999 Y632.174
G01 X515.999 Y627.174
G01 X510.999 Y622.174
G01 X505.999 Y622.174
M5
G00 X522.249 Y629.674
M3 S1
F900
G01 X527.249 Y629.674
M5
G00 X533.499 Y634.674
M3 S1
F900
G01 X535.999 Y637.174
G01 X540.999 Y637.174
G01 X543.499 Y634.674
G01 X543.499 Y632.174
G01 X533.499 Y622.174
G01 X543.499 Y622.174
M5
G00 X547.249 Y624.674
M3 S1
F900
G01 X549.749 Y622.174
G01 X554.749 Y622.174
G01 X557.249 Y624.674
G01 X557.249 Y634.674
G01 X554.749 Y637.174
G01 X549.749 Y637.174
G01 X547.249 Y634.674
G01 X547.249 Y624.674
G01 X557.249 Y634.674
M5
G00 X560.999 Y624.674
M3 S1
F900
G01 X563.499 Y622.174
G01 X568.499 Y622.174
G01 X570.999 Y624.674
G01 X570.999 Y634.674
G01 X568.499 Y637.174
G01 X563.499 Y637.174
G01 X560.999 Y634.674
G01 X560.999 Y624.674
G01 X570.999 Y634.674
M5
G00 X653.75 Y160.
M3 S1
F900
G01 X656.25 Y157.5
G01 X661.25 Y157.5
G01 X663.75 Y160.
G01 X663.75 Y170.
G01 X661.25 Y172.5
G01 X656.25 Y172.5
G01 X653.75 Y170.
G01 X653.75 Y160.
G01 X663.75 Y170.
M5
G00 X640. Y160.
M3 S1
F900
G01 X642.5 Y157.5
G01 X647.5 Y157.5
G01 X650. Y160.
G01 X650. Y170.
G01 X647.5 Y172.5
G01 X642.5 Y172.5
G01 X640. Y170.
G01 X640. Y160.
G01 X650. Y170.
M5
G00 X633.75 Y157.5
M3 S1
F900
G01 X633.75 Y172.5
G01 X626.25 Y162.5
G01 X636.25 Y162.5
M5
G00 X615. Y165.
M3 S1
F900
G01 X620. Y165.
M5
G00 X598.75 Y157.5
M3 S1
F900
G01 X598.75 Y172.5
G01 X603.75 Y172.5
G01 X608.75 Y167.5
G01 X608.75 Y162.5
G01 X603.75 Y157.5
G01 X598.75 Y157.5
M5
G00 X585. Y157.5
M3 S1
F900
G01 X585. Y167.5
G01 X590. Y172.5
G01 X595. Y167.5
G01 X595. Y157.5
G01 X595. Y165.
G01 X585. Y165.
M5
G00 X571.25 Y157.5
M3 S1
F900
G01 X571.25 Y172.5
G01 X578.75 Y172.5
G01 X581.25 Y170.
G01 X581.25 Y167.5
G01 X578.75 Y165.
G01 X571.25 Y165.
M5
T0 M6
(PART PAD_400)
G00 X564.153 Y-0.2
M3 S1
G4 P1
F900
G01 X564.153 Y13.748
G01 X417.5 Y13.748
G02 X416.248 Y15. I0. J1.252
G01 X416.248 Y315.
G02 X417.5 Y316.252 I1.252 J0.
G01 X817.5 Y316.252
G02 X818.752 Y315. I0. J-1.252
G01 X818.752 Y15.
G02 X817.5 Y13.748 I-1.252 J0.
G01 X564.153 Y13.748
G03 X560.797 Y11.81 I0. J-3.875
M5
(PART PAD_400)
G00 X416.252 Y15.
M3 S1
G4 P1
F900
G02 X415. Y13.748 I-1.252 J0.
G01 X15. Y13.748
G02 X13.748 Y15. I0. J1.252
G01 X13.748 Y315.
G02 X15. Y316.252 I1.252 J0.
G01 X415. Y316.252
G02 X416.252 Y315. I0. J-1.252
M5
(PART PAD_400)
G00 X15. Y316.248
M3 S1
G4 P1
F900
G02 X13.748 Y317.5 I0. J1.252
G01 X13.748 Y617.5
G02 X15. Y618.752 I1.252 J0.
G01 X415. Y618.752
G02 X416.252 Y617.5 I0. J-1.252
G01 X416.252 Y317.5
G02 X415. Y316.248 I-1.252 J0.
M5
(PART PAD_400)
G00 X15. Y618.748
M3 S1
G4 P1
F900
G02 X13.748 Y620. I0. J1.252
G01 X13.748 Y920.
G02 X15. Y921.252 I1.252 J0.
G01 X415. Y921.252
G02 X416.252 Y920. I0. J-1.252
G01 X416.252 Y620.
G02 X415. Y618.748 I-1.252 J0.
M5
(PART PAD_200)
G00 X416.252 Y611.861
M3 S1
G4 P1
F900
G01 X423.497 Y611.861
G01 X423.497 Y729.674
G02 X424.749 Y730.926 I1.252 J0.
G01 X624.749 Y730.926
G02 X626.001 Y729.674 I0. J-1.252
G01 X626.001 Y529.674
G02 X624.749 Y528.422 I-1.252 J0.
G01 X424.749 Y528.422
G02 X423.497 Y529.674 I0. J1.252
G01 X423.497 Y611.861
M5
(CROP LINE)
G00 X423.25 Y1000.2
M3 S1
G4 P1
F900
G01 X423.25 Y737.924
G01 X632.999 Y737.924
G01 X632.999 Y323.25
G01 X825.75 Y323.25
G01 X825.75 Y-0.2
M5
M2
');
INSERT INTO public.toolpaths VALUES ('01a2d690-d088-71a7-b6dd-9c38246214e5', 1, 2, '{"home":[0.0,0.0],"rapid_length":1579.388642537072,"strokes":[{"kind":"mark","placement":0,"lead_in":[],"path":[[911.875,457.5],[911.875,472.5],[919.375,472.5],[921.875,470.0],[921.875,467.5],[919.375,465.0],[911.875,465.0]],"lead_out":[]},{"kind":"mark","placement":0,"lead_in":[],"path":[[925.625,457.5],[925.625,467.5],[930.625,472.5],[935.625,467.5],[935.625,457.5],[935.625,465.0],[925.625,465.0]],"lead_out":[]},{"kind":"mark","placement":0,"lead_in":[],"path":[[939.375,457.5],[939.375,472.5],[944.375,472.5],[949.375,467.5],[949.375,462.5],[944.375,457.5],[939.375,457.5]],"lead_out":[]},{"kind":"mark","placement":0,"lead_in":[],"path":[[955.625,465.0],[960.625,465.0]],"lead_out":[]},{"kind":"mark","placement":0,"lead_in":[],"path":[[969.375,467.5],[971.875,472.5],[971.875,457.5]],"lead_out":[]},{"kind":"mark","placement":0,"lead_in":[],"path":[[983.125,457.5],[988.125,457.5],[990.625,460.0],[990.625,470.0],[988.125,472.5],[983.125,472.5],[980.625,470.0],[980.625,467.5],[983.125,465.0],[990.625,465.0]],"lead_out":[]},{"kind":"mark","placement":0,"lead_in":[],"path":[[994.375,460.0],[996.875,457.5],[1001.875,457.5],[1004.375,460.0],[1004.375,470.0],[1001.875,472.5],[996.875,472.5],[994.375,470.0],[994.375,460.0],[1004.375,470.0]],"lead_out":[]},{"kind":"mark","placement":0,"lead_in":[],"path":[[1008.125,460.0],[1010.625,457.5],[1015.625,457.5],[1018.125,460.0],[1018.125,470.0],[1015.625,472.5],[1010.625,472.5],[1008.125,470.0],[1008.125,460.0],[1018.125,470.0]],"lead_out":[]},{"kind":"outline","number":1,"placement":0,"edge_start":true,"lead_in":[[1066.4749777508605,-0.1999999999999993],[1066.4749777508605,13.748]],"path":[[1066.4749777508605,13.748],[15.0,13.748,-0.4142135623730951],[13.748,15.0],[13.748,915.0,-0.4142135623730951],[15.0,916.252],[1915.0,916.252,-0.4142135623730951],[1916.252,915.0],[1916.252,15.0,-0.4142135623730951],[1915.0,13.748],[1066.4749777508605,13.748]],"lead_out":[[1066.4749777508605,13.748,0.26794919243112275],[1063.1191293111958,11.8105]]}]}', '"linuxcnc"', 'G21 G64 P0.05
', '(KERF 2.5 MM IS IN THE PATH)
G17 G21 G40 G90 G91.1 G94
T1 M6
G00 X911.875 Y457.5
M3 S1
F900
G01 X911.875 Y472.5
G01 X919.375 Y472.5
G01 X921.875 Y470.
G01 X921.875 Y467.5
G01 X919.375 Y465.
G01 X911.875 Y465.
M5
G00 X925.625 Y457.5
M3 S1
F900
G01 X925.625 Y467.5
G01 X930.625 Y472.5
G01 X935.625 Y467.5
G01 X935.625 Y457.5
G01 X935.625 Y465.
G01 X925.625 Y465.
M5
G00 X939.375 Y457.5
M3 S1
F900
G01 X939.375 Y472.5
G01 X944.375 Y472.5
G01 X949.375 Y467.5
G01 X949.375 Y462.5
G01 X944.375 Y457.5
G01 X939.375 Y457.5
M5
G00 X955.625 Y465.
M3 S1
F900
G01 X960.625 Y465.
M5
G00 X969.375 Y467.5
M3 S1
F900
G01 X971.875 Y472.5
G01 X971.875 Y457.5
M5
G00 X983.125 Y457.5
M3 S1
F900
G01 X988.125 Y457.5
G01 X990.625 Y460.
G01 X990.625 Y470.
G01 X988.125 Y472.5
G01 X983.125 Y472.5
G01 X980.625 Y470.
G01 X980.625 Y467.5
G01 X983.125 Y465.
G01 X990.625 Y465.
M5
G00 X994.375 Y460.
M3 S1
F900
G01 X996.875 Y457.5
G01 X1001.875 Y457.5
G01 X1004.375 Y460.
G01 X1004.375 Y470.
G01 X1001.875 Y472.5
G01 X996.875 Y472.5
G01 X994.375 Y470.
G01 X994.375 Y460.
G01 X1004.375 Y470.
M5
G00 X1008.125 Y460.
M3 S1
F900
G01 X1010.625 Y457.5
G01 X1015.625 Y457.5
G01 X1018.125 Y460.
G01 X1018.125 Y470.
G01 X1015.625 Y472.5
G01 X1010.625 Y472.5
G01 X1008.125 Y470.
G01 X1008.125 Y460.
G01 X1018.125 Y470.
M5
T0 M6
(PART PAD_1900)
G00 X1066.475 Y-0.2
M3 S1
G4 P1
F900
G01 X1066.475 Y13.748
G01 X15. Y13.748
G02 X13.748 Y15. I0. J1.252
G01 X13.748 Y915.
G02 X15. Y916.252 I1.252 J0.
G01 X1915. Y916.252
G02 X1916.252 Y915. I0. J-1.252
G01 X1916.252 Y15.
G02 X1915. Y13.748 I-1.252 J0.
G01 X1066.475 Y13.748
G03 X1063.119 Y11.81 I0. J-3.875
M5
M2
');
SELECT pg_catalog.setval('graphile_worker.job_queues_id_seq', 1, false);
SELECT pg_catalog.setval('graphile_worker.jobs_id_seq1', 17, true);
SELECT pg_catalog.setval('graphile_worker.tasks_id_seq', 1, true);
SELECT pg_catalog.setval('public.commit_positions', 52, true);
SELECT pg_catalog.setval('public.lines_id_seq', 24, true);
SELECT pg_catalog.setval('public.webhook_calls_id_seq', 1, false);
ALTER TABLE ONLY graphile_worker._private_job_retirements
    ADD CONSTRAINT _private_job_retirements_pkey PRIMARY KEY (id);
ALTER TABLE ONLY graphile_worker._private_workers
    ADD CONSTRAINT _private_workers_pkey PRIMARY KEY (id);
ALTER TABLE ONLY graphile_worker._private_job_queues
    ADD CONSTRAINT job_queues_pkey1 PRIMARY KEY (id);
ALTER TABLE ONLY graphile_worker._private_job_queues
    ADD CONSTRAINT job_queues_queue_name_key UNIQUE (queue_name);
ALTER TABLE ONLY graphile_worker._private_jobs
    ADD CONSTRAINT jobs_key_key1 UNIQUE (key);
ALTER TABLE ONLY graphile_worker._private_jobs
    ADD CONSTRAINT jobs_pkey1 PRIMARY KEY (id);
ALTER TABLE ONLY graphile_worker._private_known_crontabs
    ADD CONSTRAINT known_crontabs_pkey PRIMARY KEY (identifier);
ALTER TABLE ONLY graphile_worker.migrations
    ADD CONSTRAINT migrations_pkey PRIMARY KEY (id);
ALTER TABLE ONLY graphile_worker._private_tasks
    ADD CONSTRAINT tasks_identifier_key UNIQUE (identifier);
ALTER TABLE ONLY graphile_worker._private_tasks
    ADD CONSTRAINT tasks_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public._sqlx_migrations
    ADD CONSTRAINT _sqlx_migrations_pkey PRIMARY KEY (version);
ALTER TABLE ONLY public.plans
    ADD CONSTRAINT a_job_has_one_plan UNIQUE (job_id);
ALTER TABLE ONLY public.changes
    ADD CONSTRAINT changes_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.claims
    ADD CONSTRAINT claims_pkey PRIMARY KEY (job_id, item_id);
ALTER TABLE ONLY public.commits
    ADD CONSTRAINT commits_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.commits
    ADD CONSTRAINT commits_position_key UNIQUE ("position");
ALTER TABLE ONLY public.equivalents
    ADD CONSTRAINT equivalents_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.jobs
    ADD CONSTRAINT jobs_idempotency_key_key UNIQUE (idempotency_key);
ALTER TABLE ONLY public.jobs
    ADD CONSTRAINT jobs_order_id_key UNIQUE (order_id);
ALTER TABLE ONLY public.jobs
    ADD CONSTRAINT jobs_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.keys
    ADD CONSTRAINT keys_digest_key UNIQUE (digest);
ALTER TABLE ONLY public.keys
    ADD CONSTRAINT keys_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.layout_lines
    ADD CONSTRAINT layout_lines_pkey PRIMARY KEY (layout_id, item_id);
ALTER TABLE ONLY public.layouts
    ADD CONSTRAINT layouts_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.layouts
    ADD CONSTRAINT layouts_plan_id_position_key UNIQUE (plan_id, "position");
ALTER TABLE ONLY public.layouts
    ADD CONSTRAINT layouts_replaces_key UNIQUE (replaces);
ALTER TABLE ONLY public.stock
    ADD CONSTRAINT leftovers_idempotency_key_key UNIQUE (idempotency_key);
ALTER TABLE ONLY public.stock
    ADD CONSTRAINT leftovers_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.lines
    ADD CONSTRAINT lines_order_id_item_id_key UNIQUE (order_id, item_id);
ALTER TABLE ONLY public.lines
    ADD CONSTRAINT lines_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.machines
    ADD CONSTRAINT machines_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.movements
    ADD CONSTRAINT movements_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.orders
    ADD CONSTRAINT orders_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.origins
    ADD CONSTRAINT origins_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.plan_groups
    ADD CONSTRAINT plan_groups_pkey PRIMARY KEY (plan_id, "position");
ALTER TABLE ONLY public.plans
    ADD CONSTRAINT plans_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.plates
    ADD CONSTRAINT plates_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.receipts
    ADD CONSTRAINT receipts_pkey PRIMARY KEY (idempotency_key);
ALTER TABLE ONLY public.results
    ADD CONSTRAINT results_pkey PRIMARY KEY (job_id, "position");
ALTER TABLE ONLY public.sessions
    ADD CONSTRAINT sessions_pkey PRIMARY KEY (digest);
ALTER TABLE ONLY public.subproblems
    ADD CONSTRAINT subproblems_pkey PRIMARY KEY (job_id, "position");
ALTER TABLE ONLY public.toolpaths
    ADD CONSTRAINT toolpaths_pkey PRIMARY KEY (plan_id, pattern);
ALTER TABLE ONLY public.webhook_calls
    ADD CONSTRAINT webhook_calls_pkey PRIMARY KEY (id);
CREATE INDEX _private_workers_last_heartbeat_at_idx ON graphile_worker._private_workers USING btree (last_heartbeat_at);
CREATE INDEX jobs_main_index ON graphile_worker._private_jobs USING btree (priority, run_at) INCLUDE (id, task_id, job_queue_id) WHERE (is_available = true);
CREATE INDEX jobs_no_queue_index ON graphile_worker._private_jobs USING btree (priority, run_at) INCLUDE (id, task_id) WHERE ((is_available = true) AND (job_queue_id IS NULL));
CREATE UNIQUE INDEX a_piece_is_held_by_one_layout ON public.layouts USING btree (stock_id) WHERE (status = ANY (ARRAY['planned'::text, 'cut'::text]));
CREATE INDEX changes_action_created_at_id_idx ON public.changes USING btree (action, created_at, id);
CREATE INDEX changes_author_created_at_id_idx ON public.changes USING btree (author, created_at, id);
CREATE INDEX changes_commit_id_created_at_id_idx ON public.changes USING btree (commit_id, created_at, id);
CREATE INDEX changes_created_at_id_idx ON public.changes USING btree (created_at, id);
CREATE INDEX changes_job_id_idx ON public.changes USING btree (job_id) WHERE (job_id IS NOT NULL);
CREATE INDEX changes_layout_id_idx ON public.changes USING btree (layout_id) WHERE (layout_id IS NOT NULL);
CREATE INDEX changes_leftover_id_idx ON public.changes USING btree (leftover_id) WHERE (leftover_id IS NOT NULL);
CREATE INDEX changes_order_id_idx ON public.changes USING btree (order_id) WHERE (order_id IS NOT NULL);
CREATE INDEX changes_plan_id_idx ON public.changes USING btree (plan_id) WHERE (plan_id IS NOT NULL);
CREATE INDEX changes_plate_id_idx ON public.changes USING btree (plate_id) WHERE (plate_id IS NOT NULL);
CREATE INDEX changes_stock_id_idx ON public.changes USING btree (stock_id) WHERE (stock_id IS NOT NULL);
CREATE INDEX claims_job_id_idx ON public.claims USING btree (job_id) WHERE withdrawn;
CREATE INDEX claims_line_id_idx ON public.claims USING btree (line_id) WHERE (copies > 0);
CREATE INDEX improvements_job_id_idx ON public.improvements USING btree (job_id);
CREATE INDEX jobs_created_at_id_idx ON public.jobs USING btree (created_at, id);
CREATE INDEX jobs_reference_created_at_id_idx ON public.jobs USING btree (reference, created_at, id);
CREATE INDEX jobs_reference_words_idx ON public.jobs USING gin (reference_words) WITH (fastupdate=off);
CREATE INDEX jobs_right_idx ON public.jobs USING btree ("right"((id)::text, 8));
CREATE INDEX jobs_right_idx1 ON public.jobs USING btree ("right"((plan_id)::text, 8));
CREATE INDEX jobs_status_created_at_id_idx ON public.jobs USING btree (status, created_at, id);
CREATE INDEX jobs_words_idx ON public.jobs USING gin (words) WITH (fastupdate=off);
CREATE INDEX layout_lines_line_id_idx ON public.layout_lines USING btree (line_id);
CREATE INDEX layouts_created_at_id_idx ON public.layouts USING btree (created_at, id);
CREATE INDEX layouts_cut_at_idx ON public.layouts USING btree (cut_at) WHERE (cut_at IS NOT NULL);
CREATE INDEX layouts_origin_id_idx ON public.layouts USING btree (origin_id) WHERE (origin_id IS NOT NULL);
CREATE INDEX layouts_status_created_at_id_idx ON public.layouts USING btree (status, created_at, id);
CREATE INDEX leftovers_area_idx ON public.stock USING btree (area);
CREATE INDEX leftovers_created_at_id_idx ON public.stock USING btree (created_at, id);
CREATE INDEX leftovers_greatest_idx ON public.stock USING btree (GREATEST(width, height));
CREATE INDEX leftovers_layout_id_idx ON public.stock USING btree (layout_id);
CREATE INDEX leftovers_least_idx ON public.stock USING btree (LEAST(width, height));
CREATE INDEX leftovers_location_idx ON public.stock USING btree (location) WHERE (location IS NOT NULL);
CREATE INDEX leftovers_material_key_created_at_id_idx ON public.stock USING btree (material_key, created_at, id);
CREATE INDEX leftovers_material_key_thickness_idx ON public.stock USING btree (material_key, thickness) WHERE (status = 'available'::text);
CREATE INDEX leftovers_parent_id_idx ON public.stock USING btree (parent_id) WHERE (parent_id IS NOT NULL);
CREATE INDEX leftovers_status_created_at_id_idx ON public.stock USING btree (status, created_at, id);
CREATE INDEX leftovers_thickness_idx ON public.stock USING btree (thickness);
CREATE INDEX lines_due_id_idx ON public.lines USING btree (due NULLS FIRST, id) WHERE (in_pool AND (waiting > 0));
CREATE INDEX lines_material_key_thickness_idx ON public.lines USING btree (material_key, thickness) WHERE (in_pool AND (waiting > 0));
CREATE INDEX movements_created_at_id_idx ON public.movements USING btree (created_at, id);
CREATE INDEX movements_material_key_thickness_created_at_idx ON public.movements USING btree (material_key, thickness, created_at);
CREATE INDEX movements_stock_id_idx ON public.movements USING btree (stock_id);
CREATE INDEX open_plates ON public.layouts USING btree (material_key, thickness) WHERE ((status = 'planned'::text) AND (started_at IS NULL));
CREATE INDEX orders_created_at_id_idx ON public.orders USING btree (created_at, id) WHERE (kind <> 'batch'::text);
CREATE INDEX orders_digest_idx ON public.orders USING btree (digest) WHERE (digest IS NOT NULL);
CREATE INDEX orders_lower_created_at_id_idx ON public.orders USING btree (lower(customer), created_at, id) WHERE (customer IS NOT NULL);
CREATE INDEX orders_reference_created_at_id_idx ON public.orders USING btree (reference, created_at, id);
CREATE INDEX orders_reference_words_idx ON public.orders USING gin (reference_words) WITH (fastupdate=off);
CREATE INDEX orders_right_idx ON public.orders USING btree ("right"((id)::text, 8));
CREATE INDEX orders_status_created_at_id_idx ON public.orders USING btree (status, created_at, id) WHERE (kind <> 'batch'::text);
CREATE INDEX orders_words_idx ON public.orders USING gin (words) WITH (fastupdate=off);
CREATE INDEX origins_delivery_id_idx ON public.origins USING btree (delivery_id);
CREATE INDEX origins_family_idx ON public.origins USING btree (family);
CREATE INDEX origins_heat_number_idx ON public.origins USING btree (heat_number) WHERE (heat_number IS NOT NULL);
CREATE INDEX plan_groups_material_key_thickness_idx ON public.plan_groups USING btree (material_key, thickness);
CREATE INDEX plan_groups_thickness_idx ON public.plan_groups USING btree (thickness);
CREATE INDEX plans_created_at_id_idx ON public.plans USING btree (created_at, id);
CREATE INDEX plans_reference_created_at_id_idx ON public.plans USING btree (reference, created_at, id);
CREATE INDEX plans_status_created_at_id_idx ON public.plans USING btree (status, created_at, id);
CREATE INDEX shortages ON public.layouts USING btree (material_key, thickness) WHERE ((status = 'planned'::text) AND (stock_id IS NULL) AND (plate_kind <> 'outline'::text));
CREATE INDEX stock_material_key_thickness_created_at_idx ON public.stock USING btree (material_key, thickness, created_at) WHERE is_plate;
CREATE INDEX stock_material_key_thickness_width_height_idx ON public.stock USING btree (material_key, thickness, width, height) WHERE (is_plate AND (status = 'available'::text));
CREATE INDEX stock_origin_id_idx ON public.stock USING btree (origin_id);
CREATE INDEX subproblems_status_idx ON public.subproblems USING btree (status) WHERE (status = ANY (ARRAY['queued'::text, 'running'::text]));
CREATE INDEX webhook_calls_url_id_idx ON public.webhook_calls USING btree (url, id);
CREATE STATISTICS public.plan_groups_grades (mcv) ON thickness, material_key FROM public.plan_groups;
CREATE CONSTRAINT TRIGGER in_turn AFTER INSERT ON public.commits DEFERRABLE INITIALLY DEFERRED FOR EACH ROW EXECUTE FUNCTION public.take_position();
CREATE TRIGGER life_cycle BEFORE UPDATE ON public.stock FOR EACH ROW EXECUTE FUNCTION public.keep_to_the_life_cycle();
CREATE TRIGGER only_added BEFORE DELETE OR UPDATE ON public.movements FOR EACH STATEMENT EXECUTE FUNCTION public.refuse_to_change();
ALTER TABLE ONLY graphile_worker._private_job_retirements
    ADD CONSTRAINT _private_job_retirements_id_fkey FOREIGN KEY (id) REFERENCES graphile_worker._private_jobs(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.claims
    ADD CONSTRAINT claims_job_id_fkey FOREIGN KEY (job_id) REFERENCES public.jobs(id);
ALTER TABLE ONLY public.claims
    ADD CONSTRAINT claims_line_id_fkey FOREIGN KEY (line_id) REFERENCES public.lines(id);
ALTER TABLE ONLY public.improvements
    ADD CONSTRAINT improvements_job_id_position_fkey FOREIGN KEY (job_id, "position") REFERENCES public.subproblems(job_id, "position");
ALTER TABLE ONLY public.jobs
    ADD CONSTRAINT jobs_key_id_fkey FOREIGN KEY (key_id) REFERENCES public.keys(id);
ALTER TABLE ONLY public.jobs
    ADD CONSTRAINT jobs_order_id_fkey FOREIGN KEY (order_id) REFERENCES public.orders(id);
ALTER TABLE ONLY public.layout_lines
    ADD CONSTRAINT layout_lines_layout_id_fkey FOREIGN KEY (layout_id) REFERENCES public.layouts(id);
ALTER TABLE ONLY public.layout_lines
    ADD CONSTRAINT layout_lines_line_id_fkey FOREIGN KEY (line_id) REFERENCES public.lines(id);
ALTER TABLE ONLY public.layouts
    ADD CONSTRAINT layouts_leftover_id_fkey FOREIGN KEY (stock_id) REFERENCES public.stock(id);
ALTER TABLE ONLY public.layouts
    ADD CONSTRAINT layouts_origin_id_fkey FOREIGN KEY (origin_id) REFERENCES public.origins(id);
ALTER TABLE ONLY public.layouts
    ADD CONSTRAINT layouts_plan_id_group_position_fkey FOREIGN KEY (plan_id, group_position) REFERENCES public.plan_groups(plan_id, "position");
ALTER TABLE ONLY public.stock
    ADD CONSTRAINT leftovers_layout_id_fkey FOREIGN KEY (layout_id) REFERENCES public.layouts(id);
ALTER TABLE ONLY public.stock
    ADD CONSTRAINT leftovers_parent_id_fkey FOREIGN KEY (parent_id) REFERENCES public.stock(id);
ALTER TABLE ONLY public.lines
    ADD CONSTRAINT lines_order_id_fkey FOREIGN KEY (order_id) REFERENCES public.orders(id);
ALTER TABLE ONLY public.plan_groups
    ADD CONSTRAINT plan_groups_plan_id_fkey FOREIGN KEY (plan_id) REFERENCES public.plans(id);
ALTER TABLE ONLY public.plans
    ADD CONSTRAINT plans_job_id_fkey FOREIGN KEY (job_id) REFERENCES public.jobs(id);
ALTER TABLE ONLY public.plans
    ADD CONSTRAINT plans_order_id_fkey FOREIGN KEY (order_id) REFERENCES public.orders(id);
ALTER TABLE ONLY public.results
    ADD CONSTRAINT results_job_id_position_fkey FOREIGN KEY (job_id, "position") REFERENCES public.subproblems(job_id, "position");
ALTER TABLE ONLY public.sessions
    ADD CONSTRAINT sessions_key_id_fkey FOREIGN KEY (key_id) REFERENCES public.keys(id);
ALTER TABLE ONLY public.stock
    ADD CONSTRAINT stock_origin_id_fkey FOREIGN KEY (origin_id) REFERENCES public.origins(id);
ALTER TABLE ONLY public.subproblems
    ADD CONSTRAINT subproblems_job_id_fkey FOREIGN KEY (job_id) REFERENCES public.jobs(id);
ALTER TABLE ONLY public.toolpaths
    ADD CONSTRAINT toolpaths_plan_id_fkey FOREIGN KEY (plan_id) REFERENCES public.plans(id);
ALTER TABLE graphile_worker._private_job_queues ENABLE ROW LEVEL SECURITY;
ALTER TABLE graphile_worker._private_jobs ENABLE ROW LEVEL SECURITY;
ALTER TABLE graphile_worker._private_known_crontabs ENABLE ROW LEVEL SECURITY;
ALTER TABLE graphile_worker._private_tasks ENABLE ROW LEVEL SECURITY;
