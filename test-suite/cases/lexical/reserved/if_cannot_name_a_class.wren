//@ rule: lexical.reserved.words
class when {}
class if {} //! compile error
