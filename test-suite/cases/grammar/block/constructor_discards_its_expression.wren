//@ rule: grammar.block.expression-body, classes.constructor.result
class Seed {
  construct new() { System.print("sown") }
}
var seed = Seed.new() //> sown
System.print(seed is Seed) //> true
