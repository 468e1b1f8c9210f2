//@ rule: calls.named.result
// One simulation loop and three scheduling policies, each of which overrides a small part of it.
class Process {
  construct new(name, arrival, work) {
    _name = name
    _arrival = arrival
    _work = _left = work
  }
  name { _name }
  arrival { _arrival }
  left { _left }
  left=(ticks) { _left = ticks }
  waitedBy(now) { now - _arrival - _work }
}

class FirstCome {
  construct new() {}
  title { type.name }
  choose(queue) { 0 }
  preempts(ran) { false }

  simulate(workload) {
    var pending = workload.map {|row| Process.new(row[0], row[1], row[2]) }.toList
    var queue = []
    var chart = ""
    var waited = 0
    var running = null
    var ran = 0
    while (running || !queue.isEmpty || !pending.isEmpty) {
      while (!pending.isEmpty && pending[0].arrival <= chart.count) queue.add(pending.removeAt(0))
      if (running && preempts(ran)) {
        queue.add(running)
        running = null
      }
      if (!running && !queue.isEmpty) {
        running = queue.removeAt(choose(queue))
        ran = 0
      }
      chart = chart + (running ? running.name : ".")
      ran = ran + 1
      if (running && (running.left = running.left - 1) == 0) {
        waited = waited + running.waitedBy(chart.count)
        running = null
      }
    }
    return "%(chart) %(waited / workload.count) %(title)"
  }
}

class RoundRobin is FirstCome {
  construct new(slice) { _slice = slice }
  title { "%(super.title)/%(_slice)" }
  preempts(ran) { ran == _slice }
}

class ShortestLeft is RoundRobin {
  construct new() { super(1) }
  choose(queue) { (0...queue.count).reduce {|best, i| queue[i].left < queue[best].left ? i : best } }
}

var workload = [["a", 0, 5], ["b", 1, 3], ["c", 2, 1], ["d", 11, 2]]
for (policy in [FirstCome.new(), RoundRobin.new(2), ShortestLeft.new()]) System.print(policy.simulate(workload))
//> aaaaabbbc..dd 2.5 FirstCome
//> aabbcaaba..dd 2.5 RoundRobin/2
//> abcbbaaaa..dd 1.25 ShortestLeft/1
