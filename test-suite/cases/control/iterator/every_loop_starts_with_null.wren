//@ rule: control.iterator.calls
class Once {
  static iterate(at) {
    System.write("%(at);")
    return at ? false : "used"
  }
  static iteratorValue(at) { at }
}
for (round in 1..2) for (item in Once) {}
System.print() //> null;used;null;used;
