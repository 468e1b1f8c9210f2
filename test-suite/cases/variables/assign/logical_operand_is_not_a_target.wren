//@ rule: variables.assign.target
var cached
cached || cached = 1 //! compile error
