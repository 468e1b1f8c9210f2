//@ rule: classes.constructor.form, calls.missing.class-receiver
class Canoe {
  construct new() {}
}
System.print(Canoe.new()) //> instance of Canoe
Canoe.new //! runtime error: Canoe metaclass does not implement 'new'.
