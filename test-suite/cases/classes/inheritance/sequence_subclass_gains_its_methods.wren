//@ rule: classes.inheritance.open-core-classes
class Triple is Sequence {
  construct new(item) { _item = item }
  iterate(n) { n == null ? 1 : n < 3 && n + 1 }
  iteratorValue(n) { _item * n }
}
for (element in Triple.new("x")) System.print(element)
//> x
//> xx
//> xxx
