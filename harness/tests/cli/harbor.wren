// A program such as a user might have, for `shrink` to find planted faults in.
class Cargo {
  construct new(name, weight) {
    _name = name
    _weight = weight
  }
  name { _name }
  weight { _weight }
  toString { "%(_name) (%(_weight) t)" }
}

class Vessel {
  construct new(name, capacity) {
    _name = name
    _capacity = capacity
    _hold = []
  }
  name { _name }
  load { _hold.reduce(0) {|sum, cargo| sum + cargo.weight } }
  room { _capacity - load }
  speed { 12 - load / _capacity * 4 }

  take(cargo) {
    if (cargo.weight > room) return false
    _hold.add(cargo)
    return true
  }
}

class Barge is Vessel {
  construct new(name) {
    super(name, 40)
  }
  speed { super.speed / 2 }
}

class Tariff {
  static days(distance, speed) { (distance / speed / 24).floor + 1 }

  static price(vessel, distance) {
    var days = days(distance, vessel.speed)
    var total = 0
    for (day in 1..days) {
      if (day % 7 == 0) continue
      total = total + 100 + vessel.load
    }
    return total
  }
}

class Harbor {
  construct new() {
    _fleet = []
    _dues = {}
  }

  admit(vessel) {
    _fleet.add(vessel)
    _dues[vessel.name] = 0
  }

  ship(cargo) {
    for (vessel in _fleet) {
      if (vessel.take(cargo)) return vessel
    }
    return null
  }

  sail(distance) {
    for (vessel in _fleet) {
      _dues[vessel.name] = _dues[vessel.name] + Tariff.price(vessel, distance)
    }
  }

  report() {
    var lines = _dues.keys.toList.map {|name| [_dues[name], name] }.toList
    lines.sort {|one, other| one[0] < other[0] }
    for (line in lines) System.print("%(line[1]) owes %(line[0])")
  }
}

var manifest = Fiber.new {
  var weight = 3
  for (name in "salt tea wool iron rope glass".split(" ")) {
    Fiber.yield(Cargo.new(name, weight))
    weight = weight * 7 % 31
  }
}

var harbor = Harbor.new()
harbor.admit(Barge.new("Otter"))
harbor.admit(Vessel.new("Tern", 25))
harbor.admit(Vessel.new("Petrel", 90))

while (true) {
  var cargo = manifest.call()
  if (manifest.isDone) break
  var vessel = harbor.ship(cargo)
  System.print(vessel == null ? "%(cargo) stays" : "%(cargo) goes on %(vessel.name)")
}
for (distance in [300, 1200, 2500]) harbor.sail(distance)
harbor.report()
