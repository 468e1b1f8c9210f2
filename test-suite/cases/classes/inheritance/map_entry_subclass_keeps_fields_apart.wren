//@ rule: map.entry.constructor, classes.field.per-class
class Ranked is MapEntry {
  construct new(key, value, rank) {
    super(key, value)
    _key = rank
  }
  rank { _key }
}
var entry = Ranked.new("oak", 30, 1)
System.print([entry.key, entry.value, entry.rank]) //> [oak, 30, 1]
