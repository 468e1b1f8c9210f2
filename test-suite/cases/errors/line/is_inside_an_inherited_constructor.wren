//@ rule: errors.line.innermost
// The subclass only passes the argument on.
class Vessel {
  construct new(litres) {
    if (litres < 0) Fiber.abort("Negative volume.") //! runtime error: Negative volume.
  }
}
class Jug is Vessel {
  construct new(litres) {
    super(litres)
  }
}
Jug.new(1)
Jug.new(-1)
