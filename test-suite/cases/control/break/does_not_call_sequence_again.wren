//@ rule: control.break.exits
class Watched {
  static iterate(n) {
    System.print("iterate")
    return 1
  }
  static iteratorValue(n) { System.print("value") }
}
for (n in Watched) break
//> iterate
//> value
