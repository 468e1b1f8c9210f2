//@ rule: functions.closure.fibers
// The variable lives on one fiber and is assigned from another.
{
  var score = 0
  var player = Fiber.new { score = score + 5 }
  score = 100
  player.call()
  System.print(score) //> 105
}
