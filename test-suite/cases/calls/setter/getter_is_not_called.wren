//@ rule: calls.setter.call
class Slot {
  static coin { System.print("get") }
  static coin=(value) { System.print("set %(value)") }
}
Slot.coin = 20 //> set 20
