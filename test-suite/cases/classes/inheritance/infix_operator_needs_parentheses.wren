//@ rule: grammar.class.superclass-needs-parentheses
class Wood {}
class Stool is (null || Wood) {}
class Chair is null || Wood {} //! compile error
