//@ rule: control.return.unwinds
class Tap {
  static iterate(n) {
    System.print("drip")
    return true
  }
  static iteratorValue(n) { "water" }
  static first {
    for (drop in this) return drop
  }
}
System.print(Tap.first)
//> drip
//> water
