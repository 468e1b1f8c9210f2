//@ rule: lexical.reserved.words
class When {}
class if {} //! compile error
