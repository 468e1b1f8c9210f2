//@ rule: string.split.result
for (delimiter in [";", "DECK", "deckhand"]) System.print("deck".split(delimiter))
//> [deck]
//> [deck]
//> [deck]
