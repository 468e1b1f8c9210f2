//@ rule: system.text.not-a-string
class Inner {
  static toString { Fiber.abort("Converted twice.") }
}
class Outer {
  static toString { Inner }
}
System.write(Outer)
System.print("!") //> [invalid toString]!
