//@ rule: classes.nested.own-context
class Outer {
  static run() {
    __tag = "outer"
    class Inner {
      static tag { __tag }
      static mark() { __tag = "inner" }
    }
    System.print([Inner.tag, Inner.mark(), __tag]) //> [null, inner, outer]
  }
}
Outer.run()
