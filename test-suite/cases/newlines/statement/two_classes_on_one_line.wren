//@ rule: newlines.statement.separator
class Ketch {}
class Yawl {} class Sloop {} //! compile error
