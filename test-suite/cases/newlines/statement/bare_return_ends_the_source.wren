//@ rule: newlines.statement.return-needs-newline
//! compile error at line 4
if (false) return
return