//@ rule: classes.scope.local-first
var Limit = 100
class Road {
  static speed(Limit) { Limit }
}
System.print([Road.speed(30), Limit]) //> [30, 100]
