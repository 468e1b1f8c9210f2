//@ rule: classes.field.per-class
class Card {
  construct new() { _back = "plain" }
  back { _back }
}
class Ace is Card {
  construct new() { [super(), _suit = "clubs"] }
  face { _suit }
}
class Joker is Card {
  construct new() { [_hat = "bells", super()] }
  face { _hat }
}
for (card in [Ace.new(), Joker.new()]) System.print(card.face + " " + card.back)
//> clubs plain
//> bells plain
