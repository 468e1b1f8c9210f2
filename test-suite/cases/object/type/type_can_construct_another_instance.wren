//@ rule: object.type.class
class Seed {
  construct new(n) { System.print("seed %(n)") }
}
Seed.new(1).type.new(2)
//> seed 1
//> seed 2
