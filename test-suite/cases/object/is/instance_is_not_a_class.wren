//@ rule: expressions.is.requires-class
class Gear {
  construct new() {}
}
var gear = Gear.new()
System.print(gear is gear.type) //> true
gear is gear //! runtime error: Right operand must be a class.
