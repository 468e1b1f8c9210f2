//@ rule: expressions.assignment.only-stores
class Latch {
  construct new() { _shut = true }
  shut=(value) { System.print("setter ran") }
  shut { _shut }
}
System.print(Latch.new().shut) //> true
