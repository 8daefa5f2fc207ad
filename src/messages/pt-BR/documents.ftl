### The faults of the JSON that users send.

## JSON that cannot be read.

json_bad_encoding = o texto não é { $encoding } válido na linha { $line }; salve o arquivo como UTF-8
json_empty = o texto está vazio; envie um objeto JSON
json_syntax = o texto não é um JSON válido: “{ $cause }”; { $cure }
json_too_deep = o JSON passa do limite de { $limit } níveis; use menos níveis
json_cure_unclosed = ele termina antes da hora, então confira se foi enviado inteiro e se todas as chaves e colchetes estão fechados
json_cure_comment = remova o comentário, que o JSON não permite
json_cure_quotes = use aspas duplas retas (")
json_cure_space = troque o espaço não separável por um espaço comum
json_cure_fence = remova as marcas de Markdown em volta dele
json_cure_not_finite = o JSON não tem NaN nem Infinity, então informe um número finito
json_cure_nul = remova o byte NUL
json_cure_bracket = procure uma vírgula antes do fechamento, ou uma chave ou um colchete a mais
json_cure_decimal_comma = no JSON, escreva os decimais com ponto, e não com vírgula
json_cure_other = corrija nesse ponto

## Any field.

json_more_faults = só os primeiros { $limit } erros estão listados; corrija-os antes
json_check_stopped = a verificação foi interrompida antes do fim
json_unknown_field = campo desconhecido "{ $name }"; { $cure }
json_unknown_choice = { $kind } desconhecido "{ $name }"; { $cure }
choice_value = valor
choice_algorithm = algoritmo
choice_objective = objetivo
json_did_you_mean = você quis dizer "{ $nearest }"?
json_nearest_is = o mais parecido é "{ $nearest }", entre estes: { $known }
json_repeated_field = o campo "{ $name }" aparece duas vezes; mantenha só um
json_repeated_row = uma linha anterior também é para { $thickness } mm; junte as duas em uma
json_missing = falta preencher “{ $name }”; informe { $wanted }
json_must_be = deve ser { $wanted }, e não { $found }
json_an_object = um objeto
json_a_list = uma lista
json_the_text = o texto { $text }
json_plain_value = { $value }
json_too_many = tem { $count } { $what }, e o limite é { $most }; use menos
json_surrogate = tem metade de um par substituto; remova esse escape \u
json_nul = tem um caractere NUL; remova-o
json_nul_or_surrogate = tem um caractere NUL ou metade de um par substituto; remova esse escape \u
json_text_too_long = passa do limite de { $limit } caracteres; encurte o texto
json_blank = está em branco; informe um nome
json_id_differs = é diferente do id no endereço; remova-o ou iguale os dois
json_bad_vertex = tem { $count } valores; escreva um vértice como [x, y] ou [x, y, bulge]

## What a field "must be", or what to "give".

wanted_plain_object = um objeto com nomes de campo simples, entre chaves
wanted_list = uma lista de { $what }
wanted_flag = true ou false
wanted_text = um texto
wanted_quoted_text = um texto, entre aspas duplas
wanted_date =
    { $reader ->
        [page] uma data de 1970 a 2200
       *[program] uma data como ano-mês-dia, por exemplo "2026-03-31"
    }
wanted_uuid = um id, que é um UUID
wanted_number = um número
wanted_unquoted_number = um número, sem aspas
wanted_whole = um número inteiro
wanted_unquoted_whole = um número inteiro, sem aspas
wanted_at_least = no mínimo { $least }
wanted_at_most = no máximo o limite de { $most }
wanted_positive = maior que 0
wanted_millimetres = o valor em milímetros
wanted_density = em kg/m³, como 7850 para o aço
wanted_vertex = um vértice, [x, y] ou [x, y, bulge]
wanted_items = uma lista das peças a cortar
wanted_item_id = um nome que seja único no pedido
wanted_item_thickness = a espessura da chapa em milímetros
wanted_rotations = uma lista de ângulos em graus, ou "free"
wanted_plate_id = um nome que seja único entre as chapas
wanted_row_thickness = a espessura a que a linha se aplica
wanted_machine = o nome de uma máquina cadastrada, ou uma máquina entre chaves
wanted_format = "linuxcnc", "qtplasmac", "eia", "fangling" ou "essi"
wanted_machine_rows = uma linha para cada faixa de espessura
wanted_up_to = a maior espessura a que a linha se aplica
wanted_speed = o valor em milímetros por minuto
wanted_speed_unit = em milímetros por minuto, como 500
wanted_key = uma chave de API

## What a list holds.

plural_ids = ids
plural_item_types = tipos de item
plural_layers = camadas
plural_lines = linhas
plural_materials = materiais
plural_notes = notas
plural_numbers = números
plural_paths = traçados
plural_placements = posições de peças na chapa
plural_plates = chapas
plural_rings = contornos
plural_rotations = rotações
plural_rows = linhas
plural_thicknesses = espessuras
plural_vertices = vértices

## What has a shape. In Portuguese each starts with its article, so that a "d" before it makes "do" or "da".

owner_item = o item "{ $id }"
owner_unnamed_item = o item
owner_plate = a chapa "{ $id }"
owner_unnamed_plate = a chapa
owner_leftover = o retalho
owner_marking = a marcação d{ $owner }

## Shapes.

shape_way_sides = { field_width } com { field_height }
shape_ways_both = { $one } e { $other }
shape_way_missing = { $owner } não tem forma; informe um destes: { $ways }
shape_ways_several = { $owner } tem { $ways }; mantenha só uma forma
shape_too_many_vertices = { $owner } tem { $vertices } vértices, e o limite é { $limit }; simplifique o desenho

## Orders and their items.

order_has_no_items = está vazio; informe pelo menos um item
order_too_many_drawn_items = os desenhos passam do limite de { $limit } tipos de item; divida o pedido
order_too_many_copies = tem { $copies } peças ao todo, e o limite é { $limit }; divida o pedido
order_has_two_customers = o pedido "{ $reference }" também consta como sendo de "{ $customer }"; corrija um dos dois
order_in_pool_is_no_quote = um pedido na carteira não é um orçamento; desmarque “Apenas orçar”, ou não o envie à carteira
order_fractions_exceed_one = elite_fraction e mutant_fraction somam mais de 1; reduza um dos dois
item_id_repeated =
    { $reader ->
        [page] outra peça tem o nome "{ $id }"; dê a cada uma o seu
       *[program] o nome "{ $id }" também é o de /items/{ $first }; dê a cada item o seu
    }
item_id_repeated_among_orders =
    { $reader ->
        [page] outra peça tem o nome "{ $id }"; dê a cada uma o seu, ou envie a lista à carteira, que mantém os pedidos separados
       *[program] o nome "{ $id }" também é o de /items/{ $first }; dê a cada item o seu, ou envie a lista à carteira, que mantém os pedidos separados
    }
item_id_too_long = é longo demais para numerar as peças do desenho; encurte-o
item_becomes_several = o desenho d{ $owner } tem { $count } peças, que viram os itens { $id }#1 a { $id }#{ $count }
item_option_needs_drawing = só vale para um desenho; remova-o e informe as medidas em milímetros
item_drawing_is_empty = "{ $name }" não tem nenhum contorno fechado; confira as camadas
item_file_not_sent =
    { $reader ->
        [page] nenhum arquivo chamado "{ $name }" veio com o pedido; adicione-o
       *[program] nenhum arquivo chamado "{ $name }" veio com o pedido; envie os dois como multipart/form-data
    }
item_filler_is_due = uma peça de enchimento não tem entrega; remova “{ field_due }” ou “{ field_filler }”
item_has_no_rotations = está vazio; informe [0] para uma peça que não pode girar
item_mark_too_short = a marcação { $index } tem menos de dois pontos; informe o início e o fim dela

## Plates.

plate_missing = não há chapa de { $grade }; { $cure }
plate_missing_without_material = não há chapa de { $grade } sem material; { $cure }
plate_add_to_order = adicione uma em “{ field_plates }”
plate_add_anywhere = adicione uma em “{ field_plates }” ou no catálogo de chapas, ou receba uma no estoque
plate_or_change_material = { $cure }, ou mude o material para "{ $material }"
plate_or_give_material = { $cure }, ou dê o mesmo material à chapa desta espessura
plate_id_repeated =
    { $reader ->
        [page] outra chapa tem o nome "{ $id }"; dê a cada uma o seu
       *[program] o nome "{ $id }" também é o de /plates/{ $first }; dê a cada chapa o seu
    }
plate_cost_missing = outra chapa de { $grade } tem custo; informe o custo de todas ou de nenhuma
plate_cost_ignored = o custo da chapa "{ $id }" é ignorado, pois outra de { $grade } no catálogo não tem custo

## Machines.

machine_rows_empty = está vazio; informe uma linha para cada faixa de espessura
machine_lines_empty = está vazio, e o programa precisa dele; informe uma linha, ou deixe-o de fora
machine_line_not_ascii = deve ser uma só linha, sem acentos; dê a cada linha a sua própria entrada
machine_line_unknown_place = só { $one }, { $other } e { $third } são preenchidos; corrija o que está entre chaves

## The stock.

piece_size_unlikely =
    { $reader ->
        [page] a { $name } é mesmo de { $length } mm?
       *[program] a { $name } é mesmo de { $length } mm? Corrija, ou envie de novo com "confirm": true
    }
equivalents_of_two_kinds = informe espessuras ou materiais, um tipo de cada vez
equivalents_too_few = informe duas ou mais espessuras diferentes, ou materiais
wanted_torch_count = quantas tochas o pórtico leva
torch_spacings_cross = o espaçamento máximo das tochas é menor que o mínimo; troque os dois, ou deixe-o em branco
