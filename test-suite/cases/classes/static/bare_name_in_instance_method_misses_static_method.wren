//@ rule: classes.static.separate, classes.scope.implicit-this, calls.missing.error
class Choir {
  construct new() {}
  static pitch { 440 }
  viaClass { Choir.pitch }
  bare { pitch } //! runtime error: Choir does not implement 'pitch'.
}
System.print(Choir.new().viaClass) //> 440
Choir.new().bare
