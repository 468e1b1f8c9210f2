//@ rule: grammar.class.form
class Garden.Shed {} //! compile error
