### The faults of the JSON that users send.

## JSON that cannot be read.

json_bad_encoding = the text is not valid { $encoding } at line { $line }; save the file as UTF-8
json_empty = the text is empty; send a JSON object
json_syntax = the text is not valid JSON: { $cause }; { $cure }
json_too_deep = the JSON is nested deeper than the limit of { $limit } levels; flatten it
json_cure_unclosed = it ends too soon, so check that all of it was sent and that every bracket is closed
json_cure_comment = remove the comment, which JSON does not allow
json_cure_quotes = use straight double quotes (")
json_cure_space = replace the non-breaking space with a plain one
json_cure_fence = remove the Markdown fence around it
json_cure_not_finite = JSON has no NaN or Infinity, so give a finite number
json_cure_nul = remove the NUL byte
json_cure_bracket = look for a comma before the closing bracket, or a bracket too many
json_cure_decimal_comma = write decimals with a point, not a comma
json_cure_other = correct it at that place

## Any field.

json_more_faults = only the first { $limit } faults are listed; correct them first
json_check_stopped = the check was stopped before its end
json_unknown_field = unknown field "{ $name }"; { $cure }
json_unknown_choice = unknown { $kind } "{ $name }"; { $cure }
choice_value = value
choice_algorithm = algorithm
choice_objective = objective
json_did_you_mean = did you mean "{ $nearest }"?
json_nearest_is = the nearest is "{ $nearest }", of these: { $known }
json_repeated_field = the field "{ $name }" is given twice; keep one
json_repeated_row = an earlier row is also for { $thickness } mm; join them into one
json_missing = "{ $name }" is missing; give { $wanted }
json_must_be = must be { $wanted }, not { $found }
json_an_object = an object
json_a_list = a list
json_the_text = the text { $text }
json_plain_value = { $value }
json_too_many = has { $count } { $what }, and the limit is { $most }; use fewer
json_surrogate = has half of a surrogate pair; remove that \u escape
json_nul = has a NUL character; remove it
json_nul_or_surrogate = has a NUL character or half of a surrogate pair; remove that \u escape
json_text_too_long = is longer than the limit of { $limit } characters; shorten it
json_blank = is blank; give a name
json_id_differs = differs from the id in the address; remove it, or make them equal
json_bad_vertex = has { $count } values; write a vertex as [x, y] or [x, y, bulge]

## What a field "must be", or what to "give".

wanted_plain_object = an object with plain field names, in braces
wanted_list = a list of { $what }
wanted_flag = true or false
wanted_text = text
wanted_quoted_text = text, in double quotes
wanted_date =
    { $reader ->
        [page] a date from 1970 to 2200
       *[program] a date as year-month-day, such as "2026-03-31"
    }
wanted_uuid = an id, which is a UUID
wanted_number = a number
wanted_unquoted_number = a number, without quotes
wanted_whole = a whole number
wanted_unquoted_whole = a whole number, without quotes
wanted_at_least = at least { $least }
wanted_at_most = at most the limit of { $most }
wanted_positive = above 0
wanted_millimetres = it in millimetres
wanted_density = in kg/m³, such as 7850 for steel
wanted_vertex = a vertex, [x, y] or [x, y, bulge]
wanted_items = a list of the parts to cut
wanted_item_id = a name that is unique in the order
wanted_item_thickness = the plate's thickness in millimetres
wanted_rotations = a list of angles in degrees, or "free"
wanted_plate_id = a name that is unique among the plates
wanted_row_thickness = the thickness that the row is for
wanted_machine = the id of a stored machine, or a machine in braces
wanted_format = "linuxcnc", "qtplasmac", "eia", "fangling" or "essi"
wanted_machine_rows = a row for each range of thickness
wanted_up_to = the thickest plate that the row is for
wanted_speed = it in millimetres a minute
wanted_speed_unit = in millimetres a minute, such as 500
wanted_key = an API key

## What a list holds.

plural_ids = ids
plural_item_types = item types
plural_layers = layers
plural_lines = lines
plural_materials = materials
plural_notes = notes
plural_numbers = numbers
plural_paths = paths
plural_placements = indices into placements
plural_plates = plates
plural_rings = rings
plural_rotations = rotations
plural_rows = rows
plural_thicknesses = thicknesses
plural_vertices = vertices

## What has a shape. In Portuguese each starts with its article, so that a "d" before it makes "do" or "da".

owner_item = item "{ $id }"
owner_unnamed_item = the item
owner_plate = plate "{ $id }"
owner_unnamed_plate = the plate
owner_leftover = the leftover
owner_marking = the marking of { $owner }

## Shapes.

shape_way_sides =
    { $reader ->
        [page] { field_width } with { field_height }
       *[program] width with height
    }
shape_ways_both = { $one } and { $other }
shape_way_missing = { $owner } has no shape; give one of: { $ways }
shape_ways_several = { $owner } has { $ways }; keep only one shape
shape_too_many_vertices = { $owner } has { $vertices } vertices, and the limit is { $limit }; simplify it

## Orders and their items.

order_has_no_items = is empty; give at least one item
order_too_many_drawn_items = the drawings hold more item types than the limit of { $limit }; split the order
order_too_many_copies = has { $copies } copies in all, and the limit is { $limit }; split the order
order_has_two_customers = the order "{ $reference }" is also given as that of "{ $customer }"; correct one
order_in_pool_is_no_quote =
    { $reader ->
        [page] an order in the pool is no quote; untick “Quote only”, or do not send it to the pool
       *[program] an order in the pool is no quote; post it without "pool", or ask for a job with "quote"
    }
order_fractions_exceed_one = elite_fraction and mutant_fraction add up to more than 1; lower one of them
item_id_repeated =
    { $reader ->
        [page] another part has the name "{ $id }"; give each its own
       *[program] the id "{ $id }" is also that of /items/{ $first }; give each item its own
    }
item_id_repeated_among_orders =
    { $reader ->
        [page] another part has the name "{ $id }"; give each its own, or send the list to the pool, which keeps its orders apart
       *[program] the id "{ $id }" is also that of /items/{ $first }; give each item its own, or send the list to the pool, which keeps its orders apart
    }
item_id_too_long = is too long to number its drawing's parts; shorten it
item_becomes_several = the drawing of { $owner } holds { $count } parts, which become items { $id }#1 to { $id }#{ $count }
item_option_needs_drawing = applies only to a "drawing"; remove it, and give lengths in millimetres
item_drawing_is_empty = "{ $name }" holds no closed outline; check its layers
item_file_not_sent =
    { $reader ->
        [page] no file named "{ $name }" came with the order; add it
       *[program] no file named "{ $name }" came with the order; send both as multipart/form-data
    }
item_filler_is_due =
    { $reader ->
        [page] a filler is never due; clear “{ field_due }” or “{ field_filler }”
       *[program] a filler is never due; remove "due" or "filler"
    }
item_has_no_rotations = is empty; give [0] for a part that must not turn
item_mark_too_short = mark { $index } has fewer than two points; give its start and its end

## Plates.

plate_missing = there is no plate of { $grade }; { $cure }
plate_missing_without_material = there is no plate of { $grade } without a material; { $cure }
plate_add_to_order =
    { $reader ->
        [page] add one under “{ field_plates }”
       *[program] add one to "plates"
    }
plate_add_anywhere =
    { $reader ->
        [page] add one under “{ field_plates }” or to the plate catalogue, or receive one into stock
       *[program] add one to "plates" or to the plate catalogue, or receive one into stock
    }
plate_or_change_material = { $cure }, or change the material to "{ $material }"
plate_or_give_material = { $cure }, or give the plate of this thickness the same material
plate_id_repeated =
    { $reader ->
        [page] another plate has the name "{ $id }"; give each its own
       *[program] the id "{ $id }" is also that of /plates/{ $first }; give each plate its own
    }
plate_cost_missing = another plate of { $grade } has a cost; give one to all of them, or to none
plate_cost_ignored = the cost of plate "{ $id }" is ignored, because another of { $grade } in the catalogue has none

## Machines.

machine_rows_empty = is empty; give a row for each range of thickness
machine_lines_empty = is empty, and a program needs it; give a line, or leave it out
machine_line_not_ascii = must be one line of plain ASCII; give each line an entry of its own
machine_line_unknown_place = only { $one }, { $other } and { $third } are filled in; correct what is in braces

## The stock.

piece_size_unlikely =
    { $reader ->
        [page] is the { $name } really { $length } mm?
       *[program] is the { $name } really { $length } mm? Correct it, or send it again with "confirm": true
    }
equivalents_of_two_kinds =
    { $reader ->
        [page] give thicknesses or materials, one kind at a time
       *[program] give "thicknesses" or "materials", each in a request of its own
    }
equivalents_too_few =
    { $reader ->
        [page] give two or more different thicknesses, or materials
       *[program] give two or more different "thicknesses", or "materials"
    }
wanted_torch_count = how many torches the gantry carries
torch_spacings_cross = the most spacing of the torches is under their least spacing; swap the two, or leave it out
