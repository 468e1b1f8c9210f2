#! /bin/wren //! compile error
//@ rule: lexical.shebang.exact-form
var unreached = true
