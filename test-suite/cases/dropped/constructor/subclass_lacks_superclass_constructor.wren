//@ rule: classes.constructor.not-inherited, calls.missing.class-receiver
class Cycle {
  construct new(wheels) {}
}
class Tandem is Cycle {}
System.print(Cycle.new(2)) //> instance of Cycle
Tandem.new(2) //! runtime error: Tandem metaclass does not implement 'new(_)'.
