//@ rule: expressions.logical.or
var need = Fn.new {|value|
  return value || Fiber.abort("Value needed.") //! runtime error: Value needed.
}
System.print(need.call(0)) //> 0
need.call(false)
