//@ rule: classes.inheritance.superclass-expression, variables.lookup.undefined
// The name is an ordinary variable reference.
class Chair is Nowhere {} //! compile error
