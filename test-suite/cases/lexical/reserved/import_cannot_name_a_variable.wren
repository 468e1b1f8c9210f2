//@ rule: lexical.reserved.words
var export = "wool"
var import = "tea" //! compile error
