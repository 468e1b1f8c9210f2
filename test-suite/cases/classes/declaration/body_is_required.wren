//@ rule: classes.declaration.syntax
class Finished {}
class Unfinished 1 //! compile error
