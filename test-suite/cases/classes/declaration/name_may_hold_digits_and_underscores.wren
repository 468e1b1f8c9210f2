//@ rule: classes.declaration.creates-class
class Route_66b {
  static miles { 2448 }
}
System.print([Route_66b, Route_66b.miles]) //> [Route_66b, 2448]
