//@ rule: classes.static.not-inherited, calls.missing.error
class Gull {
  static canSwim { true }
}
class Kittiwake is Gull {}
System.print(Gull.canSwim) //> true
Kittiwake.canSwim //! runtime error
