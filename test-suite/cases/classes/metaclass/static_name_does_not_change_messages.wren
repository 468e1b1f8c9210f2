//@ rule: classes.metaclass.override, calls.missing.class-receiver
class Alias {
  static name { "Smith" }
}
System.print([Alias.name, Alias]) //> [Smith, Alias]
Alias.papers //! runtime error: Alias metaclass does not implement 'papers'.
