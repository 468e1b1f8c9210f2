//@ rule: lexical.reserved.words
for (nothing in []) {}
for (null in []) {} //! compile error
