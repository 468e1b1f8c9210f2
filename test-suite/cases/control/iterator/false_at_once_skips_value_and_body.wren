//@ rule: control.iterator.end
class Barren {
  static iterate(at) { false }
  static iteratorValue(at) { System.print("value") }
}
for (item in Barren) System.print("body")
System.print("after") //> after
