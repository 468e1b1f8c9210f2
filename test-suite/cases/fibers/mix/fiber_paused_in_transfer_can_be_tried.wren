//@ rule: fibers.mix.call-after-transfer
// Its error is caught like that of any tried fiber.
var main = Fiber.current
var risky = Fiber.new {
  main.transfer()
  Fiber.abort("slipped")
}
risky.transfer()
System.print(risky.try()) //> slipped
