//@ rule: lexical.name.form
// In ASCII, @ precedes A.
var mail@sea //! compile error
