//@ rule: classes.declaration.syntax
class While {}
class while {} //! compile error
