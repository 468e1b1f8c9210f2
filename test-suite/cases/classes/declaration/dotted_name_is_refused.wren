//@ rule: classes.declaration.syntax
class Garden {}
class Garden.Shed {} //! compile error
