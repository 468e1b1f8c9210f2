//@ rule: classes.nested.outer-context
class Workshop {
  construct new(base) { _base = base }
  derive() {
    class Product is _base {}
    return Product
  }
}
System.print(Workshop.new(Sequence).derive().supertype) //> Sequence
