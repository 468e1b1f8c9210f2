//@ rule: grammar.class.form
class Garden {}
class Garden.Shed {} //! compile error
