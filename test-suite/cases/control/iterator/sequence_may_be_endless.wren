//@ rule: control.iterator.lazy
class Doubling {
  static iterate(n) { n ? n * 2 : 1 }
  static iteratorValue(n) { n }
}
for (n in Doubling) {
  if (n > 20) break
  System.print(n)
}
//> 1
//> 2
//> 4
//> 8
//> 16
