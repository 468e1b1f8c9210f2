//@ rule: lexical.token.longest-match
for (n in 1 .. 2) {}
for (n in 1 . . 2) {} //! compile error
