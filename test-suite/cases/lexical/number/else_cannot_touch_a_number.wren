//@ rule: lexical.number.touching-word
// The e of else is taken for an exponent.
if (true) 1 else 2
if (true) 1else 2 //! compile error
