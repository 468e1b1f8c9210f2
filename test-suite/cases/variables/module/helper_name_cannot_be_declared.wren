//@ rule: variables.module.helper-classes, variables.duplicate.module
class MapEntry {} //! compile error
