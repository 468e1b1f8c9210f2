//@ rule: fibers.transfer.switches
// Each goes on after its own last transfer.
var main = Fiber.current
var partner = Fiber.new {
  System.print("pong")
  main.transfer()
  System.print("pong again")
  main.transfer()
}
partner.transfer() //> pong
System.print("ping") //> ping
partner.transfer() //> pong again
System.print("ping again") //> ping again
