//@ rule: functions.closure.fibers
// The end of the inner fiber must not detach the outer variable from its function.
{
  var mood = "calm"
  var read = null
  Fiber.new {
    var prefix = "feeling "
    read = Fn.new { prefix + mood }
  }.call()
  mood = "merry"
  System.print(read.call()) //> feeling merry
}
