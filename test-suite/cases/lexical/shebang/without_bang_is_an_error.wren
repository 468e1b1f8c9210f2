# /bin/wren //! compile error
//@ rule: lexical.shebang.exact-form
class Unreached {}
