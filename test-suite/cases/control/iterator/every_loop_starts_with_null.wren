//@ rule: control.iterator.calls
class Once {
  static iterate(at) {
    System.print(at)
    return at ? false : "used"
  }
  static iteratorValue(at) { at }
}
for (round in 1..2) for (item in Once) {}
//> null
//> used
//> null
//> used
