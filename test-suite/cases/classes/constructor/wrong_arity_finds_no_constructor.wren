//@ rule: classes.constructor.no-default, calls.missing.class-receiver
class Egg {
  construct new(minutes) {}
}
Egg.new(3)
Egg.new(3, "soft") //! runtime error: Egg metaclass does not implement 'new(_,_)'.
