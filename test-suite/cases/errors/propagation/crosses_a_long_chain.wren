//@ rule: errors.propagation.callers, limits.depth.fibers
// Five hundred fibers are aborted by one error.
var chain = []
var link = null
link = Fn.new {|n|
  chain.add(Fiber.current)
  return n == 500 ? Fiber.abort("snap") : Fiber.new(link).call(n + 1)
}
System.print(Fiber.new { link.call(1) }.try()) //> snap
System.print(chain.count {|fiber| fiber.error == "snap" }) //> 500
