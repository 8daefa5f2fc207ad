// The Portuguese of changing a planned plate.

export const EDITOR_PHRASES = {
  Turn: "Girar",
  "Lay on an edge": "Apoiar em um lado",
  Mirror: "Espelhar",
  "Keep or release": "Fixar ou soltar",
  "Take off": "Retirar",
  Redo: "Refazer",
  "There is no room for it on this plate.": "Não há espaço para ela nesta chapa.",
  "Its order does not let this part turn.": "O pedido não permite girar esta peça.",
  "Its order lets this part lie only at certain angles.": "O pedido só permite certos ângulos para esta peça.",
  "Its order does not let this part be cut face down.": "O pedido não permite espelhar esta peça.",
  "Choose a part in the picture first.": "Escolha antes uma peça no desenho.",
  "Your key may not change a plan. That takes an erp or admin key.":
    "A sua chave não pode alterar um plano. Isso exige uma chave erp ou admin.",
  "Keep these and nest the rest": "Manter estas e encaixar o resto",
  "Drag a part. With the keys: N takes the next part, and the arrows move it, with Shift until it touches. R turns it, M mirrors it, K keeps it and Delete takes it off.":
    "Arraste uma peça. No teclado: N escolhe a próxima peça, e as setas a movem, com Shift até encostar. R gira, M espelha, K fixa e Delete retira.",
  "Parts that wait": "Peças em espera",
  "Plate or leftover": "Chapa ou retalho",
  "As planned": "Como planejado",
  "No part of this steel waits.": "Nenhuma peça deste aço está em espera.",
  "No part is kept yet. Move a part, or choose it and press “Keep or release”.":
    "Ainda não há peça fixada. Mova uma peça, ou escolha-a e toque em “Fixar ou soltar”.",
  "The kept parts are saved, and nothing more was nested:": "As peças fixadas foram salvas, e nada mais foi encaixado:",
  "Parts that were not cut": "Peças não cortadas",
  "If the torch stopped, tap each part that it did not reach. Those wait again, and their steel is a leftover.":
    "Se a tocha parou, toque em cada peça a que ela não chegou. Elas voltam a esperar, e o aço delas vira retalho.",
  "One uncut part fewer of {}": "Uma peça não cortada a menos de {}",
  "One uncut part more of {}": "Uma peça não cortada a mais de {}",
  "Program for these parts only": "Programa só destas peças",
  "Program from cut {} on": "Programa a partir do corte {}",
  "Open the new plate": "Abrir a nova chapa",
  "This plate was replaced. Do not cut by its paper or its program.":
    "Esta chapa foi substituída. Não corte pela folha nem pelo programa dela.",
  "It came off the table uncut": "Saiu da mesa sem corte",
  "It is on the table": "Está na mesa",
  "On the table": "Na mesa",
  "It is on the table, so it cannot be changed.": "Ela está na mesa, por isso não pode ser alterada.",
  "Change the layout": "Alterar o encaixe",
  Replaces: "Substitui",
  "Move its plates": "Transferir as chapas",
  "There is no other machine to move them to.": "Não há outra máquina para recebê-las.",
  "Move the plates of {} to another machine? Their papers and programs become void.":
    "Transferir as chapas de {} para outra máquina? As folhas e os programas delas deixam de valer.",
  "Plates moved: {}.": "Chapas transferidas: {}.",
  "Left on the table: {}.": "Ficaram na mesa: {}.",
  "Given up, with their parts waiting again: {}.": "Descartadas, com as peças de volta à espera: {}.",
  "Add to planned plates first": "Completar primeiro as chapas planejadas",
};
