### Why the server refuses a request, and what it calls the files that it gives.

api_problem_title =
    { $status ->
        [400] Requisição inválida
        [401] Não autenticado
        [403] Acesso negado
        [404] Não encontrado
        [405] Método não permitido
        [408] Tempo esgotado
        [409] Conflito
        [412] Condição não atendida
        [413] Conteúdo grande demais
        [422] Conteúdo inválido
        [429] Requisições demais
        [500] Erro interno do servidor
        [503] Serviço indisponível
       *[other] { $reason }
    }
api_several_faults =
    { $reader ->
        [page] há { $count } erros
       *[program] o conteúdo tem { $count } erros, listados em `errors`
    }
api_no_such_route = esta rota não existe; /docs lista as rotas
api_wrong_method = a rota não aceita este método; o cabeçalho Allow lista os aceitos
api_record_changed = o registro não é o que If-Match ou If-None-Match pede; leia-o de novo
api_route_has_no_tag = esta rota não tem ETag para comparar; envie a requisição sem If-Match e If-None-Match

## Access.

api_foreign_host = um servidor sem chaves só responde como localhost; crie uma chave para usar outro nome
api_foreign_origin = um servidor sem chaves só responde às próprias páginas; crie uma chave e envie-a
api_forwarded = um servidor sem chaves não responde por meio de proxy nem por HTTP/1.0; crie uma chave
api_unauthorized = envie uma chave de API válida, como `Authorization: Bearer CHAVE`
api_session_from_elsewhere = uma sessão só vale nas páginas deste servidor; fora delas, envie a chave como token Bearer
api_wrong_role = isto exige uma chave do perfil { $wanted }, e a sua é { $role }
api_either = { $one } ou { $other }
api_price_needs_role = alterar um preço exige uma chave do perfil erp ou admin, e a sua é shop; deixe os preços como estão

## The server and its database.

api_internal = o servidor falhou; a causa está no log dele, sob o X-Request-Id desta resposta
api_database_away = o banco de dados não responde; tente de novo em instantes
api_database_full = o disco do banco de dados está cheio, e nada foi salvo; peça que liberem espaço e envie de novo
api_database_read_only = o banco de dados está somente para leitura, e nada foi salvo; ele pode ser uma réplica ou estar sem espaço
api_out_of_range = um número, uma data ou um texto da requisição não pode ser salvo; confira o valor e os caracteres

## The path, the query and the headers. Most of these follow the parameter's name.

api_id_is_no_uuid = este registro não existe; um id é um UUID
api_no_such_line = este item não existe; o id de um pedido é um UUID
api_plate_id_unfit = o id de uma chapa é um texto UTF-8 sem o caractere NUL
api_parameter_refused = este parâmetro é desconhecido, ou o valor dele é inválido: “{ $cause }”
api_parameter_has_nul = remova o caractere NUL
api_limit_out_of_range = envie um número inteiro de 1 a { $most }
api_cursor_unknown = envie o next_cursor da página anterior
api_idempotency_key_unfit = envie de 1 a 255 caracteres ASCII
api_wait_unfit = envie um número de segundos, a partir de 0
api_one_of = envie um destes valores: { $known }
api_date_or_time = envie uma data como 2026-03-01 ou um horário como 2026-03-01T08:00:00Z
api_year_out_of_range = envie um dia com ano de quatro dígitos, como 2026-03-01
api_days_reversed = escolha um dia que não seja anterior a “{ field_from }”

## Bodies and forms.

api_body_too_large = o conteúdo passa do limite de { $limit } ({ $bytes } bytes); envie menos de cada vez
api_body_broke_off = o envio foi interrompido; envie de novo
api_body_too_slow = o envio foi lento demais para o tempo limite de { $seconds } s; envie de novo
api_form_unreadable = não foi possível ler o formulário: “{ $cause }”
api_form_needs_boundary = o Content-Type deve ser multipart/form-data com um boundary; deixe que o cliente o defina
api_form_too_many_parts = o formulário passa do limite de { $limit } partes; envie menos
api_part_unknown = a parte "{ $name }" é desconhecida; o formulário aceita { $known }
api_part_is_no_setting = a parte { $name } não é um arquivo nem uma opção; remova-a
api_part_is_not_the_settings = a parte { $name } não é um arquivo nem as opções; remova-a
api_send_one_file = envie um arquivo; no curl, -F file=@peca.dxf
api_send_files = envie os arquivos em um formulário; no curl, -F file=@peca.dxf
api_settings_unfit = deve ser uma lista JSON com um objeto de textos para cada arquivo
api_no_such_setting = { $name } não é uma opção de arquivo; as opções são { $known }
api_files_hold_too_many = os arquivos passam do limite de { $limit } tipos de item; divida o pedido
api_files_too_slow = a leitura dos arquivos passa do limite de { $seconds } s (max-check-time); envie menos

## Orders and jobs.

api_check_too_slow = a verificação dele passa do limite de { $seconds } s (max-check-time); simplifique as formas ou divida-o
api_warnings_may_be_missing = o pedido está correto, mas podem faltar avisos: { $cause }
api_metadata_too_long = passa do limite de { $limit } KiB (max-metadata-kib); guarde os dados em outro lugar e envie só uma referência
api_too_many_copies = o pedido teria { $copies } peças ao todo, e o limite é { $limit }; peça o restante em separado
api_nothing_due =
    { $reader ->
        [page] nenhuma peça em espera vence até essa data
       *[program] nenhuma peça em espera vence até essa data; a carteira (GET /v1/pool) mostra o que está em espera
    }
api_no_plate_for_batch = nenhuma das chapas é de { $grade }, nem de outra espessura e material a entregar; adicione uma
api_job_ended_without_plan = o trabalho terminou sem plano
api_no_plan_yet = o trabalho ainda não tem plano; tente de novo em instantes

## Machines and programs.

api_no_machine_stored = não existe a máquina { $id }; cadastre-a primeiro
api_no_such_machine = não existe a máquina { $id }; escolha uma destas: { $names }
api_machine_exists = já existe uma máquina com este nome; escolha outro, ou edite essa máquina
api_machine_changed = alguém alterou ou removeu a máquina nesse meio-tempo; abra-a de novo
api_machine_lines_unusable = a máquina { $id } tem linhas próprias que não podem ser usadas, em { $pointer }: { $cause }
api_discarded_has_no_program = a chapa foi descartada, por isso não tem programa; abra o plano que a substituiu

## The stock and the catalogue.

api_plate_exists = o catálogo já tem outra chapa com este nome; escolha outro nome, ou edite essa chapa
api_plate_changed = alguém alterou ou removeu a chapa nesse meio-tempo; abra-a de novo
api_plate_changed_just_now = a chapa acabou de ser alterada; envie de novo
api_nothing_left = com estas medidas não sobra nada; mande para a sucata
api_send_one_list = envie um arquivo; com o curl, -F file=@estoque.csv
api_list_too_many_plates = ele passa do limite de { $limit } chapas; divida-o
api_list_imported_before = este arquivo já foi importado, e nenhuma chapa foi adicionada; estas são as chapas dele
api_rows_received_before = { $rows }: chapas desta corrida e deste tamanho já foram recebidas e entrariam de novo; remova as linhas que não são uma nova entrega

## The names of downloads.

name_of_plan = plano
name_of_order = pedido
name_of_plate = { $stem }-chapa-{ $number }
name_of_drawings = { $stem }-desenhos.zip
name_of_parts = { $stem }-peças.csv
name_of_labels = { $stem }-etiquetas.pdf
name_of_skip = sem-{ $count }
name_of_from_cut = desde-o-corte-{ $number }
name_of_zero = outro-zero
program_skip_wrong = deve listar índices das peças da chapa, de 0 a { $last }, como 0,4,7
program_cut_wrong = os cortes da chapa têm os números 1 a { $last }
program_zero_wrong = deve ser um ponto da chapa em milímetros, como 1200.5,0
labels_plate_wrong = as chapas do plano têm os números 1 a { $last }
name_of_heats = { $stem }-corridas.{ $ending }
name_of_yield = rendimento{ $period }.csv
pool_has_no_steel = nem o estoque nem o catálogo têm { $grade }, então as peças ficarão esperando na carteira; confira a espessura e o material, ou receba ou cadastre essa chapa
pool_fits_no_steel = o item "{ $id }" é maior que todas as chapas de { $grade } do estoque e do catálogo, então ficará esperando na carteira; confira as medidas, ou receba ou cadastre uma chapa maior
