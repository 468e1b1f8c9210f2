//@ rule: system.text.error
class Fragile {
  static toString { Fiber.abort("cracked") }
}
var error = Fiber.new { System.printAll(["a", "b", Fragile, "c"]) }.try()
System.print("|" + error) //> ab|cracked
