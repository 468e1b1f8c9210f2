//@ rule: classes.field.per-instance
class Slot {
  construct new() {}
  swap(item) {
    var old = _item
    _item = item
    return old
  }
}
var slot = Slot.new()
System.print([1, "two", [3], false, 0].map {|item| slot.swap(item) }.toList)
//> [null, 1, two, [3], false]
