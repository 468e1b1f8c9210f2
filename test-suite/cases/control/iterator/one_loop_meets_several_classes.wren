//@ rule: control.iterator.any-object
class Star {
  static iterate(done) { !done }
  static iteratorValue(done) { "*" }
}
for (source in [[1], Star, "ab", 7..8, Star]) {
  for (item in source) System.print(item)
}
//> 1
//> *
//> a
//> b
//> 7
//> 8
//> *
