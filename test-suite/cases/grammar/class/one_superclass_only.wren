//@ rule: grammar.class.form
class Sail {}
class Steam {}
class Hybrid is Sail, Steam {} //! compile error
