//@ rule: modules.run.return
// It leaves the loop and the block as well.
{
  var limit = 2
  for (n in 1..5) {
    if (n > limit) return
    System.print(n)
  }
}
//> 1
//> 2
Fiber.abort("went on")
