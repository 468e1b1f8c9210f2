//@ rule: modules.failure.not-found, modules.failure.catchable
// A table of loaded modules must not seem to hold these already.
var attempts = [
  Fiber.new {
    import "constructor"
  },
  Fiber.new {
    import "toString"
  },
  Fiber.new {
    import "valueOf"
  },
  Fiber.new {
    import "__proto__"
  },
  Fiber.new {
    import "./constructor"
  },
  Fiber.new {
    import "./toString"
  }
]
for (attempt in attempts) attempt.try()
System.print(attempts.count {|attempt| attempt.error != null }) //> 6
