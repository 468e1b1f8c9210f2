//@ rule: lexical.token.punctuation
var miles = 0
miles = miles + 1
miles += 1 //! compile error
