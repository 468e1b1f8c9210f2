//@ rule: classes.scope.implicit-this
class Robot {
  construct new() {}
  arm { "getter" }
  arm() { "empty" }
  arm(a) { a is Fn ? "block" : "argument" }
  arm=(a) { "setter" }
  test { [arm, arm(), arm(1), arm { 1 }, arm = 1] }
}
System.print(Robot.new().test) //> [getter, empty, argument, block, setter]
