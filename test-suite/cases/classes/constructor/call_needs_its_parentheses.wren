//@ rule: classes.constructor.no-default
class Egg {
  construct new() {}
}
Egg.new //! runtime error: Egg metaclass does not implement 'new'.
