//@ rule: lexical.token.punctuation
var same = 1 == 1
same = 1 === 1 //! compile error
