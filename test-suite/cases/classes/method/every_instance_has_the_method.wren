//@ rule: calls.named.arguments
class Drum {
  construct new() {}
  hit(times) { "tum" * times }
}
for (n in 1..2) System.print(Drum.new().hit(n))
//> tum
//> tumtum
