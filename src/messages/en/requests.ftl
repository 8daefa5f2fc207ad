### Why the server refuses a request, and what it calls the files that it gives.

# `$reason` is the status's name in HTTP.
api_problem_title =
    { $status ->
       *[other] { $reason }
    }
api_several_faults =
    { $reader ->
        [page] there are { $count } faults
       *[program] the body has { $count } faults; `errors` lists them
    }
api_no_such_route = there is no such route; /docs lists them
api_wrong_method = the route does not take this method; the Allow header lists those that it takes
api_record_changed = the record is not the one that If-Match or If-None-Match asks for; read it again
api_route_has_no_tag = this route has no ETag to compare; send the request without If-Match and If-None-Match

## Access.

api_foreign_host = a server without keys answers only as localhost; create a key to use another name
api_foreign_origin = a server without keys answers only its own pages; create a key and send it
api_forwarded = a server without keys answers nobody through a proxy or by HTTP/1.0; create a key
api_unauthorized = send a valid API key, as `Authorization: Bearer KEY`
api_session_from_elsewhere = a session works only from this server's own pages; elsewhere send the key as a Bearer token
api_wrong_role = this needs a key of the role { $wanted }, and yours is { $role }
api_either = { $one } or { $other }
api_price_needs_role = changing a price needs a key of the role erp or admin, and yours is shop; leave the prices as they are

## The server and its database.

api_internal = the server failed; its log has the cause, under this answer's X-Request-Id
api_database_away = the database does not answer; send the request again in a moment
api_database_full = the database's disk is full, so nothing was stored; have space freed, then send it again
api_database_read_only = the database is read-only, so nothing was stored; it may be a standby, or out of space
api_out_of_range = a number, a date or a text in the request cannot be stored; check its range and characters

## The path, the query and the headers. Most of these follow the parameter's name.

api_id_is_no_uuid = there is no such record; an id is a UUID
api_no_such_line = there is no such line; an order's id is a UUID
api_plate_id_unfit = a plate's id is UTF-8 text with no NUL character
api_parameter_refused = { $cause }
api_parameter_has_nul = remove the NUL character
api_limit_out_of_range = send a whole number from 1 to { $most }
api_cursor_unknown = send the next_cursor of the page before
api_idempotency_key_unfit = send 1 to 255 ASCII characters
api_wait_unfit = send a number of seconds, from 0
api_one_of = send one of { $known }
api_date_or_time = send a date like 2026-03-01, or a time like 2026-03-01T08:00:00Z
api_year_out_of_range = send a day with a year of four digits, like 2026-03-01
api_days_reversed =
    { $reader ->
        [page] choose a day that is not before “{ field_from }”
       *[program] send a day that is not before `from`
    }

## Bodies and forms.

api_body_too_large = the body is over the limit of { $limit } ({ $bytes } bytes); send less at a time
api_body_broke_off = the body broke off; send it again
api_body_too_slow = the body came too slowly for the time-out of { $seconds } s; send it again
api_form_unreadable = the form cannot be read: { $cause }
api_form_needs_boundary = the Content-Type must be multipart/form-data with a boundary; let the client set it
api_form_too_many_parts = the form has more than the limit of { $limit } parts; send fewer
api_part_unknown = the part "{ $name }" is unknown; the form takes { $known }
api_part_is_no_setting = the part { $name } is neither a file nor a setting; remove it
api_part_is_not_the_settings = the part { $name } is neither a file nor the settings; remove it
api_send_one_file = send one file; with curl, -F file=@part.dxf
api_send_files = send the files as a form; with curl, -F file=@part.dxf
api_settings_unfit = must be a JSON list with one object of texts for each file
api_no_such_setting = { $name } is no setting of a file; those are { $known }
api_files_hold_too_many = the files hold more item types than the limit of { $limit }; split the order
api_files_too_slow = reading the files passes the limit of { $seconds } s (max-check-time); send fewer

## Orders and jobs.

api_check_too_slow = checking it passes the limit of { $seconds } s (max-check-time); simplify its shapes, or split it
api_warnings_may_be_missing = the order is good, but warnings may be missing: { $cause }
api_metadata_too_long = is longer than the limit of { $limit } KiB (max-metadata-kib); keep the data elsewhere, and send a reference to it
api_too_many_copies = the order would have { $copies } copies in all, and the limit is { $limit }; order the rest apart
api_nothing_due =
    { $reader ->
        [page] no waiting part is due
       *[program] no waiting part is due; GET /v1/pool shows what waits
    }
api_no_plate_for_batch = none of the plates is of { $grade }, or of another grade that is due; add one
api_job_ended_without_plan = the job has ended without a plan
api_no_plan_yet = the job has no plan yet; ask again in a moment

## Machines and programs.

api_no_machine_stored = there is no machine { $id }; store it first
api_no_such_machine = there is no machine { $id }; choose one of { $names }
api_machine_exists = there is a machine of this id; choose another, or change that one
api_machine_changed = someone has changed or removed the machine meanwhile; read it again
api_machine_lines_unusable = the machine { $id } has own lines that cannot be used, at { $pointer }: { $cause }
api_discarded_has_no_program = the plate is discarded, so it has no program; open the plan that replaced it

## The stock and the catalogue.

api_plate_exists = the catalogue has another plate of this name; choose another name, or edit that plate
api_plate_changed = someone has changed or removed the plate meanwhile; read it again
api_plate_changed_just_now = the plate was changed just now; send this again
api_nothing_left = these sides leave nothing of it; scrap it
api_send_one_list = send one file; with curl, -F file=@stock.csv
api_list_too_many_plates = it has more than the limit of { $limit } plates; split it
api_list_imported_before = this file was imported before, so no plate was added; these are its plates
api_rows_received_before = { $rows }: plates of this heat and size were received before, and would be added again; remove the rows that are no new delivery

## The names of downloads.

name_of_plan = plan
name_of_order = order
name_of_plate = { $stem }-plate-{ $number }
name_of_drawings = { $stem }-drawings.zip
name_of_parts = { $stem }-parts.csv
name_of_labels = { $stem }-labels.pdf
name_of_skip = without-{ $count }
name_of_from_cut = from-cut-{ $number }
name_of_zero = other-zero
program_skip_wrong = it must list indices of the plate's parts, from 0 to { $last }, such as 0,4,7
program_cut_wrong = the plate's cuts have the numbers 1 to { $last }
program_zero_wrong = it must be a point of the plate in millimetres, such as 1200.5,0
labels_plate_wrong = the plan's plates have the numbers 1 to { $last }
name_of_heats = { $stem }-heats.{ $ending }
name_of_yield = yield{ $period }.csv
pool_has_no_steel = neither the stock nor the catalogue has { $grade }, so its parts will wait in the pool; check the thickness and the material, or receive or list such a plate
pool_fits_no_steel = item "{ $id }" is larger than every plate of { $grade } in stock and in the catalogue, so it will wait in the pool; check its size, or receive or list a larger plate
