//@ rule: lexical.space.no-others
// A form feed begins the last line.
var page = 1
page = 2 //! compile error
