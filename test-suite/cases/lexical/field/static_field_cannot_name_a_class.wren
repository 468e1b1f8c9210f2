//@ rule: lexical.field.not-a-name
class Hidden__ {}
class __Hidden {} //! compile error
