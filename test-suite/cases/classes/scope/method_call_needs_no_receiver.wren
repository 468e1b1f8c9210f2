//@ rule: classes.scope.implicit-this
class Clerk {
  construct new() {}
  stamp() { "*" }
  stamp(a, b) { a + "*" + b }
  file() { stamp() + stamp("x", "y") }
}
System.print(Clerk.new().file()) //> *x*y
