//@ rule: grammar.class.form
class Finished {}
class Unfinished 1 //! compile error
