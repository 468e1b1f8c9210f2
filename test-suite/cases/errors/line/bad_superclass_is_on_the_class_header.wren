//@ rule: errors.line.statement-header, classes.inheritance.non-class
// The closing brace is three lines further down.
var base = 12
class Tower is base { //! runtime error: Class 'Tower' cannot inherit from a non-class object.
  construct new() {}
  height { 30 }
}
