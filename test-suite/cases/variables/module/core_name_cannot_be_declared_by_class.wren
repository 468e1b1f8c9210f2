//@ rule: variables.module.core
class Sequence {} //! compile error
