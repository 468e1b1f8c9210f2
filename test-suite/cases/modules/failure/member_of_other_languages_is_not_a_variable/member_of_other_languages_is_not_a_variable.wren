//@ rule: modules.failure.no-variable, modules.failure.catchable
var attempts = [
  Fiber.new {
    import "./empty" for constructor
  },
  Fiber.new {
    import "./empty" for toString
  },
  Fiber.new {
    import "./empty" for valueOf
  },
  Fiber.new {
    import "./empty" for hasOwnProperty
  },
  Fiber.new {
    import "./empty" for length
  }
]
for (attempt in attempts) attempt.try()
System.print(attempts.count {|attempt| attempt.error != null }) //> 5
