//@ rule: calls.operator.prefix
class Card {
  construct new(face) { _face = face }
  - { "minus " + _face }
  ! { "not " + _face }
  ~ { "tilde " + _face }
}
var card = Card.new("jack")
System.print([-card, !card, ~card]) //> [minus jack, not jack, tilde jack]
