//@ rule: control.iterator.opaque
class Fibonacci {
  static iterate(pair) {
    if (pair == null) return [1, 1]
    pair.add(pair.removeAt(0) + pair[0])
    return pair[0] < 10 && pair
  }
  static iteratorValue(pair) { pair[0] }
}
for (n in Fibonacci) System.print(n)
//> 1
//> 1
//> 2
//> 3
//> 5
//> 8
