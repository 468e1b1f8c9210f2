//@ rule: lexical.field.not-a-name
for (each in 1..2) {}
for (_ in 1..2) {} //! compile error
