//@ rule: fibers.transfer.switches
// Each task hands control to the next one in the queue.
var ready = []
var pass = Fn.new {
  ready.add(Fiber.current)
  ready.removeAt(0).transfer()
}
for (name in ["wash", "dry"]) {
  ready.add(Fiber.new {
    for (plate in 1..9) {
      System.write("%(name)%(plate) ")
      pass.call()
    }
  })
}
pass.call()
pass.call()
System.print("stop") //> wash1 dry1 wash2 dry2 stop
