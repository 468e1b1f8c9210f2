//@ rule: classes.scope.lowercase-outer-hidden, calls.missing.class-receiver
var build = Fn.new {|size|
  class Crate {
    static volume { size } //! runtime error: Crate metaclass does not implement 'size'.
  }
  return Crate
}
build.call(2).volume
