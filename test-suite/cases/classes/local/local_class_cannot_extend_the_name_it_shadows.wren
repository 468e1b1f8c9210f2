//@ rule: classes.inheritance.own-name, classes.inheritance.non-class
// The new variable is already in scope in the superclass expression.
class Lamp {}
{
  class Lamp is Lamp {} //! runtime error: Class 'Lamp' cannot inherit from a non-class object.
}
