//@ rule: variables.module.core-redeclared
class Sequence {} //! compile error
