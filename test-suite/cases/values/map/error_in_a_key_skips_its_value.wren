//@ rule: values.map.order
var map = {
  1: System.print("first"), //> first
  Fiber.abort("No key."): System.print("second") //! runtime error: No key.
}
