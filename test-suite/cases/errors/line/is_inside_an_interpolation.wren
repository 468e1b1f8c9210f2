//@ rule: lexical.lines.counting, errors.line.innermost, calls.missing.error, errors.line.within-statement
// The string starts before the failing line and ends after it.
//! runtime error at line 5: Null does not implement 'name'.
var card = "To:
%(null.name)
Regards"
