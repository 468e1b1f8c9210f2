//@ rule: calls.named.result, map.store.result
// Dijkstra's algorithm over a binary heap that orders its items with their own < operator.
class Heap {
  construct new() { _items = [] }
  isEmpty { _items.isEmpty }
  exchange(i, j) {
    var held = _items[i]
    _items[i] = _items[j]
    _items[j] = held
    return j
  }
  push(item) {
    var at = _items.count
    _items.add(item)
    while (at > 0 && item < _items[at - 1 >> 1]) at = exchange(at, at - 1 >> 1)
  }
  pop() {
    exchange(0, -1)
    var top = _items.removeAt(-1)
    var at = 0
    while (at * 2 + 1 < _items.count) {
      var child = at * 2 + 1
      if (child + 1 < _items.count && _items[child + 1] < _items[child]) child = child + 1
      if (!(_items[child] < _items[at])) break
      at = exchange(at, child)
    }
    return top
  }
}

class Voyage {
  construct new(port, minutes, earlier) {
    _port = port
    _minutes = minutes
    _earlier = earlier
  }
  port { _port }
  minutes { _minutes }
  <(other) { _minutes < other.minutes }
  +(leg) { Voyage.new(leg.key, _minutes + leg.value, this) }
  toString { _earlier ? "%(_earlier) > %(_port)" : _port }
}

class Timetable {
  construct new() { _legs = {} }
  [port] { _legs[port] || (_legs[port] = {}) }
  [from, to]=(minutes) { this[from][to] = this[to][from] = minutes }
  fastest(from, to) {
    var settled = {}
    var heap = Heap.new()
    heap.push(Voyage.new(from, 0, null))
    while (!heap.isEmpty) {
      var voyage = heap.pop()
      if (voyage.port == to) return "%(voyage) in %(voyage.minutes)"
      if (!settled[voyage.port]) {
        settled[voyage.port] = true
        for (leg in this[voyage.port]) heap.push(voyage + leg)
      }
    }
    return "no sailing"
  }
}

var numbers = Heap.new()
for (n in 1..10) numbers.push(n * 7 % 11)
System.print((1..10).map {|n| numbers.pop() }.join(" ")) //> 1 2 3 4 5 6 7 8 9 10

var ferries = Timetable.new()
ferries["Oban", "Mull"] = 50
ferries["Oban", "Coll"] = 160
ferries["Mull", "Coll"] = 95
ferries["Coll", "Tiree"] = 55
ferries["Oban", "Barra"] = 290
ferries["Tiree", "Barra"] = 170
ferries["Bute", "Largs"] = 35
System.print(ferries.fastest("Oban", "Tiree")) //> Oban > Mull > Coll > Tiree in 200
System.print(ferries.fastest("Barra", "Mull")) //> Barra > Tiree > Coll > Mull in 320
System.print(ferries.fastest("Coll", "Coll")) //> Coll in 0
System.print(ferries.fastest("Oban", "Bute")) //> no sailing
