//@ rule: classes.constructor.form, calls.missing.class-receiver
class Egg {
  construct new() {}
}
Egg.new //! runtime error: Egg metaclass does not implement 'new'.
