//@ rule: values.interpolation.bad-to-string
class Secret {
  static toString { Fiber.abort("Not for display.") } //! runtime error: Not for display.
}
"the %(Secret)"
