//@ rule: control.iterator.any-object
class Three {
  iterate(n) { n == null ? 1 : n < 3 && n + 1 }
  iteratorValue(n) { n }
}
class Tens is Three {
  construct new() {}
  iteratorValue(n) { super.iteratorValue(n) * 10 }
}
for (n in Tens.new()) System.print(n)
//> 10
//> 20
//> 30
