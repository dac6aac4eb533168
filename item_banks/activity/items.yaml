items:
  - {id: a1, text: Running at full speed in a game or in training}
  - {id: a2, text: Swerving round someone or something while running}
  - {id: a3, text: Pulling up short after a sprint}
  - {id: a4, text: Spinning round on one foot}
  - {id: a5, text: Keeping up an active game for a long while without a break}
  - {id: a6, text: Exercising until you are out of breath}
  - {id: a7, text: "How far do you go in sports contests?"}
  - {id: a8, text: "How much of your sport is led by a coach or teacher?"}
