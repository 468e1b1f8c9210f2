//@ rule: errors.line.core
// Printing the list calls the method.
class Secret {
  static toString { Fiber.abort("Classified.") } //! runtime error: Classified.
}
System.print([Secret])
