//@ rule: lexical.number.no-other-forms
var ratio = {"plain": 1.5}
ratio = {"float": 1.5f} //! compile error
