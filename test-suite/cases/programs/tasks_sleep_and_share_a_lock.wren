//@ rule: calls.named.result, values.list.order
// A cooperative scheduler with a virtual clock. Tasks sleep, wait for a lock and wait for each other.
class Scheduler {
  static start() {
    __now = 0
    __agenda = []
  }
  static now { __now }
  static wake(fiber, delay) {
    var at = 0
    while (at < __agenda.count && __agenda[at][0] <= __now + delay) at = at + 1
    __agenda.insert(at, [__now + delay, fiber])
  }
  static sleep(delay) {
    wake(Fiber.current, delay)
    Fiber.yield()
  }
  static run() {
    while (!__agenda.isEmpty) {
      var entry = __agenda.removeAt(0)
      __now = entry[0]
      entry[1].call()
    }
  }
}

class Task {
  construct spawn(body) {
    _waiting = []
    var fiber = Fiber.new {
      _result = body.call()
      for (waiter in _waiting) Scheduler.wake(waiter, 0)
    }
    Scheduler.wake(_fiber = fiber, 0)
  }
  await() {
    if (!_fiber.isDone) {
      _waiting.add(Fiber.current)
      Fiber.yield()
    }
    return _result
  }
}

class Lock {
  construct new() { _queue = [] }
  hold(body) {
    _queue.add(Fiber.current)
    if (_queue.count > 1) Fiber.yield()
    body.call()
    _queue.removeAt(0)
    if (!_queue.isEmpty) Scheduler.wake(_queue[0], 0)
  }
}

Scheduler.start()
var oven = Lock.new()
var bake = Fn.new {|name, mixing, baking|
  return Task.spawn {
    Scheduler.sleep(mixing)
    oven.hold {
      System.print("%(Scheduler.now): %(name) in")
      Scheduler.sleep(baking)
    }
    return "%(name)@%(Scheduler.now)"
  }
}
var bakes = [bake.call("loaf", 20, 40), bake.call("scones", 10, 15), bake.call("tart", 20, 25)]
Task.spawn { System.print(bakes.map {|task| task.await() }.join(", ")) }
Task.spawn {
  Scheduler.sleep(30)
  System.print("%(Scheduler.now): kettle on")
}
Scheduler.run()
//> 10: scones in
//> 25: loaf in
//> 30: kettle on
//> 65: tart in
//> loaf@65, scones@25, tart@90
