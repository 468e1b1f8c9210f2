//@ rule: control.iterator.any-element
class Blanks {
  static iterate(n) { n ? n < 3 && n + 1 : 1 }
  static iteratorValue(n) {}
}
var seen = []
for (blank in Blanks) seen.add(blank)
System.print(seen) //> [null, null, null]
