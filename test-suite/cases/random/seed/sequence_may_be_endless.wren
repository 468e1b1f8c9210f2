//@ rule: random.seed.sequence, random.seed.later-elements
import "random" for Random
class Naturals is Sequence {
  construct new() {}
  iterate(n) { n ? n + 1 : 1 }
  iteratorValue(n) { n }
}
System.print(Random.new(Naturals.new()).float() == Random.new(1..16).float()) //> true
