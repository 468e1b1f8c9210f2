//@ rule: classes.foreign.superclass-without-fields
class Named {
  name { _name }
}
foreign class Disk is Named {} //! runtime error: Foreign class 'Disk' may not inherit from a class with fields.
