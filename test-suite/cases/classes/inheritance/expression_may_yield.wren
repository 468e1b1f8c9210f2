//@ rule: classes.inheritance.superclass-expression
class Wood {}
var joiner = Fiber.new {
  class Chair is (Fiber.yield("material?")) {}
  return Chair.supertype
}
System.print(joiner.call()) //> material?
System.print(joiner.call(Wood)) //> Wood
