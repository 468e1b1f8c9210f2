//@ rule: errors.try.until-yield
// The fiber has finished by the time its function is called.
var action = Fiber.new {
  return Fn.new { Fiber.abort("Later.") } //! runtime error: Later.
}.try()
action.call()
