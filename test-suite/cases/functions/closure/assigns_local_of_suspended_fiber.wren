//@ rule: functions.closure.fibers
var sleeper = Fiber.new {
  var dream = "sheep"
  Fiber.yield(Fn.new {|next| dream = next })
  System.print(dream)
}
sleeper.call().call("flying")
sleeper.call() //> flying
