//@ rule: system.text.error, system.elements.protocol
class Fragile {
  static toString { Fiber.abort("cracked") }
}
var error = Fiber.new { System.printAll(["a", "b", Fragile, "c"]) }.try()
System.print("|" + error) //> ab|cracked
