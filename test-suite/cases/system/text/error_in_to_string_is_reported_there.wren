//@ rule: system.text.error
class Fragile {
  static toString { Fiber.abort("Cracked.") } //! runtime error: Cracked.
}
System.print(Fragile)
