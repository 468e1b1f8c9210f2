//@ rule: classes.nested.own-context, classes.method.duplicate
class Outer {
  static depth() {
    class Middle {
      static depth() {
        class Inner {
          static depth() { 1 }
        }
        return Inner.depth() + 1
      }
    }
    return Middle.depth() + 1
  }
}
System.print(Outer.depth()) //> 3
