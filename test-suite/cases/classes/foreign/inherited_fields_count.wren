//@ rule: classes.foreign.superclass-without-fields
class Named {
  rename(name) { _name = name }
}
class Drive is Named {}
foreign class Disk is Drive {} //! runtime error: Foreign class 'Disk' may not inherit from a class with fields.
