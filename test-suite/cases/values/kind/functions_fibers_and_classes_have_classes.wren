//@ rule: values.kind.objects
class Gull {
  construct new() {}
}
System.print([Fn.new {}.type, Fiber.new {}.type]) //> [Fn, Fiber]
System.print(Gull.new().type) //> Gull
