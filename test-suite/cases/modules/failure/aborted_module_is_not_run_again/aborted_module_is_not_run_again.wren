//@ rule: modules.failure.not-rerun, modules.for.unreached-declaration
// The second import succeeds with what there is.
System.print(Fiber.new {
  import "./bridge"
}.try())
//> building
//> collapsed
import "./bridge" for Pier, Deck
System.print([Pier, Deck]) //> [stone, null]
