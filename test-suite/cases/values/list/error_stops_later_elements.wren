//@ rule: values.list.order
var list = [
  System.print("first"), //> first
  Fiber.abort("Second failed."), //! runtime error: Second failed.
  System.print("third")
]
