//@ rule: calls.missing.error, object.root.only-listed, errors.try.catches
// Every object of some other language has these.
class Plain {
  construct new() {}
}
for (it in [Plain.new(), Plain, "text", 1, Fn.new {}]) {
  var attempts = [
    Fiber.new { it.constructor }, Fiber.new { it.constructor() },
    Fiber.new { it.prototype }, Fiber.new { it.prototype() },
    Fiber.new { it.valueOf }, Fiber.new { it.valueOf() },
    Fiber.new { it.hasOwnProperty }, Fiber.new { it.hasOwnProperty() },
    Fiber.new { it.isPrototypeOf }, Fiber.new { it.isPrototypeOf() },
    Fiber.new { it.toLocaleString }, Fiber.new { it.toLocaleString() },
    Fiber.new { it.length }, Fiber.new { it.length() },
    Fiber.new { it.apply }, Fiber.new { it.apply() },
    Fiber.new { it.bind }, Fiber.new { it.bind() },
    Fiber.new { it.hashCode }, Fiber.new { it.hashCode() },
    Fiber.new { it.getClass }, Fiber.new { it.getClass() },
    Fiber.new { it.notify }, Fiber.new { it.notify() },
    Fiber.new { it.clone }, Fiber.new { it.clone() },
    Fiber.new { it.finalize }, Fiber.new { it.finalize() }
  ]
  for (attempt in attempts) attempt.try()
  System.print(attempts.count {|attempt| attempt.error == null })
}
//> 0
//> 0
//> 0
//> 0
//> 0
