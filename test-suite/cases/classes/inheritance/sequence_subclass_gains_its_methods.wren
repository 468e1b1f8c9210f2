//@ rule: classes.inheritance.open-core-classes
class Triple is Sequence {
  construct new(item) { _item = item }
  iterate(n) { n == null ? 1 : n < 3 && n + 1 }
  iteratorValue(n) { _item * n }
}
System.print(Triple.new("x").join("-")) //> x-xx-xxx
