//@ rule: classes.inheritance.non-class
class Mould {
  construct new() {}
}
var mould = Mould.new()
class Good is (mould.type) {}
class Cast is mould {} //! runtime error: Class 'Cast' cannot inherit from a non-class object.
