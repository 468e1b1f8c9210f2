//@ rule: fiber.transfer-error.aborts-target
var courier = Fiber.new {|target| target.transferError("recalled") }
var voyage = Fiber.new {
  courier.transfer(Fiber.current)
  System.print("arrived")
}
voyage.try()
System.print(voyage.error) //> recalled
