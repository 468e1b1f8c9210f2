//@ rule: classes.super.in-function
class Scale {
  apply(n) { n * 10 }
}
class Batch is Scale {
  construct new() {}
  apply(items) { items.map {|n| super(n) }.toList }
}
System.print(Batch.new().apply([1, 2])) //> [10, 20]
