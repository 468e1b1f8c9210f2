//@ rule: classes.inheritance.superclass-expression
// The name is an ordinary variable reference.
class Chair is Nowhere {} //! compile error
