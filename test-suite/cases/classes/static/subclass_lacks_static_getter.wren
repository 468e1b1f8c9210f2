//@ rule: classes.static.not-inherited, calls.missing.class-receiver
class Metal {
  static conducts { true }
}
class Tin is Metal {}

System.print(Metal.conducts) //> true
Tin.conducts //! runtime error: Tin metaclass does not implement 'conducts'.
