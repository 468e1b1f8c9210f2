//@ rule: calls.named.result
// Fibers pass control with transfer and talk over bounded channels. Each prime found adds a stage to the pipe.
class Processes {
  static ready { __ready || (__ready = []) }
  static spawn(body) {
    ready.add(Fiber.new {
      body.call()
      switchAway()
    })
  }
  static switchAway() { ready.removeAt(0).transfer() }
  static parkIn(queue) {
    queue.add(Fiber.current)
    switchAway()
  }
  static release(queue) {
    ready.addAll(queue)
    queue.clear()
  }
}

class Channel is Sequence {
  construct new(capacity) {
    _capacity = capacity
    _items = []
    _parked = []
    _open = true
  }
  <<(item) {
    while (_items.count == _capacity) Processes.parkIn(_parked)
    _items.add(item)
    Processes.release(_parked)
    return this
  }
  close() {
    _open = false
    Processes.release(_parked)
  }
  iterate(previous) {
    while (_items.isEmpty && _open) Processes.parkIn(_parked)
    if (_items.isEmpty) return false
    Processes.release(_parked)
    return _items.removeAt(0)
  }
  iteratorValue(item) { item }

  static from(source) {
    var channel = Channel.new(2)
    Processes.spawn {
      for (item in source) channel << item
      channel.close()
    }
    return channel
  }
}

var pipe = Channel.from(2..60)
var primes = []
while (true) {
  var prime = pipe.iterate(null)
  if (!prime) break
  primes.add(prime)
  pipe = Channel.from(pipe.where {|n| n % prime != 0 })
}
System.print(primes.join(" ")) //> 2 3 5 7 11 13 17 19 23 29 31 37 41 43 47 53 59

var words = Channel.new(1)
Processes.spawn { (words << "one" << "at" << "a" << "time").close() }
System.print(Channel.from(words.map {|word| word.count }).toList) //> [3, 2, 1, 4]
