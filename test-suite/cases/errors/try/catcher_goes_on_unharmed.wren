//@ rule: errors.try.catches
// It can still yield and return.
var guard = Fiber.new {
  var caught = Fiber.new { Fiber.abort("intruder") }.try()
  Fiber.yield(caught)
  return Fiber.current.error
}
System.print(guard.call()) //> intruder
System.print([guard.call(), guard.error]) //> [null, null]
