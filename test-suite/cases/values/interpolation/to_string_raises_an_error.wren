//@ rule: values.interpolation.result
class Secret {
  static toString { Fiber.abort("Not for display.") } //! runtime error: Not for display.
}
"the %(Secret)"
