//@ rule: map.entry.constructor
class Ranked is MapEntry {
  construct new(key, value, rank) {
    _rank = rank
    super(key, value)
  }
  toString { "%(_rank). %(super)" }
}
System.print(Ranked.new("Tern", 98, 1)) //> 1. Tern:98
